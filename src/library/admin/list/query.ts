/**
 * Converts a DataViews view to `wp/v2/posts` parameters. See rest/posts.php.
 */
import type { Filter, View } from '@wordpress/dataviews/wp';

import { isNumericType, type BookField } from '../../../book/model/field';
import { RATING_STEP } from '../../../book/model/parse';
import { REVIEW_FIELDS, TERM_KEYS } from '../../review';

const LISTED_STATUSES = [ 'publish', 'future', 'draft', 'pending', 'private' ];

export function toQuery( view: View, fields: BookField[] ) {
	const { page = 1, perPage = 20, filters = [], sort, search } = view;
	const filterValue = ( id: string ) =>
		filters.find( ( filter ) => filter.field === id )?.value;
	const statuses: string[] | undefined = filterValue( 'post.status' );
	const cover: string | undefined = filterValue( 'post.cover' );

	const libraryFilters: Record< string, object > = {};
	for ( const filter of filters ) {
		const field = fields.find( ( { name } ) => name === filter.field );
		if ( field && ( filter.value ?? '' ) !== '' ) {
			libraryFilters[ field.name ] = toConditions( field, filter );
		}
	}
	const sortField = fields.find( ( { name } ) => name === sort?.field );

	return {
		library: true,
		_fields: REVIEW_FIELDS,
		per_page: perPage,
		// Uses `offset` because a `page` past the end is an error, which leaves the old rows showing.
		offset: ( page - 1 ) * perPage,
		status: ( statuses?.length ? statuses : LISTED_STATUSES ).join(),
		orderby: sort?.field === 'post.title' ? 'title' : 'date',
		order: sort?.direction ?? 'desc',
		...( search?.trim() && { search: search.trim() } ),
		...( sortField && { libraryOrderby: sortField.name } ),
		...( cover && { libraryCover: cover !== 'missing' } ),
		...( Object.keys( libraryFilters ).length > 0 && { libraryFilters } ),
		...termParams( filters ),
	};
}

function termParams( filters: Filter[] ) {
	const params: Record< string, unknown > = {};

	for ( const [ taxonomy, key ] of Object.entries( TERM_KEYS ) ) {
		const { operator, value: terms } =
			filters.find( ( { field } ) => field === `post.${ taxonomy }` ) ??
			{};
		if ( terms?.length ) {
			// As on the site, a genre includes its subcategories.
			params[ operator === 'isNone' ? `${ key }_exclude` : key ] =
				taxonomy === 'category'
					? { terms, include_children: true }
					: terms;
		}
	}
	return params;
}

function toConditions( field: BookField, { operator, value }: Filter ) {
	if ( operator === 'contains' ) {
		return { contains: value };
	}
	if ( operator === 'isAny' ) {
		return value.length ? { in: value } : {};
	}
	if ( value === 'none' ) {
		return operator === 'is' ? { empty: true } : {};
	}

	// As in a Query Loop, four stars are 4 to 4.75.
	const upperBound =
		field.type === 'rating' ? value + 1 - RATING_STEP : value;
	switch ( operator ) {
		case 'between':
			return range( field, value[ 0 ], value[ 1 ] );
		case 'greaterThanOrEqual':
		case 'afterInc':
			return range( field, value, undefined );
		case 'lessThanOrEqual':
		case 'beforeInc':
			return range( field, undefined, upperBound );
		default:
			return range( field, value, upperBound );
	}
}

// Omits a bound that is not filled in yet.
function range( { type }: BookField, min: unknown, max: unknown ) {
	const pattern = isNumericType( type )
		? /^-?\d{1,15}(\.\d+)?$/
		: /^\d{4}-\d\d-\d\d$/;

	return Object.fromEntries(
		Object.entries( { min, max } ).filter( ( [ , bound ] ) =>
			pattern.test( String( bound ) )
		)
	);
}
