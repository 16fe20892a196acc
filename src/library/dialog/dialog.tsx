import { Modal } from '@wordpress/components';
import type { ReactNode } from 'react';

import { CloseGuard } from './close-guard';
import { useUnsavedWork } from './use-unsaved-work';

interface Props {
	title: string;
	className?: string;
	/** While true, the dialog cannot be closed, and the browser asks before leaving the page. */
	isWriting: boolean;
	/** Whether closing would lose more than has been entered since the last action. */
	hasChanges?: boolean;
	onClose: () => void;
	children: ReactNode;
}

// The frame of a task with several steps.
export function Dialog( props: Props ) {
	const { title, className = '', isWriting, onClose, children } = props;
	const work = useUnsavedWork( props.hasChanges, isWriting );

	return (
		<Modal
			className={ `flyleaf-dialog ${ className }` }
			title={ title }
			size="large"
			isDismissible={ ! isWriting }
			shouldCloseOnEsc={ ! isWriting }
			shouldCloseOnClickOutside={ false }
			// Another modal, such as the command palette, also asks it to close.
			onRequestClose={ () => isWriting || work.confirm( onClose ) }
		>
			<CloseGuard
				work={ work }
				onClose={ isWriting ? undefined : onClose }
			>
				{ children }
			</CloseGuard>
		</Modal>
	);
}
