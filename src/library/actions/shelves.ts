/**
 * Listing genres and shelves, sorting shelves, and undoing that. See rest/terms.php.
 */
import apiFetch from '@wordpress/api-fetch';

import { checkedList, runBatch } from '../../shared/batch';
import type { BatchOptions, BatchResult, Task } from '../../shared/batch';
import type { Terms } from '../review';
import { settings } from '../settings';
import { defineAction } from './define';

const PATH = '/flyleaf/v1/shelves';

/** What a shelf is to become. */
export interface ShelfChange {
	id: number;
	name: string;
	isGenre: boolean;
	/** How many reviews it has. */
	count: number;
}

export interface SortResult extends BatchResult {
	done: ShelfChange[];
	problems: { label: string; message: string }[];
	moved: number[];
}

export interface UndoResult extends BatchResult {
	moved: number[];
	/** The genres that the sort made and the owner has used since. */
	keptGenres: string[];
}

interface Answer {
	moved: number[];
	remaining: number;
}

export function fetchTerms() {
	return apiFetch< Terms >( { path: '/flyleaf/v1/terms' } );
}

// The sorts that can be undone, newest first.
export function fetchSorts() {
	return apiFetch< { sortId: string; date: string }[] >( {
		path: `${ PATH }/sorts`,
	} );
}

export const sortShelves = defineAction<
	{ sortId: string; changes: ShelfChange[] } & BatchOptions,
	SortResult
>( {
	name: 'sort-shelves',
	can: () => settings.capabilities.sortShelves,
	async run( { sortId, changes, ...options } ) {
		const done: ShelfChange[] = [];
		const problems: SortResult[ 'problems' ] = [];
		const moved: number[] = [];

		const toTask = ( change: ShelfChange ): Task => ( {
			total: change.count,
			async send() {
				const { id, name, isGenre } = change;
				const answer: Answer = await apiFetch( {
					path: `${ PATH }/${ id }`,
					method: 'POST',
					data: { name, isGenre, sortId },
				} );
				moved.push( ...checkedList< number >( answer?.moved ) );
				if ( answer.remaining === 0 ) {
					done.push( change );
				}
				return { ...answer, count: answer.moved.length };
			},
			onFailure: ( message ) =>
				problems.push( { label: change.name, message } ),
		} );

		const result = await runBatch( changes.map( toTask ), options );
		return { ...result, done, problems, moved };
	},
	report: reportMoves,
} );

export const undoSort = defineAction<
	{ sortId: string } & BatchOptions,
	UndoResult
>( {
	name: 'undo-sort-shelves',
	can: () => settings.capabilities.sortShelves,
	async run( { sortId, ...options } ) {
		const moved: number[] = [];
		const keptGenres: string[] = [];

		async function send() {
			const answer: Answer & { keptGenres: string[] } = await apiFetch( {
				path: `${ PATH }/sorts/${ sortId }`,
				method: 'DELETE',
			} );
			moved.push( ...checkedList< number >( answer?.moved ) );
			keptGenres.push( ...answer.keptGenres );
			// A step that moves no reviews counts as one.
			return { ...answer, count: answer.moved.length || 1 };
		}

		const result = await runBatch( [ { total: 0, send } ], options );
		return { ...result, moved, keptGenres };
	},
	report: reportMoves,
} );

function reportMoves( { moved, error }: SortResult | UndoResult ) {
	return { updated: [ ...new Set( moved ) ], error };
}
