import { useEffect } from '@wordpress/element';

// Makes the browser ask for confirmation before leaving the page.
export function useLeaveWarning( isActive: boolean ) {
	useEffect( () => {
		if ( ! isActive ) {
			return;
		}
		const warn = ( event: Event ) => event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isActive ] );
}
