/**
 * The editor's side of the `flyleaf/archive` block bindings source. A template has no author or series, so it shows samples.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../book/model/format';

const SAMPLE_BOOKS = 3;
const SAMPLE_RATING = 4.5;

type Bindings = Record< string, { args?: { key?: string } } >;

function sample( key?: string ): string {
	return key === 'rating'
		? sprintf(
				/* translators: %s: A rating, such as 4.2. */
				__( 'Average rating %s', 'flyleaf' ),
				formatNumber( SAMPLE_RATING )
			)
		: sprintf(
				/* translators: %s: A number of books. */
				_n( '%s book', '%s books', SAMPLE_BOOKS, 'flyleaf' ),
				formatNumber( SAMPLE_BOOKS )
			);
}

export const summarySource = {
	name: 'flyleaf/archive',

	getValues: ( { bindings }: { bindings: Bindings } ) =>
		Object.fromEntries(
			Object.entries( bindings ).map( ( [ attribute, { args } ] ) => [
				attribute,
				sample( args?.key ),
			] )
		),
};
