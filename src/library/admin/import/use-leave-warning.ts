import { useEffect } from '@wordpress/element';

// Has the browser ask before the page is closed or left.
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
