/**
 * Columns for the post itself. Book field names have no dots, so the IDs cannot clash.
 */
import type { Field } from '@wordpress/dataviews/wp';
import { getSettings, gmdateI18n } from '@wordpress/date';
import { __, _x } from '@wordpress/i18n';

import { Cover } from '../../../book/editor/cover';
import { bookFields } from '../../../book/editor/fields';
import { plainTitle } from '../../../book/editor/plain-text';
import { readBook } from '../../../book/model/book';
import { reviewTitle, type Review } from '../../review';

const titleColumn: Field< Review > = {
	id: 'post.title',
	label: __( 'Title', 'flyleaf' ),
	getValue: ( { item } ) => reviewTitle( item ),
	render: ( { item } ) => reviewTitle( item ),
	enableHiding: false,
	filterBy: false,
};

const coverColumn: Field< Review > = {
	id: 'post.cover',
	label: _x( 'Cover', 'of a book', 'flyleaf' ),
	render: ReviewCover,
	enableSorting: false,
	elements: [
		{ value: 'missing', label: _x( 'Missing', 'cover', 'flyleaf' ) },
		{ value: 'present', label: _x( 'Present', 'cover', 'flyleaf' ) },
	],
	filterBy: { operators: [ 'is' ] },
};

const statusColumn: Field< Review > = {
	id: 'post.status',
	type: 'text',
	label: __( 'Post status', 'flyleaf' ),
	getValue: ( { item } ) => item.status,
	enableSorting: false,
	elements: [
		{ value: 'publish', label: __( 'Published', 'flyleaf' ) },
		{ value: 'future', label: __( 'Scheduled', 'flyleaf' ) },
		{ value: 'draft', label: __( 'Draft', 'flyleaf' ) },
		{ value: 'pending', label: __( 'Pending', 'flyleaf' ) },
		{ value: 'private', label: __( 'Private', 'flyleaf' ) },
		{ value: 'trash', label: __( 'In the trash', 'flyleaf' ) },
	],
	filterBy: { operators: [ 'isAny' ] },
};

const dateColumn: Field< Review > = {
	id: 'post.date',
	label: __( 'Post date', 'flyleaf' ),
	getValue: ( { item } ) => item.date,
	// The date is already in the site's time zone. Treating it as UTC avoids a second conversion.
	render: ( { item } ) =>
		gmdateI18n( getSettings().formats.date, `${ item.date }Z` ),
	filterBy: false,
};

export const FIRST_COLUMNS = [ titleColumn, coverColumn ];
export const LAST_COLUMNS = [ statusColumn, dateColumn ];

// The cover that the front end shows.
function ReviewCover( { item }: { item: Review } ) {
	const book = readBook( bookFields, item.meta );

	return (
		<span className="flyleaf-library__cover">
			<Cover
				title={ String( book.title ?? plainTitle( item.title.raw ) ) }
				author={ String( book.author ?? '' ) }
				url={ item.flyleaf_cover || String( book.cover_url ?? '' ) }
			/>
		</span>
	);
}
