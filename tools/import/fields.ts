import type { BookField, FieldType } from '../../src/book/model/field';
import type { Destination } from './destination';

const META_PREFIX = 'flyleaf_book_';

/** As much of a field as reading a file needs. */
function field( name: string, type: FieldType, label: string ): BookField {
	const metaKey = META_PREFIX + name;
	return {
		name,
		metaKey,
		type,
		label,
		help: '',
		template: '',
		searchable: false,
	};
}

/** For reading without a site. A test holds these to src/book/fields.php. */
export const DEFAULT_FIELDS = [
	field( 'title', 'text', 'Book title' ),
	field( 'author', 'text', 'Author' ),
	field( 'rating', 'rating', 'Rating' ),
	field( 'length', 'pages', 'Pages' ),
	field( 'isbn', 'isbn', 'ISBN' ),
	field( 'series', 'series', 'Series' ),
	field( 'series_position', 'position', 'Number in series' ),
	field( 'publisher', 'text', 'Publisher' ),
	field( 'format', 'text', 'Format' ),
	field( 'year', 'year', 'First published' ),
	field( 'finished', 'date', 'Date finished' ),
	field( 'goodreads_url', 'url', 'Goodreads link' ),
	field( 'buy_url', 'url', 'Shop link' ),
	field( 'cover_url', 'url', 'Cover image link' ),
	field( 'status', 'status', 'Reading status' ),
	field( 'earlier_reads', 'dates', 'Earlier reads' ),
	field( 'duration', 'duration', 'Duration' ),
	field( 'narrator', 'text', 'Narrator' ),
	field( 'contributors', 'text', 'Contributors' ),
	field( 'source', 'text', 'Source' ),
	field( 'content_warnings', 'text', 'Content warnings' ),
	field( 'cover_id', 'image', 'Cover image' ),
];

interface PostsRoute {
	schema?: {
		properties?: {
			meta?: { properties?: Record< string, { title?: string } > };
		};
	};
}

/**
 * The fields that a site has, with those that its plugins add. The schema does
 * not name a field's type, so an added one is read as text for the site to check.
 *
 * @param site The site to ask.
 */
export async function fetchFields( site: Destination ): Promise< BookField[] > {
	const route = ( await site.transport(
		'/wp/v2/posts',
		'OPTIONS'
	) ) as PostsRoute;
	const fields = Object.entries(
		route.schema?.properties?.meta?.properties ?? {}
	)
		.filter( ( [ key ] ) => key.startsWith( META_PREFIX ) )
		.map( ( [ key, { title } ] ) => {
			const name = key.slice( META_PREFIX.length );
			return (
				DEFAULT_FIELDS.find( ( known ) => known.name === name ) ??
				field( name, 'text', title || name )
			);
		} );

	if ( fields.length === 0 ) {
		throw new Error( 'Flyleaf is not the active theme on that site.' );
	}
	return fields;
}
