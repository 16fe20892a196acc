/** See class-rating-symbol.php. */
export interface RatingSymbol {
	name: string;
	label: string;
	character: string;
	path: string;
	css: string;
	/** Each rating in words, such as "4.5 hearts". */
	words: Record< number, string >;
}

declare global {
	/** See `symbols_for_scripts()` in PHP. */
	var flyleafRatingSymbols: {
		all: Record< string, RatingSymbol >;
		saved: string;
	};
}

export const ratingSymbols = () => globalThis.flyleafRatingSymbols.all;

/** The site's symbol when this page was loaded. */
export const savedSymbol = () =>
	ratingSymbols()[ globalThis.flyleafRatingSymbols.saved ];
