/**
 * Genres and shelves. See rest/terms.php.
 */
import apiFetch from '@wordpress/api-fetch';
import { _n, sprintf } from '@wordpress/i18n';

import type { Taxonomy, Terms } from '../review';
import { defineBulkAction } from './bulk';
import { canEdit } from './details';

export function fetchTerms() {
	return apiFetch< Terms >( { path: '/flyleaf/v1/terms' } );
}

export const setTerms = defineBulkAction< {
	taxonomy: Taxonomy;
	add: number[];
	addNames: string[];
	remove: number[];
} >( {
	name: 'set-terms',
	isAllowed: canEdit,
	toRequest: ( { id }, { taxonomy, add, addNames, remove } ) => ( {
		method: 'POST',
		path: `/flyleaf/v1/reviews/${ id }/terms`,
		body: { taxonomy, add, addNames, remove },
	} ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of reviews. */
			_n( '%d review saved.', '%d reviews saved.', count, 'flyleaf' ),
			count
		),
} );
