import { Flex } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent, ReactNode } from 'react';

import { CloseGuard } from '../dialog/close-guard';
import { ErrorNotice } from '../dialog/error-notice';
import { StepButton } from '../dialog/step';
import { useUnsavedWork } from '../dialog/use-unsaved-work';

interface Props {
	submitLabel?: string;
	canSubmit?: boolean;
	/** Whether closing would lose more than what was typed, such as a clicked star. */
	hasChanges?: boolean;
	isDestructive?: boolean;
	/** Resolve with an error message to show it and keep the dialog open. */
	onSubmit: () => Promise< string | undefined >;
	onClose?: () => void;
	children: ReactNode;
}

export function DialogForm( {
	submitLabel = __( 'Save', 'flyleaf' ),
	canSubmit = true,
	hasChanges,
	isDestructive,
	onSubmit,
	onClose,
	children,
}: Props ) {
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState< string >();
	const formRef = useRef< HTMLFormElement >( null );
	const work = useUnsavedWork( hasChanges, isBusy );

	async function submit( event: FormEvent ) {
		event.preventDefault();
		if ( isBusy || ! canSubmit ) {
			return;
		}

		setIsBusy( true );
		setError( undefined );
		const message = await onSubmit();
		setIsBusy( false );
		setError( message );
		// If this dialog has already closed, `onClose` could close a different one.
		if ( ! message && formRef.current ) {
			onClose?.();
		}
	}

	return (
		<CloseGuard work={ work } onClose={ onClose }>
			<form
				ref={ formRef }
				className="flyleaf-library-form"
				noValidate
				onSubmit={ submit }
			>
				{ children }
				<div className="flyleaf-library-form__footer">
					<ErrorNotice message={ error } />
					<Flex justify="flex-end">
						<StepButton
							variant="tertiary"
							disabled={ isBusy }
							onClick={ onClose }
						>
							{ __( 'Cancel', 'flyleaf' ) }
						</StepButton>
						<StepButton
							type="submit"
							variant="primary"
							isDestructive={ isDestructive }
							isBusy={ isBusy }
							disabled={ isBusy || ! canSubmit }
						>
							{ submitLabel }
						</StepButton>
					</Flex>
				</div>
			</form>
		</CloseGuard>
	);
}
