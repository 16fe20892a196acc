/**
 * Builds the REST query that previews a loop's first page. Mirrors src/query's PHP;
 * both must pass tests/fixtures/loop-previews.json.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';

import {
	mergeQuery,
	parsePeriod,
	parseRating,
	parseStatus,
	MAX_PREVIEW_POSTS,
	parsePerPage,
} from '../attributes';
import { isKnownPreset } from '../preset-control';
import { contextPostId, getPageLoops, isHome } from './page-loops';
import type { Loop, LoopContext, Select } from './page-loops';
import { getPreviewPostIds, type PreviewQuery } from './posts';

// Replays the loops before the target, to find its offset and the posts that it must exclude.
export function buildPreviewQuery(
	select: Select,
	target: Loop,
	context: LoopContext
): PreviewQuery {
	const onPage = getPageLoops( select );
	const position = onPage.findIndex(
		( { clientId } ) => clientId === target.clientId
	);
	const loops = position < 0 ? [ target ] : onPage;
	const lastExcluding = loops.findLastIndex(
		( { query, settings } ) => query.inherit && settings.excludeDisplayed
	);
	const pageSize = loops.map( sliceSize ).reduce( ( a, b ) => a + b );

	const postId = contextPostId( context );
	const shown = postId ? [ postId ] : [];
	const mainExcluded: number[] = [];
	const inherited: number[] = [];
	let offset = 0;

	function queryFor( loop: Loop ): PreviewQuery {
		if ( ! loop.query.inherit ) {
			const excluded = loop.settings.excludeDisplayed ? shown : [];
			return { ...ownQuery( loop, postId ), ...excludeParam( excluded ) };
		}

		const slice = sliceSize( loop );
		const perPage = slice || Math.max( pageSize, defaultPerPage( loop ) );
		// Start afresh: an inherited loop may still store filters, but the site ignores them.
		return {
			inherit: true,
			postType: 'post',
			order: 'desc',
			orderBy: 'date',
			stickyFirst: isHome( context ),
			offset: slice ? offset : 0,
			perPage: Math.min( perPage, MAX_PREVIEW_POSTS ),
			...excludeParam( mainExcluded ),
		};
	}

	const dependsOnOthers =
		target.query.inherit || target.settings.excludeDisplayed;

	for ( let index = 0; dependsOnOthers && index < position; index++ ) {
		const loop = loops[ index ];
		const ids = getPreviewPostIds( select, queryFor( loop ), postId );
		if ( loop.query.inherit ) {
			inherited.push( ...ids );
		} else if ( index < lastExcluding ) {
			const others = ids.filter( ( id ) => ! inherited.includes( id ) );
			mainExcluded.push( ...others );
		}
		shown.push( ...ids );
		offset += sliceSize( loop );
	}

	return queryFor( target );
}

// How many of the main query's posts a loop takes. With 0 it shows the whole page.
function sliceSize( loop: Loop ): number {
	const { perPage, excludeDisplayed, hideOnPaged } = loop.settings;
	const implied =
		excludeDisplayed || hideOnPaged ? defaultPerPage( loop ) : 0;

	return loop.query.inherit ? ( parsePerPage( perPage ) ?? implied ) : 0;
}

// The editor keeps an inherited loop's `query.perPage` at the Reading setting.
function defaultPerPage( { query }: Loop ) {
	return parsePerPage( query.perPage ) ?? MAX_PREVIEW_POSTS;
}

function ownQuery(
	{ query: { preset, ...query } }: Loop,
	postId?: number
): PreviewQuery {
	return {
		// The site ignores invalid values, but the REST API would answer 400.
		...mergeQuery( query, {
			bookRating: parseRating( query ),
			bookRatingCompare:
				query.bookRatingCompare === 'at-least' ? 'at-least' : undefined,
			bookStatus: parseStatus( query ),
			bookFinished: parsePeriod( query.bookFinished ),
			reviewsOnly: !! query.reviewsOnly || undefined,
		} ),
		stickyFirst: ! query.sticky,
		...( isKnownPreset( preset ) && { preset, presetPost: postId } ),
	};
}

function excludeParam( ids: number[] ): PreviewQuery {
	return ids.length ? { excludeShown: [ ...new Set( ids ) ] } : {};
}

// The posts of the loops above a block, if the last of them shows on the first page only.
export function getFirstPagePosts(
	select: Select,
	clientId: string,
	context: LoopContext
): number[] {
	const order = select( blockEditorStore ).getClientIdsWithDescendants();
	const above = getPageLoops( select ).filter(
		( loop ) => order.indexOf( loop.clientId ) < order.indexOf( clientId )
	);

	return ( above.at( -1 )?.settings.hideOnPaged ? above : [] ).flatMap(
		( loop ) =>
			getPreviewPostIds(
				select,
				buildPreviewQuery( select, loop, context ),
				contextPostId( context )
			)
	);
}
