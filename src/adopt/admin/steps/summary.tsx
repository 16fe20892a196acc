/**
 * The steps after an adoption and after its undo.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { ErrorNotice } from '../../../library/dialog/error-notice';
import { Problems } from '../../../library/dialog/problems';
import { Step } from '../../../library/dialog/step';
import { SummaryFooter } from '../../../library/dialog/summary-footer';
import { Totals, type Total } from '../../../library/dialog/totals';
import { UndoResultStep } from '../../../library/dialog/undo-result';
import { NextSteps } from '../../../library/extensions';
import { postLabel } from '../../../library/review';
import { withResult, type Result } from '../actions';
import { postTitle, type Adoption } from '../model';
import type { Run } from '../use-adoption';

interface Props {
	run: Run;
	onResume: () => void;
	onUndo: ( adoption: Adoption ) => void;
	onDone: () => void;
}

export function AdoptionSummary( { run, onResume, onUndo, onDone }: Props ) {
	const { adoptionId, findings, rows, outcomes, error } = run;
	const count = withResult( outcomes, 'adopted' ).length;
	const failed = withResult( outcomes, 'failed' );
	const remaining = rows.length - outcomes.length;
	// A request that got no answer may still have changed some posts.
	const canUndo = count > 0 || !! error;
	const titles = new Map(
		findings.map( ( finding ) => [ finding.postId, postTitle( finding ) ] )
	);

	const totals: Total[] = [
		[ __( 'Adopted', 'flyleaf' ), count ],
		[
			__( 'Nothing to fill', 'flyleaf' ),
			withResult( outcomes, 'unchanged' ).length,
		],
		[ __( 'Failed', 'flyleaf' ), failed.length ],
	];
	const ending =
		failed.length && ! count
			? __( 'Nothing was adopted', 'flyleaf' )
			: __( 'Adoption finished', 'flyleaf' );
	if ( remaining ) {
		totals.push( [ __( 'Remaining', 'flyleaf' ), remaining ] );
	}

	return (
		<Step
			title={ remaining ? __( 'Adoption stopped', 'flyleaf' ) : ending }
			footer={
				<SummaryFooter
					undo={
						canUndo && {
							children: __( 'Undo this adoption', 'flyleaf' ),
							onClick: () => onUndo( { adoptionId, count } ),
						}
					}
					resume={
						remaining > 0 && {
							children: __( 'Adopt the rest', 'flyleaf' ),
							onClick: onResume,
						}
					}
					onDone={ onDone }
				/>
			}
		>
			<ErrorNotice message={ error } />
			<Totals totals={ totals } />
			{ remaining + failed.length > 0 && (
				<p>
					{ __(
						'You can look for reviews again at any time. Nothing is adopted twice.',
						'flyleaf'
					) }
				</p>
			) }
			<Problems
				title={ __( 'Not adopted', 'flyleaf' ) }
				problems={ failed.map( ( { postId, message } ) => ( {
					label: titles.get( postId ) ?? '',
					message,
				} ) ) }
			/>
			{ ! remaining && count > 0 && (
				<NextSteps.Slot fillProps={ { onLeave: onDone } } />
			) }
		</Step>
	);
}

interface UndoneProps {
	result: Result;
	onResume: () => void;
	onBack: () => void;
	onDone: () => void;
}

export function AdoptionUndone( { onBack, ...props }: UndoneProps ) {
	const { outcomes, isFinished } = props.result;
	const count = withResult( outcomes, 'restored' ).length;
	const title = sprintf(
		/* translators: %s: A number of posts. */
		_n( '%s post put back', '%s posts put back', count, 'flyleaf' ),
		formatNumber( count )
	);

	return (
		<UndoResultStep
			{ ...props }
			title={ title }
			next={ {
				children: __( 'Start again', 'flyleaf' ),
				onClick: onBack,
			} }
		>
			{ ! isFinished && <p>{ title }</p> }
			<Problems
				title={ __( 'Not put back', 'flyleaf' ) }
				problems={ withResult( outcomes, 'failed' ).map(
					( { postId, message } ) => ( {
						label: postLabel( postId ),
						message,
					} )
				) }
			/>
		</UndoResultStep>
	);
}
