/**
 * Sorting shelves, and undoing that. See rest/terms.php.
 */
import apiFetch, { type APIFetchOptions } from '@wordpress/api-fetch';

import {
	errorMessage,
	loggedOutMessage,
	unreadableAnswer,
} from '../../shared/error-message';
import { settings } from '../settings';
import { defineAction } from './define';

const PATH = '/flyleaf/v1/shelves';

/** What a shelf is to become. */
export interface ShelfChange {
	id: number;
	name: string;
	isGenre: boolean;
}

export interface SortResult {
	done: ShelfChange[];
	problems: { label: string; message: string }[];
	/** Why the remaining shelves were not tried. */
	interruption?: string;
	moved: number[];
}

export interface UndoResult {
	moved: number[];
	/** The genres that the sort made and the owner has used since. */
	keptGenres: string[];
	interruption?: string;
}

interface Answer extends Partial< UndoResult > {
	moved: number[];
	isDone: boolean;
}

// The sorts that can be undone, newest first.
export function fetchSorts() {
	return apiFetch< { sortId: string; date: string }[] >( {
		path: `${ PATH }/sorts`,
	} );
}

export const sortShelves = defineAction<
	{
		sortId: string;
		changes: ShelfChange[];
		onProgress?: ( done: number ) => void;
	},
	SortResult
>( {
	name: 'sort-shelves',
	can: () => settings.capabilities.sortShelves,
	async run( { sortId, changes, onProgress } ) {
		const result: SortResult = { done: [], problems: [], moved: [] };

		for ( const [ index, change ] of changes.entries() ) {
			const { id, ...data } = change;
			try {
				await repeat(
					{
						path: `${ PATH }/${ id }`,
						method: 'POST',
						data: { ...data, sortId },
					},
					( { moved } ) => result.moved.push( ...moved )
				);
				result.done.push( change );
			} catch ( error ) {
				const message = errorMessage( error );
				if ( message === loggedOutMessage() ) {
					return { ...result, interruption: message };
				}
				result.problems.push( { label: change.name, message } );
			}
			onProgress?.( index + 1 );
		}
		return result;
	},
	report: ( { moved, problems, interruption } ) => ( {
		updated: [ ...new Set( moved ) ],
		error: interruption ?? problems[ 0 ]?.message,
	} ),
} );

export const undoSort = defineAction< { sortId: string }, UndoResult >( {
	name: 'undo-sort-shelves',
	can: () => settings.capabilities.sortShelves,
	async run( { sortId } ) {
		const result: UndoResult = { moved: [], keptGenres: [] };
		try {
			await repeat(
				{ path: `${ PATH }/sorts/${ sortId }`, method: 'DELETE' },
				( { moved, keptGenres = [] } ) => {
					result.moved.push( ...moved );
					result.keptGenres.push( ...keptGenres );
				}
			);
			return result;
		} catch ( error ) {
			return { ...result, interruption: errorMessage( error ) };
		}
	},
	report: ( { moved, interruption } ) => ( {
		updated: [ ...new Set( moved ) ],
		error: interruption,
	} ),
} );

// The server moves a large shelf in several requests.
async function repeat(
	request: APIFetchOptions< true >,
	onAnswer: ( answer: Answer ) => void
) {
	let answer: Answer;
	do {
		answer = await apiFetch( request );
		if ( ! Array.isArray( answer?.moved ) ) {
			throw new Error( unreadableAnswer() );
		}
		onAnswer( answer );
	} while ( ! answer.isDone );
}
