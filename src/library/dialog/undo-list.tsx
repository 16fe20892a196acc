import { Button } from '@wordpress/components';
import { dateI18n, getDate, getSettings } from '@wordpress/date';
import { __ } from '@wordpress/i18n';

import { LoadFailure } from './load-failure';
import { PagedList } from './paged-list';
import { useFetched } from './use-fetched';

interface Props< Run > {
	title: string;
	buttonText: string;
	/** Must not change between renders. */
	fetchRuns: () => Promise< Run[] >;
	describe: ( run: Run, date: string ) => string;
	onUndo: ( run: Run ) => void;
}

// A task's earlier runs, each with a button that undoes it.
export function UndoList< Run extends { date: string } >(
	props: Props< Run >
) {
	const { title, buttonText, fetchRuns, describe, onUndo } = props;
	const { data: runs = [], error, reload } = useFetched( fetchRuns );
	if ( ! runs.length && ! error ) {
		return null;
	}

	function row( run: Run ) {
		const id = `flyleaf-dialog-run-${ runs.indexOf( run ) }`;

		return (
			<div className="flyleaf-dialog__row">
				<span id={ id }>
					{ describe( run, formatRunDate( run.date ) ) }
				</span>
				<Button
					size="compact"
					variant="tertiary"
					isDestructive
					aria-describedby={ id }
					onClick={ () => onUndo( run ) }
				>
					{ buttonText }
				</Button>
			</div>
		);
	}

	return (
		<div className="flyleaf-dialog__step">
			<h3>{ title }</h3>
			{ error ? (
				<LoadFailure
					text={ __( 'These could not be loaded.', 'flyleaf' ) }
					error={ error }
					reload={ reload }
				/>
			) : (
				<PagedList label={ title } items={ runs }>
					{ row }
				</PagedList>
			) }
		</div>
	);
}

export function formatRunDate( date: string ): string {
	return dateI18n( getSettings().formats.datetime, getDate( date ) );
}
