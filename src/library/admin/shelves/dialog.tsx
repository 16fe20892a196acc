import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentProps } from 'react';

import { sortShelves } from '../../actions/shelves';
import type { ShelfChange, SortResult } from '../../actions/shelves';
import { fetchTerms } from '../../actions/terms';
import { Dialog } from '../../dialog/dialog';
import { Loading } from '../../dialog/loading';
import type { Count } from '../../dialog/progress-meter';
import { useFetched } from '../../dialog/use-fetched';
import { Working } from '../../dialog/working';
import type { Proposal } from './proposals';
import { ShelfList } from './shelf-list';
import { isUnfinished, Summary } from './summary';
import { Undo } from './undo';

interface Props {
	/** Opens the dialog to undo this sort. */
	undoId?: string;
	onClose: () => void;
}

type Stage = 'list' | 'sorting' | 'summary' | 'undo';

export function ShelvesDialog( { undoId, onClose }: Props ) {
	// A second try keeps the ID, so that one Undo reverses it all.
	const [ sortId ] = useState( () => undoId ?? Date.now().toString( 36 ) );
	const [ stage, setStage ] = useState< Stage >( undoId ? 'undo' : 'list' );
	const [ progress, setProgress ] = useState< Count >();
	const [ rows, setRows ] = useState< Proposal[] >();
	const [ result, setResult ] = useState< SortResult >();
	const [ isUndoing, setIsUndoing ] = useState( false );

	async function save( changes: ShelfChange[], chosen: Proposal[] ) {
		const onProgress = ( done: number ) =>
			setProgress( { done, total: changes.length } );

		setRows( chosen );
		setStage( 'sorting' );
		onProgress( 0 );
		const outcome = await sortShelves( { sortId, changes, onProgress } );
		const latest = outcome.ok
			? outcome.result
			: {
					done: [],
					problems: [],
					moved: [],
					interruption: outcome.message,
				};
		setResult( {
			...latest,
			done: [ ...( result?.done ?? [] ), ...latest.done ],
			moved: [ ...( result?.moved ?? [] ), ...latest.moved ],
		} );
		setStage( 'summary' );
	}

	function onUndoing( isBusy: boolean ) {
		setIsUndoing( isBusy );
		setResult( undefined );
	}

	return (
		<Dialog
			className="flyleaf-shelves"
			title={ __( 'Sort shelves into genres', 'flyleaf' ) }
			isWriting={ stage === 'sorting' || isUndoing }
			hasChanges={ result && isUnfinished( result ) }
			onClose={ onClose }
		>
			{ stage === 'list' && (
				<CurrentShelves
					earlier={ rows }
					onSave={ save }
					onClose={ onClose }
				/>
			) }
			{ stage === 'sorting' && (
				<Working
					title={ __( 'Sorting shelves…', 'flyleaf' ) }
					count={ progress }
				/>
			) }
			{ stage === 'summary' && result && (
				<Summary
					result={ result }
					onResume={ () => setStage( 'list' ) }
					onUndo={ () => setStage( 'undo' ) }
					onClose={ onClose }
				/>
			) }
			{ stage === 'undo' && (
				<Undo
					sortId={ sortId }
					onBusy={ onUndoing }
					onBack={ result ? () => setStage( 'summary' ) : onClose }
					onClose={ onClose }
				/>
			) }
		</Dialog>
	);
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
