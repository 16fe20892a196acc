import { speak } from '@wordpress/a11y';
import { Button, Notice } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import type { ImportResult } from '../../actions/import';
import { settings } from '../../actions/settings';
import type { ImportRow, RowOutcome } from '../../import/types';
import { Problems } from './problems';
import { Step } from './step';
import type { Undoable } from './use-import';
import { rowLabel, withCount } from './words';

interface Props {
	rows: ImportRow[];
	result: ImportResult;
	onRetry: () => void;
	onUndo: ( target: Undoable ) => void;
	onDone: () => void;
}

export function Summary( { rows, result, onRetry, onUndo, onDone }: Props ) {
	const { importId, outcomes, interruption } = result;
	const only = ( kind: RowOutcome[ 'result' ] ) =>
		outcomes.filter( ( outcome ) => outcome.result === kind );
	const created = only( 'created' );
	const failed = only( 'failed' );
	const remaining = rows.length - outcomes.length;
	const titles = new Map(
		rows.map( ( row ) => [ row.line, row.book.title ] )
	);
	const problems = ( some: RowOutcome[] ) =>
		some
			.filter( ( { message } ) => message )
			.map( ( { line, message } ) => ( {
				label: `${ rowLabel( line ) } · ${ titles.get( line ) }`,
				message,
			} ) );

	const totals: [ string, number ][] = [
		[ __( 'Created', 'flyleaf' ), created.length ],
		[ __( 'Already there', 'flyleaf' ), only( 'existing' ).length ],
		[ __( 'Failed', 'flyleaf' ), failed.length ],
	];
	if ( remaining ) {
		totals.push( [ __( 'Remaining', 'flyleaf' ), remaining ] );
	}
	const spoken = totals.map( ( total ) => withCount( ...total ) ).join( ' ' );
	useEffect( () => speak( spoken ), [ spoken ] );

	return (
		<Step
			title={
				remaining
					? __( 'Import stopped', 'flyleaf' )
					: __( 'Import finished', 'flyleaf' )
			}
			footer={
				<>
					{ created.length > 0 && (
						<Button
							__next40pxDefaultSize
							className="flyleaf-import__aside"
							variant="tertiary"
							isDestructive
							onClick={ () =>
								onUndo( { importId, count: created.length } )
							}
						>
							{ __( 'Undo this import', 'flyleaf' ) }
						</Button>
					) }
					{ remaining ? (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							onClick={ onRetry }
						>
							{ __( 'Import the rest', 'flyleaf' ) }
						</Button>
					) : (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							href={ settings.urls.home }
						>
							{ __( 'View site', 'flyleaf' ) }
						</Button>
					) }
					<Button
						__next40pxDefaultSize
						variant="primary"
						onClick={ onDone }
					>
						{ __( 'Done', 'flyleaf' ) }
					</Button>
				</>
			}
		>
			{ interruption && (
				<Notice status="error" isDismissible={ false }>
					{ interruption }
				</Notice>
			) }
			<dl className="flyleaf-import__totals">
				{ totals.map( ( [ label, count ] ) => (
					<div key={ label }>
						<dt>{ label }</dt>
						<dd>{ formatNumber( count ) }</dd>
					</div>
				) ) }
			</dl>
			{ remaining + failed.length > 0 && (
				<p>
					{ __(
						'You can add the rest at any time by importing the same file. Nothing is added twice.',
						'flyleaf'
					) }
				</p>
			) }
			<Problems
				title={ __( 'Failed rows', 'flyleaf' ) }
				problems={ problems( failed ) }
			/>
			<Problems
				title={ __( 'Already there, without this text', 'flyleaf' ) }
				problems={ problems( only( 'existing' ) ) }
			/>
			<Problems
				title={ __( 'Created, with a value left out', 'flyleaf' ) }
				problems={ problems( created ) }
			/>
		</Step>
	);
}
