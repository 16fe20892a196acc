import { Flex, Modal } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode, SyntheticEvent } from 'react';

import { StepButton } from './step';
import { WorkContext, type UnsavedWork } from './use-unsaved-work';

/** One click or one word does these again. */
const NOT_WORK = [ 'radio', 'search', 'file' ];

interface Props {
	work: UnsavedWork;
	/** Undefined while the dialog cannot be closed. */
	onClose?: () => void;
	children: ReactNode;
}

// Asks before the modal around it closes on unsaved work. It stops the events that would close it,
// because DataViews' modals have no callback for that, and core's fade out before they call theirs.
export function CloseGuard( { work, onClose, children }: Props ) {
	const ref = useRef< HTMLDivElement >( null );

	function intercept( event: Event | SyntheticEvent ) {
		if ( work.isUnsaved && onClose && ! event.defaultPrevented ) {
			event.preventDefault();
			event.stopPropagation();
			work.confirm( onClose );
		}
	}

	useEffect( () => {
		const overlay = ref.current?.closest(
			'.components-modal__screen-overlay'
		);
		const listeners = new AbortController();
		const interceptOutside = (
			type: string,
			closes: ( event: Event, target: Element ) => unknown
		) =>
			overlay?.addEventListener(
				type,
				( event ) => {
					const target = event.target as Element;
					if (
						! ref.current?.contains( target ) &&
						closes( event, target )
					) {
						intercept( event );
					}
				},
				{ signal: listeners.signal }
			);

		interceptOutside(
			'keydown',
			( event ) => ( event as KeyboardEvent ).key === 'Escape'
		);
		interceptOutside( 'click', ( _, target ) =>
			target.closest( 'button' )
		);
		interceptOutside( 'pointerdown', ( _, target ) => target === overlay );
		return () => listeners.abort();
	} );

	return (
		<WorkContext.Provider value={ work }>
			{ /* eslint-disable-next-line jsx-a11y/no-static-element-interactions -- It only hears the controls inside it. */ }
			<div
				ref={ ref }
				onChange={ ( { target } ) => {
					if (
						! NOT_WORK.includes(
							( target as HTMLInputElement ).type
						)
					) {
						work.setIsEdited( true );
					}
				} }
				onKeyDown={ ( event ) =>
					event.key === 'Escape' && intercept( event )
				}
			>
				{ children }
			</div>
			{ work.pending && (
				<DiscardQuestion
					onDiscard={ work.pending.discard }
					onClose={ work.stopAsking }
				/>
			) }
		</WorkContext.Provider>
	);
}

function DiscardQuestion( props: {
	onDiscard: () => void;
	onClose: () => void;
} ) {
	const { onDiscard, onClose } = props;

	return (
		<Modal
			role="alertdialog"
			overlayClassName="flyleaf-discard"
			title={ __( 'Discard your changes?', 'flyleaf' ) }
			aria={ { describedby: 'flyleaf-discard-text' } }
			size="small"
			isDismissible={ false }
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<p id="flyleaf-discard-text" className="flyleaf-discard__text">
				{ __(
					'What you have entered here has not been saved.',
					'flyleaf'
				) }
			</p>
			<Flex justify="flex-end" wrap>
				<StepButton variant="tertiary" onClick={ onClose }>
					{ __( 'Keep editing', 'flyleaf' ) }
				</StepButton>
				<StepButton
					variant="primary"
					isDestructive
					onClick={ () => {
						onClose();
						onDiscard();
					} }
				>
					{ __( 'Discard', 'flyleaf' ) }
				</StepButton>
			</Flex>
		</Modal>
	);
}
