/**
 * How an app's export is described.
 */
import { __, _x } from '@wordpress/i18n';

/** What a column can mean. Most are named after the book field that they fill. */
export type Role = keyof ReturnType< typeof roleLabels >;

/** Only an app's own export has these. Another table's IDs would clash with those of the next. */
const RESERVED_ROLES: Role[] = [ 'id', 'deleted' ];

export function roleLabels() {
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

/** Rewrites an app's cells as Goodreads would spell the value. Genres and shelves may be a list. */
export type Clean = ( ...cells: string[] ) => string | string[];

/** Describes one app's export. */
export interface Format {
	/** The name that the server stores. It must be in SOURCES, in schema.php. */
	source: string;
	name: string;
	/** A file is in this format if it has every column of any one of these lists. */
	signatures: string[][];
	/**
	 * Where each value is, title first. If a role that takes one value is listed twice, the second is a fallback.
	 * A list of columns gives its function several cells, and the file must have the first of them.
	 */
	columns: [ Role, string | string[], Clean? ][];
	/** Columns whose names would lead to a wrong guess. */
	neverGuess?: string[];
	/** The column of private notes, and what the next cell looks like, which shows if a short row has shifted. */
	notes?: { column: string; nextCell: RegExp };
	/** Where a reader finds the export. */
	help?: { url?: string; text: () => string };
	/** Reviews may be Markdown as well as HTML. */
	isMarkdown?: boolean;
	/** Cells are separated by tabs and never quoted. */
	isUnquoted?: boolean;
	/** The file includes private entries, and does not say which they are. */
	mayBePrivate?: boolean;
}
