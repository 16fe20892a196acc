import { store as coreStore } from '@wordpress/core-data';

import type { LoopQuery, TaxQuery } from '../loop-query';
import type { Select } from './page-loops';

/** Post Template forwards unknown keys to the REST API. */
export interface PreviewQuery extends LoopQuery {
	presetPost?: number;
	stickyFirst?: boolean;
	excludeShown?: number[];
}

// Empty while loading. This builds the same request as Post Template, so core-data fetches it only once.
export function getPreviewPostIds(
	select: Select,
	query: PreviewQuery,
	postId?: number
): number[] {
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

	const posts = select( coreStore ).getEntityRecords< { id: number } >(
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
		}
	);

	return posts?.map( ( { id } ) => id ) ?? [];
}

function termFilters( select: Select, type: string, taxQuery: TaxQuery ) {
	const taxonomies = select( coreStore ).getEntityRecords< {
		slug: string;
		rest_base: string;
	} >( 'root', 'taxonomy', { type, per_page: -1, context: 'view' } );
	const { include = taxQuery, exclude = {} } = taxQuery as Record<
		string,
		TaxQuery
	>;

	return Object.fromEntries(
		( taxonomies ?? [] ).flatMap( ( { slug, rest_base: name } ) => [
			[ name, include[ slug ] ],
			[ `${ name }_exclude`, exclude[ slug ] ],
		] )
	);
}
