import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import type { BatchResult } from '../../shared/batch';
import { ErrorNotice } from './error-notice';
import { DoneButton, Step, StepButton } from './step';

interface Props {
	result: BatchResult;
	/** Says what was undone. */
	title: string;
	/** Offered once the undo has finished. */
	next?: { children: string; onClick: () => void };
	onResume: () => void;
	onDone: () => void;
	children: ReactNode;
}

// The step after an undo, which may have stopped partway.
export function UndoResultStep( props: Props ) {
	const { result, title, next, onResume, onDone, children } = props;
	const { isFinished, error } = result;

	return (
		<Step
			title={ isFinished ? title : __( 'Undo stopped', 'flyleaf' ) }
			footer={
				<>
					{ isFinished ? (
						next && <StepButton variant="tertiary" { ...next } />
					) : (
						<StepButton variant="secondary" onClick={ onResume }>
							{ __( 'Undo the rest', 'flyleaf' ) }
						</StepButton>
					) }
					<DoneButton onClick={ onDone } />
				</>
			}
		>
			<ErrorNotice message={ error } />
			{ children }
		</Step>
	);
}
