/**
 * Keeps the list's state in the URL, for Back, a reload and a bookmark. A malformed value counts as absent.
 */
import type { Filter } from '@wordpress/dataviews/wp';

import type { Criteria, NamedView } from '../../settings';

export interface ListState {
	/** The ID of the open view. */
	viewId: string;
	criteria: Criteria;
	page: number;
}

/** These are filtered by a list of choices, and no others are. */
const LIST_FIELDS = [
	'status',
	'post.status',
	'post.category',
	'post.post_tag',
];

const LIST_OPERATORS = [ 'isAny', 'isNone' ];
const OPERATORS = [
	'is',
	'contains',
	'greaterThanOrEqual',
	'lessThanOrEqual',
	'afterInc',
	'beforeInc',
];

// The URL has only what differs from the open view. The first view is the default.
export function toParams(
	state: ListState,
	views: NamedView[]
): Record< string, string | null > {
	const view = findView( views, state.viewId );
	const own = criteriaParams( view.criteria );
	const changed = Object.entries( criteriaParams( state.criteria ) ).map(
		( [ name, value ] ) => [ name, value === own[ name ] ? null : value ]
	);

	return {
		view: view === views[ 0 ] ? null : view.id,
		...Object.fromEntries( changed ),
		paged: state.page > 1 ? String( state.page ) : null,
	};
}

export function fromParams(
	read: ( name: string ) => string | null,
	views: NamedView[]
): ListState {
	const { id, criteria } = findView( views, read( 'view' ) );
	const order = read( 'order' );
	const page = read( 'paged' ) ?? '';

	return {
		viewId: id,
		criteria: {
			search: read( 'search' ) ?? criteria.search,
			filters: parseFilters( read( 'filters' ) ) ?? criteria.filters,
			sort: {
				field: read( 'orderby' ) || criteria.sort.field,
				direction:
					order === 'asc' || order === 'desc'
						? order
						: criteria.sort.direction,
			},
		},
		page: /^[1-9]\d{0,5}$/.test( page ) ? Number( page ) : 1,
	};
}

export function findView( views: NamedView[], id: string | null ): NamedView {
	return views.find( ( view ) => view.id === id ) ?? views[ 0 ];
}

export function isSameCriteria( one: Criteria, other: Criteria ): boolean {
	return (
		JSON.stringify( criteriaParams( one ) ) ===
		JSON.stringify( criteriaParams( other ) )
	);
}

function criteriaParams( {
	search,
	filters,
	sort,
}: Criteria ): Record< string, string > {
	return {
		search,
		filters: JSON.stringify( filters, [ 'field', 'operator', 'value' ] ),
		orderby: sort.field,
		order: sort.direction,
	};
}

function parseFilters( json: string | null ): Filter[] | undefined {
	try {
		const filters: unknown = JSON.parse( json ?? '' );
		return Array.isArray( filters ) && filters.every( isFilter )
			? filters
			: undefined;
	} catch {
		return undefined;
	}
}

// A filter that has just been added has no value yet, and a range may lack a bound.
function isFilter( filter: unknown ): filter is Filter {
	const { field, operator, value } = Object( filter );
	const isPlain = ( item: unknown ) =>
		typeof item === 'string' || typeof item === 'number';
	const isListOf = ( test: ( item: unknown ) => boolean ) =>
		value === undefined ||
		( Array.isArray( value ) && value.every( test ) );

	if ( LIST_FIELDS.includes( field ) ) {
		return LIST_OPERATORS.includes( operator ) && isListOf( isPlain );
	}
	return (
		typeof field === 'string' &&
		( operator === 'between'
			? isListOf( ( bound ) => bound === null || isPlain( bound ) )
			: OPERATORS.includes( operator ) &&
				( value === undefined || isPlain( value ) ) )
	);
}
