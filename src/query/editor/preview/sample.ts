/**
 * A template or a pattern has no post, author or series of its own, so its loops borrow one of the site's.
 */
import { store as coreStore } from '@wordpress/core-data';

import type { LoopQuery } from '../attributes';
import { isKnownPreset } from '../preset-control';
import { contextPostId, isHome } from './page-loops';
import type { LoopContext, Select } from './page-loops';
import type { PreviewQuery } from './posts';

interface Sample {
	/** The post that stands in for the one being viewed. */
	postId?: number;
	/** What it changes in the loop's query. Undefined while loading. */
	query?: PreviewQuery;
}

/** The presets that start from a post, and the taxonomy whose largest term has a good one. */
export const RELATED_PRESETS: Record< string, string | null > = {
	'more-by-author': 'flyleaf_author',
	'rest-of-series': 'flyleaf_series',
	'related-by-genre': null,
};

/** The presets that list much the same books as a template. */
const TEMPLATE_PRESETS: Record< string, string > = {
	'taxonomy-flyleaf_author': 'more-by-author',
	'taxonomy-flyleaf_series': 'rest-of-series',
};

/** Shows the loop's design on a site that has no two related books. */
const LATEST_REVIEWS: PreviewQuery = {
	preset: undefined,
	reviewsOnly: true,
	perPage: 4,
};

// The preset to preview with a sample, if a loop needs one.
export function samplePreset(
	{ inherit, preset = '', postType = 'post' }: LoopQuery,
	context: LoopContext
): string | undefined {
	if ( inherit ) {
		return TEMPLATE_PRESETS[ context.templateSlug ?? '' ];
	}

	// The home page has no post on the site either.
	const lacksPost = ! contextPostId( context ) && ! isHome( context );
	const isRelated = isKnownPreset( preset ) && preset in RELATED_PRESETS;

	return lacksPost && isRelated && postType === 'post' ? preset : undefined;
}

export function getSample( select: Select, preset: string ): Sample {
	const taxonomy = RELATED_PRESETS[ preset ];
	const postId = taxonomy ? getPostOfLargestTerm( select, taxonomy ) : null;
	if ( postId === undefined ) {
		return {};
	}

	return postId
		? { postId, query: { preset, presetPost: postId } }
		: { query: LATEST_REVIEWS };
}

// The newest post of the largest term. Undefined while loading, and null if no term has two posts.
function getPostOfLargestTerm( select: Select, taxonomy: string ) {
	const term = getFirst( select, 'taxonomy', taxonomy, {
		orderby: 'count',
		order: 'desc',
	} );
	if ( ! term || term.count < 2 ) {
		return term && null;
	}

	const post = getFirst( select, 'postType', 'post', {
		[ taxonomy ]: term.id,
	} );
	return post && post.id;
}

// Undefined while loading, and null if there is none or the request failed.
function getFirst( select: Select, kind: string, name: string, query: object ) {
	const { getEntityRecords, hasFinishedResolution } = select( coreStore );
	const args = [
		kind,
		name,
		{ ...query, per_page: 1, context: 'view' },
	] as const;
	const records = getEntityRecords< { id: number; count: number } >(
		...args
	);

	return hasFinishedResolution( 'getEntityRecords', [ ...args ] )
		? ( records?.[ 0 ] ?? null )
		: undefined;
}
