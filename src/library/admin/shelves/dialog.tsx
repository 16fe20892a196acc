import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { fetchTerms, sortShelves } from '../../actions/terms';
import type { ShelfChange, SortResult } from '../../actions/terms';
import { Dialog } from '../../dialog/dialog';
import { Loading } from '../../dialog/loading';
import { Problems } from '../../dialog/problems';
import type { Count } from '../../dialog/progress-meter';
import { DoneButton, Step } from '../../dialog/step';
import { Totals } from '../../dialog/totals';
import { useFetched } from '../../dialog/use-fetched';
import { Working } from '../../dialog/working';
import { NextSteps } from '../../extensions';
import { ShelfList } from './shelf-list';

export function ShelvesDialog( { onClose }: { onClose: () => void } ) {
	const { data: terms, ...loading } = useFetched( fetchTerms );
	const [ progress, setProgress ] = useState< Count >();
	const [ result, setResult ] = useState< SortResult >();

	async function save( changes: ShelfChange[] ) {
		const onProgress = ( done: number ) =>
			setProgress( { done, total: changes.length } );

		onProgress( 0 );
		const outcome = await sortShelves( { changes, onProgress } );
		setProgress( undefined );
		setResult( outcome.ok ? outcome.result : undefined );
	}

	function currentStep() {
		if ( result ) {
			return <Summary { ...result } onClose={ onClose } />;
		}
		if ( progress ) {
			return (
				<Working
					title={ __( 'Sorting shelves…', 'flyleaf' ) }
					count={ progress }
				/>
			);
		}
		return terms ? (
			<ShelfList terms={ terms } onSave={ save } onClose={ onClose } />
		) : (
			<Loading { ...loading } />
		);
	}

	return (
		<Dialog
			className="flyleaf-shelves"
			title={ __( 'Sort shelves into genres', 'flyleaf' ) }
			isWriting={ !! progress }
			onClose={ onClose }
		>
			{ currentStep() }
		</Dialog>
	);
}

function Summary( props: SortResult & { onClose: () => void } ) {
	const { done, problems, moved, onClose } = props;
	const genres = done.filter( ( { isGenre } ) => isGenre );

	return (
		<Step
			title={ __( 'Shelves sorted', 'flyleaf' ) }
			footer={ <DoneButton onClick={ onClose } /> }
		>
			<Totals
				totals={ [
					[
						__( 'Genres', 'flyleaf' ),
						new Set( genres.map( ( { name } ) => name ) ).size,
					],
					[ __( 'Renamed', 'flyleaf' ), done.length - genres.length ],
					[ __( 'Books moved', 'flyleaf' ), new Set( moved ).size ],
				] }
			/>
			<Problems
				title={ __( 'Not finished', 'flyleaf' ) }
				problems={ problems }
			/>
			<NextSteps.Slot
				fillProps={ {
					onLeave: onClose,
					except: problems.length ? undefined : 'shelves',
				} }
			/>
		</Step>
	);
}
