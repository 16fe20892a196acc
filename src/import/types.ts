import type { Book } from '../book/model/book';

export type Source = 'goodreads' | 'storygraph' | 'flyleaf';

export type DateOrder = 'dmy' | 'mdy';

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
	/** False if the book's title only repeats the post's. */
	hasBookTitle: boolean;
}

/** One parsed row of an export file. It never holds private notes. */
export interface ImportRow {
	/** The row's number as a spreadsheet shows it. */
	line: number;
	/** The book's id at the source, if the file has one. */
	sourceId: string | null;
	/** Valid values by field name. */
	book: Book & { title: string };
	/** Whether it is selected for import by default. */
	selected: boolean;
	/** Why it is not selected, as shown to the user. */
	skipReason: string | null;
	/** `YYYY-MM-DD`, with ` HH:MM:SS` where known, in the site's time zone. */
	date: string | null;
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
}
