import { __ } from '@wordpress/i18n';

import { ErrorNotice } from '../../../library/dialog/loading';
import { Problems } from '../../../library/dialog/problems';
import { DoneButton, Step, StepButton } from '../../../library/dialog/step';
import { Totals, type Total } from '../../../library/dialog/totals';
import { NextSteps } from '../../../library/extensions';
import { settings } from '../../../library/settings';
import { withResult } from '../actions';
import { postTitle } from '../findings';
import type { Adoption } from '../types';
import type { Run } from '../use-adoption';

interface Props {
	run: Run;
	onResume: () => void;
	onUndo: ( adoption: Adoption ) => void;
	onDone: () => void;
}

export function Summary( { run, onResume, onUndo, onDone }: Props ) {
	const { adoptionId, findings, rows, outcomes, interruption } = run;
	const count = withResult( outcomes, 'adopted' ).length;
	const failed = withResult( outcomes, 'failed' );
	const remaining = rows.length - outcomes.length;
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
	if ( remaining ) {
		totals.push( [ __( 'Remaining', 'flyleaf' ), remaining ] );
	}

	return (
		<Step
			title={
				remaining
					? __( 'Adoption stopped', 'flyleaf' )
					: __( 'Adoption finished', 'flyleaf' )
			}
			footer={
				<>
					{ /* A request that got no answer may still have changed some posts. */ }
					{ ( count > 0 || interruption ) && (
						<StepButton
							className="flyleaf-dialog__aside"
							variant="tertiary"
							isDestructive
							onClick={ () => onUndo( { adoptionId, count } ) }
						>
							{ __( 'Undo this adoption', 'flyleaf' ) }
						</StepButton>
					) }
					<StepButton
						variant="secondary"
						{ ...( remaining
							? { onClick: onResume }
							: { href: settings.urls.home } ) }
					>
						{ remaining
							? __( 'Adopt the rest', 'flyleaf' )
							: __( 'View site', 'flyleaf' ) }
					</StepButton>
					<DoneButton onClick={ onDone } />
				</>
			}
		>
			<ErrorNotice message={ interruption } />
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
