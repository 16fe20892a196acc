/** One row of the list. */
export interface Option {
	id: string;
	kind: 'book' | 'author' | 'series' | 'all';
	/** The title or the name, split where the search matches. */
	parts: { text: string; isMatch: boolean }[];
	detail: string;
	rating?: string;
	ratingLabel?: string;
	/** "See all results" has none: it submits the form. */
	url?: string;
}

/** The state of one search box. search-box.php gives it its first value. */
export interface Box {
	/** The id of its list. */
	id: string;
	isOpen: boolean;
	options: Option[];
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
		| 'partial'
		| 'corrected'
		| 'count',
		string
	>;
}
