import { READ, STATUSES } from '../../book/model/status';

type RatingCompare = 'exactly' | 'at-least';

/** Term ids by taxonomy. Newer versions of WordPress nest them under `include` and `exclude`. */
export type TaxQuery = Record< string, number[] | Record< string, number[] > >;

/** The parts of a Query Loop's `query` attribute that the theme reads. */
export interface LoopQuery {
	inherit?: boolean;
	postType?: string;
	perPage?: number | string | null;
	offset?: number | string;
	order?: string;
	orderBy?: string;
	author?: string;
	search?: string;
	/** Empty or missing means "include". */
	sticky?: string;
	exclude?: number[];
	excludeCurrent?: boolean | null;
	parents?: number[];
	format?: string[];
	pages?: number | string;
	taxQuery?: TaxQuery | null;
	preset?: string;
	reviewsOnly?: boolean;
	bookRating?: number | string;
	bookRatingCompare?: RatingCompare;
	bookStatus?: string;
	/** `YYYY` or `YYYY-MM`. */
	bookFinished?: number | string;
}

// A key set to `undefined` is removed, so it reaches neither the markup nor the REST API.
export function mergeQuery( query: LoopQuery, changes: LoopQuery ): LoopQuery {
	return Object.fromEntries(
		Object.entries( { ...query, ...changes } ).filter(
			( [ , value ] ) => value !== undefined
		)
	);
}

// Reads either form of a `taxQuery`.
export function splitTaxQuery( taxQuery: TaxQuery ) {
	const { include = taxQuery, exclude = {} } = taxQuery as Record<
		string,
		TaxQuery
	>;
	return { include, exclude };
}

export function isOwnQueryOfPosts( { inherit, postType = 'post' }: LoopQuery ) {
	return ! inherit && postType === 'post';
}

// Returns undefined, meaning any rating, unless the value is a number from 1 to 5.
export function parseRating( { bookRating }: LoopQuery ): number | undefined {
	const rating = Number( bookRating );
	return rating >= 1 && rating <= 5 ? rating : undefined;
}

// Returns undefined, meaning any status, unless the value is one.
export function parseStatus( { bookStatus }: LoopQuery ): string | undefined {
	return [ READ, ...STATUSES ].find( ( status ) => status === bookStatus );
}

// Returns undefined, meaning any time, unless the value is a year or a month of one. Mirrors periods.php.
export function parsePeriod( value: unknown ): string | undefined {
	const text = typeof value === 'object' ? '' : String( value );
	return /^[1-9]\d{3}(-(0[1-9]|1[0-2]))?$/.test( text ) ? text : undefined;
}

/** The `flyleafLoop` attribute. See docs/developers/extending.md. */
export interface LoopSettings {
	perPage?: number;
	hideOnPaged?: boolean;
	excludeDisplayed?: boolean;
	hideWhenEmpty?: boolean;
}

export interface LoopAttributes {
	query?: LoopQuery;
	enhancedPagination?: boolean;
	flyleafLoop?: LoopSettings;
}

/** The REST API's `per_page` limit, and so the preview's. */
export const MAX_PREVIEW_POSTS = 100;

// Drops settings that are off, and the whole attribute when all are.
export function mergeSettings(
	settings: LoopSettings,
	changes: LoopSettings
): LoopSettings | undefined {
	const enabled = Object.entries( { ...settings, ...changes } ).filter(
		( [ , value ] ) => value
	);

	return enabled.length ? Object.fromEntries( enabled ) : undefined;
}

// Returns undefined, meaning the Reading setting, unless the value is a number of 1 or more.
export function parsePerPage( value: unknown ): number | undefined {
	return Number( value ) >= 1 ? Math.floor( Number( value ) ) : undefined;
}
