/**
 * Genres and shelves. See rest/terms.php.
 */
import apiFetch from '@wordpress/api-fetch';
import { _n, sprintf } from '@wordpress/i18n';

import { errorMessage } from '../../shared/error-message';
import type { Taxonomy, Terms } from '../review';
import { settings } from '../settings';
import { defineBulkAction } from './bulk';
import { defineAction } from './define';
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

/** What a shelf is to become. */
export interface ShelfChange {
	id: number;
	name: string;
	isGenre: boolean;
}

export interface SortResult {
	done: ShelfChange[];
	problems: { label: string; message: string }[];
	moved: number[];
}

export const sortShelves = defineAction<
	{ changes: ShelfChange[]; onProgress?: ( done: number ) => void },
	SortResult
>( {
	name: 'sort-shelves',
	can: () => settings.capabilities.sortShelves,
	async run( { changes, onProgress } ) {
		const result: SortResult = { done: [], problems: [], moved: [] };

		for ( const [ index, change ] of changes.entries() ) {
			try {
				await sortShelf( change, result.moved );
				result.done.push( change );
			} catch ( error ) {
				const message = errorMessage( error );
				result.problems.push( { label: change.name, message } );
			}
			onProgress?.( index + 1 );
		}
		return result;
	},
	report: ( { moved, problems } ) => ( {
		updated: [ ...new Set( moved ) ],
		error: problems[ 0 ]?.message,
	} ),
} );

// The server moves a large shelf in several requests.
async function sortShelf( { id, ...data }: ShelfChange, moved: number[] ) {
	let answer: { moved: number[]; isDone: boolean };
	do {
		answer = await apiFetch( {
			path: `/flyleaf/v1/shelves/${ id }`,
			method: 'POST',
			data,
		} );
		moved.push( ...answer.moved );
	} while ( ! answer.isDone );
}
