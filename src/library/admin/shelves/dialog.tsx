import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentProps } from 'react';

import { fetchTerms, sortShelves, undoSort } from '../../actions/shelves';
import type {
	ShelfChange,
	SortResult,
	UndoResult,
} from '../../actions/shelves';
import { Confirm } from '../../dialog/confirm';
import { Dialog } from '../../dialog/dialog';
import { Loading } from '../../dialog/loading';
import { Problems } from '../../dialog/problems';
import { UndoResultStep } from '../../dialog/undo-result';
import { useBatch } from '../../dialog/use-batch';
import { useFetched } from '../../dialog/use-fetched';
import { Working } from '../../dialog/working';
import type { Proposal } from './proposals';
import { ShelfList } from './shelf-list';
import { SortSummary } from './summary';

interface Props {
	/** Opens the dialog to undo this sort. */
	undoId?: string;
	onClose: () => void;
}

type Stage = 'list' | 'sorting' | 'summary' | 'undo' | 'undoing' | 'undone';

export function ShelvesDialog( { undoId, onClose }: Props ) {
	// A second try keeps the ID, so that one Undo reverses it all.
	const [ sortId ] = useState( () => undoId ?? Date.now().toString( 36 ) );
	const [ stage, setStage ] = useState< Stage >( undoId ? 'undo' : 'list' );
	const [ rows, setRows ] = useState< Proposal[] >();
	const [ result, setResult ] = useState< SortResult >();
	const [ undone, setUndone ] = useState< UndoResult >();
	const batch = useBatch();
	const isWriting = stage === 'sorting' || stage === 'undoing';

	async function save( changes: ShelfChange[], chosen: Proposal[] ) {
		setRows( chosen );
		setStage( 'sorting' );
		const outcome = await sortShelves( {
			sortId,
			changes,
			...batch.start(),
		} );
		const latest = outcome.ok
			? outcome.result
			: { ...refused( outcome.message ), done: [], problems: [] };
		setResult( {
			...latest,
			done: [ ...( result?.done ?? [] ), ...latest.done ],
			moved: [ ...( result?.moved ?? [] ), ...latest.moved ],
		} );
		setStage( 'summary' );
	}

	async function undo() {
		setResult( undefined );
		setStage( 'undoing' );
		const outcome = await undoSort( { sortId, ...batch.start() } );
		const latest = outcome.ok
			? outcome.result
			: { ...refused( outcome.message ), keptGenres: [] };
		const kept = [ ...( undone?.keptGenres ?? [] ), ...latest.keptGenres ];
		setUndone( { ...latest, keptGenres: [ ...new Set( kept ) ] } );
		setStage( 'undone' );
	}

	return (
		<Dialog
			className="flyleaf-shelves"
			title={ __( 'Sort shelves into genres', 'flyleaf' ) }
			isWriting={ isWriting }
			hasChanges={ result && ! result.isFinished }
			onClose={ onClose }
		>
			{ stage === 'list' && (
				<CurrentShelves
					earlier={ rows }
					onSave={ save }
					onClose={ onClose }
				/>
			) }
			{ isWriting && (
				<Working
					title={
						stage === 'sorting'
							? __( 'Sorting shelves…', 'flyleaf' )
							: __( 'Undoing the sort…', 'flyleaf' )
					}
					batch={ batch }
					waitingText={ __(
						'Shelves are being sorted in another tab. This one waits its turn.',
						'flyleaf'
					) }
				/>
			) }
			{ stage === 'summary' && result && (
				<SortSummary
					result={ result }
					onResume={ () => setStage( 'list' ) }
					onUndo={ () => setStage( 'undo' ) }
					onClose={ onClose }
				/>
			) }
			{ stage === 'undo' && (
				<Confirm
					title={ __( 'Undo this sort?', 'flyleaf' ) }
					confirmLabel={ __( 'Undo', 'flyleaf' ) }
					onConfirm={ undo }
					onBack={ result ? () => setStage( 'summary' ) : onClose }
				>
					<p>
						{ __(
							'Your shelves get their names and their reviews back, and the genres that the sort made are removed. Genres and shelves that you have given a review since then stay.',
							'flyleaf'
						) }
					</p>
				</Confirm>
			) }
			{ stage === 'undone' && undone && (
				<UndoResultStep
					title={ __( 'Shelves put back', 'flyleaf' ) }
					result={ undone }
					onResume={ undo }
					onDone={ onClose }
				>
					<Problems
						title={ __( 'Genres that stay', 'flyleaf' ) }
						problems={ undone.keptGenres.map( describeKept ) }
					/>
				</UndoResultStep>
			) }
		</Dialog>
	);
}

function describeKept( label: string ) {
	return {
		label,
		message: __( 'It has been used or changed since the sort.', 'flyleaf' ),
	};
}

function refused( error: string ) {
	return { isFinished: false, error, moved: [] };
}

// Reads the shelves afresh, since an earlier try has sorted some.
function CurrentShelves(
	props: Omit< ComponentProps< typeof ShelfList >, 'terms' >
) {
	const { data: terms, ...loading } = useFetched( fetchTerms );

	return terms ? (
		<ShelfList { ...props } terms={ terms } />
	) : (
		<Loading { ...loading } />
	);
}
