/** Some text, around what the search matches. */
export interface Marked {
	before: string;
	match?: string;
	after?: string;
}

/** One row of the list. */
export interface Option {
	kind: 'book' | 'author' | 'series' | 'all';
	/** A name, or a title and perhaps its subtitle. */
	name: Marked[];
	detail: string;
	rating?: number;
	ratingLabel?: string;
	/** "See all results" has none: it submits the form. */
	url?: string;
}

/** The state of one search box. search-box.php gives it its first value. */
export interface Box {
	isOpen: boolean;
	opensLeft?: boolean;
	activeId: string | null;
	/** A line above the list. */
	note: string;
	/** What screen readers hear. */
	status: string;
}

/** From configure_store() in search-box.php. */
export interface Config {
	homeUrl: string;
	catalogueUrl: string;
	isLoggedIn: boolean;
	text: Record<
		| 'author'
		| 'series'
		| 'separator'
		| 'seeAll'
		| 'none'
		| 'tooLong'
		| 'partial'
		| 'corrected'
		| 'count',
		string
	>;
}
