import { Button } from '@wordpress/components';
import { dateI18n, getDate, getSettings } from '@wordpress/date';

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
	const { data: runs = [], error } = useFetched( fetchRuns );
	if ( ! runs.length && ! error ) {
		return null;
	}

	function row( run: Run ) {
		const id = `flyleaf-dialog-run-${ runs.indexOf( run ) }`;
		const date = dateI18n(
			getSettings().formats.datetime,
			getDate( run.date )
		);

		return (
			<div className="flyleaf-dialog__row">
				<span id={ id }>{ describe( run, date ) }</span>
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
				<p>{ error }</p>
			) : (
				<PagedList label={ title } items={ runs }>
					{ row }
				</PagedList>
			) }
		</div>
	);
}
