import type { Book } from '../book/model/book';

/** Where a file is from: the `source` of a format in read/formats. */
export type Source = string;

export type DateOrder = 'dmy' | 'mdy';

/** What an ID in a review's text stands for, or a term's details. row_schema() in PHP has the other keys. */
export interface Reference {
	kind: 'post' | 'term' | 'user';
	/** On the site that made the export. */
	id: number;
	sourceId?: string;
	book?: Book;
}

/** Post data that only Flyleaf's own export has. */
export interface PostDetails {
	/** The post's own title, as stored. */
	title: string;
	slug: string;
	status: string;
	excerpt: string;
	/** Each genre as its path of names, from the top. */
	genres: string[][];
	password: string;
	isSticky: boolean;
	allowsComments: boolean;
	/** The featured image's URL, or ''. */
	image: string;
	/** Whether that image is too wide to be a cover. */
	hasBanner: boolean;
	/** Whether the review was written on a Flyleaf site, and not imported from a service. */
	isHandWritten: boolean;
	/** Whether the book was read on an unknown date, and is being read again. */
	hasUndatedRead: boolean;
	/** False if the book's title only repeats the post's. */
	hasBookTitle: boolean;
	footnotes: { id: string; content: string }[];
	references: Reference[];
}

/** What a book is recognised by if it has no ID or ISBN. */
export interface BookName {
	title: string;
	author: string;
	/** Its number in a series, or ''. */
	position: string;
}

/** One parsed row of an export file. It never holds private notes. */
export interface ImportRow {
	/** The row's number as a spreadsheet shows it. */
	line: number;
	/** The book's id at the source, if the file has one. */
	sourceId: string | null;
	/** Valid values by field name. An image is its URL. */
	book: Book & { title: string };
	/** What an earlier version of Flyleaf made of the row, if that differs. */
	formerName?: BookName;
	/** Whether it is selected for import by default. */
	selected: boolean;
	/** Why it is not selected, as shown to the user. */
	skipReason: string | null;
	/** Set if the file marks it as private. It is then never published. */
	isPrivate?: true;
	/** `YYYY-MM-DD`, with ` HH:MM:SS` where known, in the site's time zone. */
	date: string | null;
	/** Each as its path of names. Flyleaf's own export has them in `post`. */
	genres: string[][];
	tags: string[];
	/** Block markup. */
	content: string;
	post: PostDetails | null;
	warnings: string[];
}

export interface ImportFile {
	source: Source;
	rows: ImportRow[];
	/** Warnings about the whole file. */
	warnings: string[];
	/** The names of the columns that are not imported. */
	ignoredColumns: string[];
}

/** The server's result for one row. */
export interface RowOutcome {
	line: number;
	result: 'created' | 'existing' | 'failed';
	postId: number | null;
	/** Why it failed, which value was left out, or that its post lacks its text. */
	message: string | null;
	/** Set if the post that it matched was made from other text. */
	textDiffers?: true;
	/** What happened, if its post had another reading status or an earlier date finished. */
	readingMessage?: string;
	/** Set if its post was brought up to date. */
	updated?: true;
}
