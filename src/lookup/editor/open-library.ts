import { __ } from '@wordpress/i18n';

import type { BookSource } from '../../book/editor/book-source';
import { searchBooks } from '../api';

export const openLibrary: BookSource = {
	name: __( 'Open Library', 'flyleaf' ),
	buttonLabel: __( 'Search Open Library', 'flyleaf' ),
	help: __(
		'Searching Open Library sends it what you typed and your site’s address.',
		'flyleaf'
	),
	async search( text ) {
		return ( await searchBooks( text ) ).map( ( book ) => ( {
			book,
			// The medium size is a fraction of the download.
			thumbnail: String( book.cover_url ?? '' ).replace(
				'-L.jpg',
				'-M.jpg'
			),
		} ) );
	},
};
