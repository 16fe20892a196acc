/**
 * Works out the first page as class-page.php and main-query.php do.
 */
import { MOST_PER_PAGE, readPerPage } from '../loop-settings';
import { isKnownPreset } from '../preset-control';
import {
	isHome,
	pageLoops,
	postOf,
	type Loop,
	type Place,
	type Select,
} from './page-loops';
import { previewedPosts, type PreviewQuery } from './posts';

// The query that previews a loop, given the loops before it.
export function planPreview(
	select: Select,
	target: Loop,
	place: Place
): PreviewQuery {
	const onPage = pageLoops( select );
	const position = onPage.findIndex(
		( { clientId } ) => clientId === target.clientId
	);
	const loops = position < 0 ? [ target ] : onPage;
	const excluding = loops.map(
		( { query, settings } ) =>
			!! query.inherit && !! settings.excludeDisplayed
	);
	const pageSize = loops.reduce( ( sum, loop ) => sum + share( loop ), 0 );

	const postId = postOf( place );
	const shown = postId ? [ postId ] : [];
	const mainExcluded: number[] = [];
	const inheritedPosts: number[] = [];
	let taken = 0;

	const queryOf = ( loop: Loop ): PreviewQuery =>
		loop.query.inherit
			? {
					...inheritedQuery( place ),
					offset: share( loop ) ? taken : 0,
					perPage: Math.min(
						share( loop ) ||
							Math.max( pageSize, readingSetting( loop ) ),
						MOST_PER_PAGE
					),
					...without( mainExcluded ),
				}
			: {
					...ownQuery( loop, postId ),
					...without( loop.settings.excludeDisplayed ? shown : [] ),
				};

	const dependsOnOthers =
		target.query.inherit || target.settings.excludeDisplayed;
	const earlier = dependsOnOthers
		? loops.slice( 0, Math.max( 0, position ) )
		: [];

	for ( const [ index, loop ] of earlier.entries() ) {
		const posts = previewedPosts( select, queryOf( loop ), postId );
		if ( ! loop.query.inherit && excluding.includes( true, index ) ) {
			mainExcluded.push(
				...posts.filter( ( id ) => ! inheritedPosts.includes( id ) )
			);
		} else if ( loop.query.inherit ) {
			inheritedPosts.push( ...posts );
		}
		shown.push( ...posts );
		taken += share( loop );
	}

	return queryOf( target );
}

// How many of the template's posts a loop takes. With no share it sees the whole page.
function share( loop: Loop ): number {
	const { perPage, excludeDisplayed, hideOnPaged } = loop.settings;
	if ( ! loop.query.inherit ) {
		return 0;
	}

	return (
		readPerPage( perPage ) ??
		( excludeDisplayed || hideOnPaged ? readingSetting( loop ) : 0 )
	);
}

// The editor keeps an inherited loop's `query.perPage` at the Reading setting.
function readingSetting( { query }: Loop ) {
	return readPerPage( query.perPage ) ?? MOST_PER_PAGE;
}

// A loop keeps its filters when it is switched to the template's query, but the site ignores them.
function inheritedQuery( place: Place ): PreviewQuery {
	return {
		inherit: true,
		postType: 'post',
		order: 'desc',
		orderBy: 'date',
		stickyFirst: isHome( place ),
	};
}

function ownQuery(
	{ query: { preset, ...query } }: Loop,
	postId?: number
): PreviewQuery {
	return {
		...query,
		stickyFirst: ! query.sticky,
		...( isKnownPreset( preset ) && { preset, presetPost: postId } ),
	};
}

function without( ids: number[] ): PreviewQuery {
	return ids.length ? { excludeShown: [ ...new Set( ids ) ] } : {};
}
