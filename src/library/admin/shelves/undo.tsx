import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { undoSort, type UndoResult } from '../../actions/shelves';
import { Confirm } from '../../dialog/confirm';
import { ErrorNotice } from '../../dialog/error-notice';
import { Problems } from '../../dialog/problems';
import { DoneButton, Step, StepButton } from '../../dialog/step';
import { Working } from '../../dialog/working';

interface Props {
	sortId: string;
	onBusy: ( isBusy: boolean ) => void;
	onBack: () => void;
	onClose: () => void;
}

// Asks, undoes a sort, and says how that went.
export function Undo( { sortId, onBusy, onBack, onClose }: Props ) {
	const [ state, setState ] = useState<
		'asking' | 'working' | Omit< UndoResult, 'moved' >
	>( 'asking' );

	async function undo( kept: string[] ) {
		onBusy( true );
		setState( 'working' );
		const outcome = await undoSort( { sortId } );
		const { keptGenres, interruption } = outcome.ok
			? outcome.result
			: { keptGenres: [], interruption: outcome.message };
		onBusy( false );
		setState( {
			keptGenres: [ ...new Set( [ ...kept, ...keptGenres ] ) ],
			interruption,
		} );
	}

	if ( state === 'asking' ) {
		return (
			<Confirm
				title={ __( 'Undo this sort?', 'flyleaf' ) }
				confirmLabel={ __( 'Undo', 'flyleaf' ) }
				onConfirm={ () => undo( [] ) }
				onBack={ onBack }
			>
				<p>
					{ __(
						'Your shelves get their names and their reviews back, and the genres that the sort made are removed. Genres and shelves that you have given a review since then stay.',
						'flyleaf'
					) }
				</p>
			</Confirm>
		);
	}
	if ( state === 'working' ) {
		return <Working title={ __( 'Undoing the sort…', 'flyleaf' ) } />;
	}

	const { keptGenres, interruption } = state;
	return (
		<Step
			title={
				interruption
					? __( 'Undo stopped', 'flyleaf' )
					: __( 'Shelves put back', 'flyleaf' )
			}
			footer={
				<>
					{ interruption && (
						<StepButton
							variant="secondary"
							onClick={ () => undo( keptGenres ) }
						>
							{ __( 'Undo the rest', 'flyleaf' ) }
						</StepButton>
					) }
					<DoneButton onClick={ onClose } />
				</>
			}
		>
			<ErrorNotice message={ interruption } />
			<Problems
				title={ __( 'Genres that stay', 'flyleaf' ) }
				problems={ keptGenres.map( ( label ) => ( {
					label,
					message: __(
						'It has been used or changed since the sort.',
						'flyleaf'
					),
				} ) ) }
			/>
		</Step>
	);
}
