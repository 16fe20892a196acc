import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { UndoList } from '../../../library/dialog/undo-list';
import { fetchEarlierImports, type EarlierImport } from '../actions';
import { sourceName } from '../labels';

export function EarlierImports( props: {
	onUndo: ( importId: string ) => void;
} ) {
	return (
		<UndoList
			title={ __( 'Earlier imports', 'flyleaf' ) }
			buttonText={ __( 'Undo this import', 'flyleaf' ) }
			fetchRuns={ fetchEarlierImports }
			describe={ describe }
			onUndo={ ( { importId } ) => props.onUndo( importId ) }
		/>
	);
}

function describe( { count, source }: EarlierImport, date: string ): string {
	return sprintf(
		/* translators: 1: A number of reviews. 2: A service, such as Goodreads. 3: A date and time. */
		_n(
			'%1$s review from %2$s, %3$s',
			'%1$s reviews from %2$s, %3$s',
			count,
			'flyleaf'
		),
		formatNumber( count ),
		sourceName( source ),
		date
	);
}
