import { __ } from '@wordpress/i18n';

import { ErrorNotice } from '../../../library/dialog/error-notice';
import { NextStep } from '../../../library/dialog/next-step';
import { DoneButton, Step } from '../../../library/dialog/step';
import { Totals } from '../../../library/dialog/totals';
import { NextSteps } from '../../../library/extensions';
import type { Queues } from '../../api';
import type { RunResult } from '../batches';
import { describeQueues } from './queues';

interface Props {
	queues: Queues;
	/** Of everything since the dialog opened, if anything was looked up. */
	result?: RunResult;
	onContinue: () => void;
	onChoose: () => void;
	onClose: () => void;
}

export function LookupSummary( props: Props ) {
	const { queues, result, onContinue, onChoose, onClose } = props;
	const count = ( field?: string ) =>
		new Set(
			result?.reviews
				.filter( ( { filled } ) => ! field || filled.includes( field ) )
				.map( ( { id } ) => id )
		).size;

	const left = describeQueues( queues );
	const hasWork = Object.values( left ).some( Boolean );

	let title: string = hasWork
		? __( 'What is left', 'flyleaf' )
		: __( 'Nothing is left to look up', 'flyleaf' );
	if ( result ) {
		title = result.isFinished
			? __( 'Look-up finished', 'flyleaf' )
			: __( 'Look-up stopped', 'flyleaf' );
	}

	const step = (
		text: string | false,
		name: string,
		children: string,
		onClick = onContinue
	) =>
		text && (
			<NextStep
				title={ name }
				text={ text }
				button={ { children, onClick } }
			/>
		);

	return (
		<Step title={ title } footer={ <DoneButton onClick={ onClose } /> }>
			<ErrorNotice message={ result?.error } />
			{ result && (
				<Totals
					totals={ [
						[ __( 'Looked up', 'flyleaf' ), count() ],
						[
							__( 'Covers added', 'flyleaf' ),
							count( 'cover_url' ),
						],
						[ __( 'Years added', 'flyleaf' ), count( 'year' ) ],
					] }
				/>
			) }
			{ hasWork ? (
				<ul className="flyleaf-next-steps__list">
					{ step(
						left.fresh,
						__( 'Look up the rest', 'flyleaf' ),
						__( 'Resume', 'flyleaf' )
					) }
					{ step(
						! left.fresh && left.fallback,
						__( 'Find more covers', 'flyleaf' ),
						__( 'Search by title', 'flyleaf' )
					) }
					{ step(
						left.choice,
						__( 'Choose among covers', 'flyleaf' ),
						__( 'Choose covers', 'flyleaf' ),
						onChoose
					) }
					{ step(
						! left.fresh && ! left.fallback && left.private,
						__( 'Private reviews', 'flyleaf' ),
						__( 'Choose what to send', 'flyleaf' )
					) }
				</ul>
			) : (
				<p>
					{ __(
						'Any book that still has no cover is under “Missing cover” in the Library.',
						'flyleaf'
					) }
				</p>
			) }
			{ result?.isFinished && (
				<NextSteps.Slot
					fillProps={ { onLeave: onClose, except: 'covers' } }
				/>
			) }
		</Step>
	);
}
