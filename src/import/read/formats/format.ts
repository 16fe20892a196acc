/** What a column can mean. Most are named after the book field that they fill. */
export type Role =
	| 'title'
	| 'subtitle'
	| 'author'
	| 'author_inverted'
	| 'rating'
	| 'review'
	| 'finished'
	| 'reads'
	| 'added'
	| 'status'
	| 'genres'
	| 'shelves'
	| 'series'
	| 'series_position'
	| 'isbn'
	| 'length'
	| 'year'
	| 'publisher'
	| 'format'
	| 'duration'
	| 'narrator'
	| 'contributors'
	| 'source'
	| 'content_warnings'
	| 'spoiler'
	| 'private'
	| 'cover_url'
	| 'goodreads_url'
	| 'buy_url'
	| 'id'
	| 'deleted';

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
