import { __ } from '@wordpress/i18n';

import type { BookSource } from '../../book/editor/book-source';
import { searchBooks } from '../api';
import { thumbnailUrl } from '../results';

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
			thumbnail: thumbnailUrl( book ),
		} ) );
	},
};
