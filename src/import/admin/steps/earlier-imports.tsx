import { Button } from '@wordpress/components';
import { dateI18n, getDate, getSettings } from '@wordpress/date';
import { useEffect, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { errorMessage } from '../../../shared/error-message';
import { fetchEarlierImports, type ImportSummary } from '../actions';
import { PagedList } from '../../../library/dialog/paged-list';
import { sourceName } from '../labels';
import type { UndoTarget } from '../use-import';

export function EarlierImports( {
	onUndo,
}: {
	onUndo: ( target: UndoTarget ) => void;
} ) {
	const [ imports, setImports ] = useState< ImportSummary[] >( [] );
	const [ error, setError ] = useState( '' );
	useEffect( () => {
		fetchEarlierImports().then( setImports, ( reason ) =>
			setError( errorMessage( reason ) )
		);
	}, [] );

	if ( ! imports.length && ! error ) {
		return null;
	}
	const title = __( 'Earlier imports', 'flyleaf' );

	return (
		<div className="flyleaf-dialog__step">
			<h3>{ title }</h3>
			{ error ? (
				<p>{ error }</p>
			) : (
				<PagedList label={ title } items={ imports }>
					{ ( item ) => (
						<div className="flyleaf-dialog__row">
							<span id={ `flyleaf-import-${ item.importId }` }>
								{ describe( item ) }
							</span>
							<Button
								size="compact"
								variant="tertiary"
								isDestructive
								aria-describedby={ `flyleaf-import-${ item.importId }` }
								onClick={ () => onUndo( item ) }
							>
								{ __( 'Undo this import', 'flyleaf' ) }
							</Button>
						</div>
					) }
				</PagedList>
			) }
		</div>
	);
}

function describe( { count, source, date }: ImportSummary ): string {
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
		dateI18n( getSettings().formats.datetime, getDate( date ) )
	);
}
