export type RatingCompare = 'exactly' | 'at-least';

/** The parts of a Query Loop's `query` attribute that the theme reads. */
export interface LoopQuery {
	inherit?: boolean;
	postType?: string;
	reviewsOnly?: boolean;
	bookRating?: number | string;
	bookRatingCompare?: RatingCompare;
}

// A key set to `undefined` is removed, so it reaches neither the markup nor the REST API.
export function changeQuery( query: LoopQuery, changes: LoopQuery ): LoopQuery {
	return Object.fromEntries(
		Object.entries( { ...query, ...changes } ).filter(
			( [ , value ] ) => value !== undefined
		)
	);
}

export function isOwnQueryOfPosts( { inherit, postType = 'post' }: LoopQuery ) {
	return ! inherit && postType === 'post';
}

// As in book-filters.php, anything but a number from 1 to 5 means any rating.
export function readRating( { bookRating }: LoopQuery ): number | undefined {
	const rating = Number( bookRating );
	return rating >= 1 && rating <= 5 ? rating : undefined;
}
