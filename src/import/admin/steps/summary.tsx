import { __ } from '@wordpress/i18n';

import { ErrorNotice } from '../../../library/dialog/error-notice';
import { Problems } from '../../../library/dialog/problems';
import { Step } from '../../../library/dialog/step';
import { SummaryFooter } from '../../../library/dialog/summary-footer';
import { Totals, type Total } from '../../../library/dialog/totals';
import { NextSteps } from '../../../library/extensions';
import type { ImportResult } from '../../send';
import type { ImportRow, RowOutcome } from '../../types';
import { rowLabel } from '../labels';

interface Props {
	rows: ImportRow[];
	result: ImportResult;
	onRetry: () => void;
	onUndo: ( importId: string ) => void;
	onDone: () => void;
}

export function ImportSummary( props: Props ) {
	const { rows, result, onRetry, onUndo, onDone } = props;
	const { importId, outcomes, error } = result;
	const withResult = ( kind: RowOutcome[ 'result' ] ) =>
		outcomes.filter( ( outcome ) => outcome.result === kind );
	const created = withResult( 'created' );
	const failed = withResult( 'failed' );
	const remaining = rows.length - outcomes.length;
	const titles = new Map(
		rows.map( ( row ) => [ row.line, row.book.title ] )
	);
	const problems = (
		title: string,
		some: RowOutcome[],
		key: 'message' | 'readingMessage' = 'message'
	) => {
		const listed = some
			.filter( ( outcome ) => outcome[ key ] )
			.map( ( { line, [ key ]: message = null } ) => ( {
				label: `${ rowLabel( line ) } · ${ titles.get( line ) }`,
				message,
			} ) );
		return <Problems title={ title } problems={ listed } />;
	};

	const totals: Total[] = [
		[ __( 'Created', 'flyleaf' ), created.length ],
		[ __( 'Already there', 'flyleaf' ), withResult( 'existing' ).length ],
		[ __( 'Failed', 'flyleaf' ), failed.length ],
	];
	if ( remaining ) {
		totals.push( [ __( 'Remaining', 'flyleaf' ), remaining ] );
	}

	return (
		<Step
			title={
				remaining
					? __( 'Import stopped', 'flyleaf' )
					: __( 'Import finished', 'flyleaf' )
			}
			footer={
				<SummaryFooter
					undo={
						created.length > 0 && {
							children: __( 'Undo this import', 'flyleaf' ),
							onClick: () => onUndo( importId ),
						}
					}
					resume={
						remaining > 0 && {
							children: __( 'Import the rest', 'flyleaf' ),
							onClick: onRetry,
						}
					}
					onDone={ onDone }
				/>
			}
		>
			<ErrorNotice message={ error } />
			<Totals totals={ totals } />
			{ ! remaining && created.length > 0 && (
				<NextSteps.Slot fillProps={ { onLeave: onDone } } />
			) }
			{ remaining + failed.length > 0 && (
				<p>
					{ __(
						'You can add the rest at any time by importing the same file. Nothing is added twice.',
						'flyleaf'
					) }
				</p>
			) }
			{ problems( __( 'Failed rows', 'flyleaf' ), failed ) }
			{ problems(
				__( 'Already there, and brought up to date', 'flyleaf' ),
				outcomes.filter( ( { updated } ) => updated ),
				'readingMessage'
			) }
			{ problems(
				__( 'Already there, with another status or date', 'flyleaf' ),
				outcomes.filter( ( { updated } ) => ! updated ),
				'readingMessage'
			) }
			{ problems(
				__( 'Already there, without this text', 'flyleaf' ),
				withResult( 'existing' )
			) }
			{ problems(
				__( 'Created, with a value left out', 'flyleaf' ),
				created
			) }
		</Step>
	);
}
