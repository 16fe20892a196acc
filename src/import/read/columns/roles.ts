import { __, _x } from '@wordpress/i18n';

import type { Role } from '../formats/format';

/** Only an app's own export has these. Another table's IDs would clash with those of the next. */
const RESERVED_ROLES: Role[] = [ 'id', 'deleted' ];

export function roleLabels(): Record< Role, string > {
	return {
		title: __( 'Book title', 'flyleaf' ),
		subtitle: __( 'Subtitle', 'flyleaf' ),
		author: __( 'Author', 'flyleaf' ),
		author_inverted: __( 'Author, surname first', 'flyleaf' ),
		rating: __( 'Rating', 'flyleaf' ),
		review: __( 'Review text', 'flyleaf' ),
		finished: __( 'Date finished', 'flyleaf' ),
		reads: __( 'All dates read', 'flyleaf' ),
		added: __( 'Date added', 'flyleaf' ),
		status: __( 'Reading status', 'flyleaf' ),
		genres: __( 'Genres', 'flyleaf' ),
		shelves: __( 'Shelves', 'flyleaf' ),
		series: _x( 'Series', 'a column in a file', 'flyleaf' ),
		series_position: __( 'Number in series', 'flyleaf' ),
		isbn: __( 'ISBN', 'flyleaf' ),
		length: __( 'Pages', 'flyleaf' ),
		year: __( 'First published', 'flyleaf' ),
		publisher: __( 'Publisher', 'flyleaf' ),
		format: __( 'Format', 'flyleaf' ),
		duration: __( 'Duration', 'flyleaf' ),
		narrator: __( 'Narrator', 'flyleaf' ),
		contributors: __( 'Contributors', 'flyleaf' ),
		source: __( 'Source', 'flyleaf' ),
		content_warnings: __( 'Content warnings', 'flyleaf' ),
		spoiler: __( 'Has spoilers (yes or no)', 'flyleaf' ),
		private: __( 'Is private (yes or no)', 'flyleaf' ),
		cover_url: __( 'Cover image link', 'flyleaf' ),
		goodreads_url: __( 'Goodreads link', 'flyleaf' ),
		buy_url: __( 'Shop link', 'flyleaf' ),
		id: __( 'Book id', 'flyleaf' ),
		deleted: __( 'Is deleted (yes or no)', 'flyleaf' ),
	};
}

// The roles that the owner can give a column.
export function offeredRoles(): Role[] {
	return ( Object.keys( roleLabels() ) as Role[] ).filter(
		( role ) => ! RESERVED_ROLES.includes( role )
	);
}
