import { _n, sprintf } from '@wordpress/i18n';

import type { Review } from '../review';
import { settings } from '../settings';
import { defineBulkAction, postPath } from './bulk';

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
		method: 'POST',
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
