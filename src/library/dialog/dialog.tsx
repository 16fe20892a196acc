import { Modal } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
import type { ReactNode } from 'react';

interface Props {
	title: string;
	className?: string;
	/** While true, the dialog cannot be closed, and the browser asks before leaving the page. */
	isWriting: boolean;
	onClose: () => void;
	children: ReactNode;
}

// The frame of a task with several steps.
export function Dialog( props: Props ) {
	const { title, className = '', isWriting, onClose, children } = props;

	useEffect( () => {
		if ( ! isWriting ) {
			return;
		}
		const warn = ( event: Event ) => event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isWriting ] );

	return (
		<Modal
			className={ `flyleaf-dialog ${ className }` }
			title={ title }
			size="large"
			isDismissible={ ! isWriting }
			shouldCloseOnEsc={ ! isWriting }
			shouldCloseOnClickOutside={ false }
			onRequestClose={ onClose }
		>
			{ children }
		</Modal>
	);
}
