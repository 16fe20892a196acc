import { __ } from '@wordpress/i18n';

import type { SortResult } from '../../actions/shelves';
import { ErrorNotice } from '../../dialog/error-notice';
import { Problems } from '../../dialog/problems';
import { Step } from '../../dialog/step';
import { SummaryFooter } from '../../dialog/summary-footer';
import { Totals } from '../../dialog/totals';
import { useWork } from '../../dialog/use-unsaved-work';
import { NextSteps } from '../../extensions';

interface Props {
	result: SortResult;
	onResume: () => void;
	onUndo: () => void;
	onClose: () => void;
}

export function SortSummary( { result, onResume, onUndo, onClose }: Props ) {
	const { done, problems, error, moved } = result;
	const genres = done.filter( ( { isGenre } ) => isGenre );
	const isStopped = ! result.isFinished;
	const isListed = problems.some( ( { message } ) => message === error );
	// A request that failed may still have moved some reviews.
	const canUndo = done.length + moved.length + problems.length > 0;
	const { confirm } = useWork();

	return (
		<Step
			title={
				isStopped
					? __( 'Sorting stopped', 'flyleaf' )
					: __( 'Shelves sorted', 'flyleaf' )
			}
			footer={
				<SummaryFooter
					undo={
						canUndo && {
							children: __( 'Undo this sort', 'flyleaf' ),
							onClick: onUndo,
						}
					}
					resume={
						isStopped && {
							children: __( 'Sort the rest', 'flyleaf' ),
							onClick: onResume,
						}
					}
					onDone={ () => confirm( onClose ) }
				/>
			}
		>
			{ ! isListed && <ErrorNotice message={ error } /> }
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
			{ ! isStopped && (
				<NextSteps.Slot
					fillProps={ { onLeave: onClose, except: 'shelves' } }
				/>
			) }
		</Step>
	);
}
