import { store as coreStore } from '@wordpress/core-data';

import { splitTaxQuery, type LoopQuery, type TaxQuery } from '../attributes';
import type { Select } from './page-loops';

/** Post Template forwards unknown keys to the REST API. */
export interface PreviewQuery extends LoopQuery {
	presetPost?: number;
	stickyFirst?: boolean;
	excludeShown?: number[];
}

// Empty while loading.
export function getPreviewPostIds(
	select: Select,
	query: PreviewQuery,
	postId?: number
): number[] {
	const posts = select( coreStore ).getEntityRecords< { id: number } >(
		...postsRequest( select, query, postId )
	);

	return posts?.map( ( { id } ) => id ) ?? [];
}

// How many posts a loop has on all its pages. Undefined while loading.
export function getPreviewTotal(
	select: Select,
	query: PreviewQuery,
	postId?: number
): number | undefined {
	const { getEntityRecords, getEntityRecordsTotalItems } =
		select( coreStore );
	const request = postsRequest( select, query, postId );
	const total = getEntityRecords( ...request )
		? getEntityRecordsTotalItems( ...request )
		: null;
	// An inherited loop's offset is only its place on the page.
	const skipped = query.inherit ? 0 : Number( query.offset ) || 0;

	return total === null ? undefined : Math.max( 0, total - skipped );
}

// The same request as Post Template makes, so core-data fetches it only once.
function postsRequest( select: Select, query: PreviewQuery, postId?: number ) {
	const {
		postType = 'post',
		perPage,
		offset,
		orderBy,
		author,
		search,
		exclude,
		excludeCurrent,
		sticky,
		inherit,
		taxQuery,
		parents,
		pages,
		format,
		...rest
	} = query;
	const filters = {
		per_page: perPage,
		author,
		search,
		exclude: ( exclude ?? [] ).concat(
			excludeCurrent && postId ? postId : []
		),
		parent: parents,
		format,
		...( taxQuery && termFilters( select, postType, taxQuery ) ),
	};

	return [
		'postType',
		postType,
		{
			offset: offset || 0,
			orderby: orderBy,
			...Object.fromEntries(
				Object.entries( filters ).filter( ( [ , value ] ) =>
					Array.isArray( value ) ? value.length : value
				)
			),
			...( ( sticky === 'only' || sticky === 'exclude' ) && {
				sticky: sticky === 'only',
			} ),
			...( ( sticky === '' || sticky === 'ignore' ) && {
				ignore_sticky: sticky === 'ignore',
			} ),
			...rest,
		},
	] as const;
}

function termFilters( select: Select, type: string, taxQuery: TaxQuery ) {
	const taxonomies = select( coreStore ).getEntityRecords< {
		slug: string;
		rest_base: string;
	} >( 'root', 'taxonomy', { type, per_page: -1, context: 'view' } );
	const { include, exclude } = splitTaxQuery( taxQuery );

	return Object.fromEntries(
		( taxonomies ?? [] ).flatMap( ( { slug, rest_base: name } ) => [
			[ name, include[ slug ] ],
			[ `${ name }_exclude`, exclude[ slug ] ],
		] )
	);
}
