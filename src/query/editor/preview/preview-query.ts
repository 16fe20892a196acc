/**
 * Builds the REST query that previews a loop's first page. Mirrors src/query's PHP;
 * both must pass tests/fixtures/loop-previews.json.
 */
import { mergeQuery, parseRating } from '../loop-query';
import { MAX_PREVIEW_POSTS, parsePerPage } from '../loop-settings';
import { isKnownPreset } from '../preset-control';
import {
	isHome,
	getPageLoops,
	contextPostId,
	type Loop,
	type LoopContext,
	type Select,
} from './page-loops';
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
	const excludesFromMain = loops.map(
		( { query, settings } ) =>
			!! query.inherit && !! settings.excludeDisplayed
	);
	const pageSize = loops.reduce(
		( sum, loop ) => sum + sliceSize( loop ),
		0
	);

	const postId = contextPostId( context );
	const shown = postId ? [ postId ] : [];
	const mainExcluded: number[] = [];
	const inheritedPosts: number[] = [];
	let offset = 0;

	const queryFor = ( loop: Loop ): PreviewQuery =>
		loop.query.inherit
			? {
					...inheritedQuery( context ),
					offset: sliceSize( loop ) ? offset : 0,
					perPage: Math.min(
						sliceSize( loop ) ||
							Math.max( pageSize, defaultPerPage( loop ) ),
						MAX_PREVIEW_POSTS
					),
					...excludeParam( mainExcluded ),
				}
			: {
					...ownQuery( loop, postId ),
					...excludeParam(
						loop.settings.excludeDisplayed ? shown : []
					),
				};

	const dependsOnOthers =
		target.query.inherit || target.settings.excludeDisplayed;
	const earlier = dependsOnOthers
		? loops.slice( 0, Math.max( 0, position ) )
		: [];

	for ( const [ index, loop ] of earlier.entries() ) {
		const posts = getPreviewPostIds( select, queryFor( loop ), postId );
		if (
			! loop.query.inherit &&
			excludesFromMain.includes( true, index )
		) {
			mainExcluded.push(
				...posts.filter( ( id ) => ! inheritedPosts.includes( id ) )
			);
		} else if ( loop.query.inherit ) {
			inheritedPosts.push( ...posts );
		}
		shown.push( ...posts );
		offset += sliceSize( loop );
	}

	return queryFor( target );
}

// How many of the main query's posts a loop takes. With 0 it shows the whole page.
function sliceSize( loop: Loop ): number {
	const { perPage, excludeDisplayed, hideOnPaged } = loop.settings;
	if ( ! loop.query.inherit ) {
		return 0;
	}

	return (
		parsePerPage( perPage ) ??
		( excludeDisplayed || hideOnPaged ? defaultPerPage( loop ) : 0 )
	);
}

// The editor keeps an inherited loop's `query.perPage` at the Reading setting.
function defaultPerPage( { query }: Loop ) {
	return parsePerPage( query.perPage ) ?? MAX_PREVIEW_POSTS;
}

// Starts afresh: an inherited loop may still store filters, but the site ignores them.
function inheritedQuery( context: LoopContext ): PreviewQuery {
	return {
		inherit: true,
		postType: 'post',
		order: 'desc',
		orderBy: 'date',
		stickyFirst: isHome( context ),
	};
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
			reviewsOnly: !! query.reviewsOnly || undefined,
		} ),
		stickyFirst: ! query.sticky,
		...( isKnownPreset( preset ) && { preset, presetPost: postId } ),
	};
}

function excludeParam( ids: number[] ): PreviewQuery {
	return ids.length ? { excludeShown: [ ...new Set( ids ) ] } : {};
}
