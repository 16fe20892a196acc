/** From vocabulary() in text/vocabulary.php. */
export interface Vocabulary {
	articles: string[];
	small: string[];
	labels: string[];
	numbers: string[][];
}

export type NameField = 'author' | 'series';

interface Names {
	names: string[];
	/** By a name's number, where it is not what usualSlug() gives. */
	slugs: Record< number, string >;
	/** What comes before and after the slug in a name's address. */
	url: string[];
	/** The numbers of each book's names. */
	books: number[][];
}

/** From build_catalogue() in catalogue.php. Each list has an item for each book, in the order that settles ties. */
export interface Catalogue extends Record< NameField, Names > {
	/** Each post's id, less the one before it. */
	ids: number[];
	/** A line break comes before a subtitle. */
	titles: string[];
	/** In quarters of a star. */
	ratings: number[];
	positions: string[];
	ratingLabels: Record< number, string >;
	vocabulary: Vocabulary;
	/** Whether a plugin hides some reviews from visitors who are not logged in. */
	hasHidden: boolean;
}

/** A catalogue of the server's best matches, best first. */
export interface ServerAnswer extends Catalogue {
	correction: string | null;
	isPartial: boolean;
}

// Mirrors usual_slug(). PHP's strtolower() changes only ASCII.
export const usualSlug = ( name: string ) =>
	name
		.replace( /[A-Z]/g, ( letter ) => letter.toLowerCase() )
		.replace( /[ .]+/g, '-' );
