import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { ErrorNotice } from '../../../library/dialog/loading';
import { Step, StepButton } from '../../../library/dialog/step';
import { Totals } from '../../../library/dialog/totals';
import { NextSteps } from '../../../library/extensions';
import type { Queues } from '../../api';
import { ChooseButton } from './choose';
import type { RunResult } from './run';

interface Props {
	queues: Queues;
	/** Of everything since the dialog opened, if anything was looked up. */
	result?: RunResult;
	onContinue: () => void;
	onChoose: () => void;
	onClose: () => void;
}

export function Summary( props: Props ) {
	const { queues, result, onContinue, onChoose, onClose } = props;
	const isStopped = result && ! result.isFinished;
	const count = ( field?: string ) =>
		new Set(
			result?.reviews
				.filter( ( { filled } ) => ! field || filled.includes( field ) )
				.map( ( { id } ) => id )
		).size;

	let title: string = __( 'Nothing is left to look up', 'flyleaf' );
	if ( result ) {
		title = isStopped
			? __( 'Look-up stopped', 'flyleaf' )
			: __( 'Look-up finished', 'flyleaf' );
	}

	return (
		<Step
			title={ title }
			footer={
				<>
					<ChooseButton
						variant="secondary"
						queues={ queues }
						onClick={ onChoose }
					/>
					{ countToLookUp( queues ) > 0 && (
						<StepButton variant="secondary" onClick={ onContinue }>
							{ isStopped
								? __( 'Resume', 'flyleaf' )
								: __( 'Search by title', 'flyleaf' ) }
						</StepButton>
					) }
					<StepButton variant="primary" onClick={ onClose }>
						{ __( 'Done', 'flyleaf' ) }
					</StepButton>
				</>
			}
		>
			<ErrorNotice message={ result?.error } />
			{ result && (
				<Totals
					totals={ [
						[ __( 'Looked up', 'flyleaf' ), count() ],
						[ __( 'Covers', 'flyleaf' ), count( 'cover_url' ) ],
						[ __( 'Years', 'flyleaf' ), count( 'year' ) ],
					] }
				/>
			) }
			<p>
				{ describeQueues( queues ) ||
					__(
						'Any book that still has no cover is under “Missing cover” in the Library.',
						'flyleaf'
					) }
			</p>
			{ ! isStopped && (
				<NextSteps.Slot
					fillProps={ { onLeave: onClose, except: 'covers' } }
				/>
			) }
		</Step>
	);
}

export function countToLookUp( { isbn, name, fallback }: Queues ): number {
	return isbn.length + name.length + fallback.length;
}

// A sentence for each kind of work that is left.
export function describeQueues( queues: Queues ): string {
	const fresh = queues.isbn.length + queues.name.length;
	const fallback = queues.fallback.length;
	const choice = queues.choice.length;

	return [
		fresh &&
			sprintf(
				/* translators: %s: A number of books. */
				_n(
					'%s book is still to be looked up.',
					'%s books are still to be looked up.',
					fresh,
					'flyleaf'
				),
				formatNumber( fresh )
			),
		fallback &&
			sprintf(
				/* translators: %s: A number of books. */
				_n(
					'%s ISBN gave no cover, but a search by title may.',
					'%s ISBNs gave no cover, but a search by title may.',
					fallback,
					'flyleaf'
				),
				formatNumber( fallback )
			),
		choice &&
			sprintf(
				/* translators: %s: A number of books. */
				_n(
					'%s book had no sure match, and has covers for you to choose from.',
					'%s books had no sure match, and have covers for you to choose from.',
					choice,
					'flyleaf'
				),
				formatNumber( choice )
			),
	]
		.filter( Boolean )
		.join( ' ' );
}
