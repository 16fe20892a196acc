/**
 * The actions on ticked reviews.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import type { PostMeta } from '../../book/model/field';
import { READ, restoreReading } from '../../book/model/status';
import type { Review, Taxonomy } from '../review';
import { settings } from '../settings';
import { defineBulkAction } from './bulk';

export const RATING_KEY = 'flyleaf_book_rating';
export const STATUS_KEY = 'flyleaf_book_status';

export function canEdit( review: Review ): boolean {
	return review.flyleaf_can.edit && review.status !== 'trash';
}

// Requests only the ID and status, because rendering a post's content is slow.
function postPath( { id }: Review ): string {
	return `/wp/v2/posts/${ id }?_fields=id,status`;
}

function update( review: Review, body: object ) {
	return { path: postPath( review ), body };
}

/** Sends only the given fields, so that concurrent edits to the others survive. */
export const editDetails = defineBulkAction< { meta: PostMeta } >( {
	name: 'edit-details',
	isAllowed: canEdit,
	toRequest: ( review, { meta } ) => update( review, { meta } ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of reviews. */
			_n(
				'Details of %d review saved.',
				'Details of %d reviews saved.',
				count,
				'flyleaf'
			),
			count
		),
} );

/** A rating of 0 clears it. */
export const setRating = defineBulkAction< { rating: number } >( {
	name: 'set-rating',
	isAllowed: canEdit,
	toRequest: ( review, { rating } ) =>
		update( review, { meta: { [ RATING_KEY ]: rating } } ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of reviews. */
			_n(
				'Rating of %d review saved.',
				'Ratings of %d reviews saved.',
				count,
				'flyleaf'
			),
			count
		),
} );

/** The server changes the dates to suit. */
export const setStatus = defineBulkAction< { status: string } >( {
	name: 'set-status',
	isAllowed: canEdit,
	toRequest: ( review, { status } ) =>
		update( review, {
			meta: { [ STATUS_KEY ]: status === READ ? '' : status },
		} ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of books. */
			_n(
				'Reading status of %d book saved.',
				'Reading status of %d books saved.',
				count,
				'flyleaf'
			),
			count
		),
	undo: ( reviews ) => restoreStatus( { reviews } ),
} );

/** Puts back the status and dates that each of the given rows has. */
const restoreStatus = defineBulkAction( {
	name: 'restore-status',
	isAllowed: canEdit,
	toRequest: ( review ) => update( review, restoreReading( review.meta ) ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of books. */
			_n(
				'Reading status of %d book put back.',
				'Reading status of %d books put back.',
				count,
				'flyleaf'
			),
			count
		),
} );

export const setTerms = defineBulkAction< {
	taxonomy: Taxonomy;
	add: number[];
	addNames: string[];
	remove: number[];
} >( {
	name: 'set-terms',
	isAllowed: canEdit,
	toRequest: ( { id }, { taxonomy, add, addNames, remove } ) => ( {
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

export function canPublish( { status, flyleaf_can: can }: Review ): boolean {
	return can.publish && [ 'draft', 'pending' ].includes( status );
}

export const publishReviews = defineBulkAction( {
	name: 'publish',
	isAllowed: canPublish,
	toRequest: ( review ) => update( review, { status: 'publish' } ),
	// A plugin may hold a post back, and core still answers that all went well.
	findProblem: ( body ) =>
		[ 'draft', 'pending' ].includes( Object( body ).status )
			? __(
					'Your site kept it unpublished. Open it to see why.',
					'flyleaf'
				)
			: undefined,
	message( count, done ) {
		const later = done.filter(
			( { status } ) => status === 'future'
		).length;
		const now = count - later;

		return [
			now &&
				sprintf(
					/* translators: %d: A number of reviews. */
					_n(
						'%d review published.',
						'%d reviews published.',
						now,
						'flyleaf'
					),
					now
				),
			later &&
				sprintf(
					/* translators: %d: A number of reviews. */
					_n(
						'%d review scheduled.',
						'%d reviews scheduled.',
						later,
						'flyleaf'
					),
					later
				),
		]
			.filter( Boolean )
			.join( ' ' );
	},
} );

// With the trash disabled there is no undo, so deleting is left to the Posts screen.
export function canTrash( { status, flyleaf_can: can }: Review ): boolean {
	return settings.hasTrash && can.trash && status !== 'trash';
}

export function canRestore( { status, flyleaf_can: can }: Review ): boolean {
	return can.trash && status === 'trash';
}

export const trashReviews = defineBulkAction( {
	name: 'trash',
	change: 'removed',
	isAllowed: canTrash,
	toRequest: ( review ) => ( { method: 'DELETE', path: postPath( review ) } ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of reviews. */
			_n(
				'%d review moved to the trash.',
				'%d reviews moved to the trash.',
				count,
				'flyleaf'
			),
			count
		),
	undo: ( done ) => restoreReviews( { reviews: done } ),
} );

export const restoreReviews = defineBulkAction( {
	name: 'restore',
	isAllowed: canRestore,
	toRequest: ( { id } ) => ( {
		path: `/flyleaf/v1/reviews/${ id }/restore`,
	} ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of reviews. */
			_n(
				'%d review restored.',
				'%d reviews restored.',
				count,
				'flyleaf'
			),
			count
		),
} );
