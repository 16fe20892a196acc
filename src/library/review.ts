import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';

import type { PostMeta } from '../book/model/field';
import { statusLabels } from '../book/model/status';

/** A row of the Library: a post record with the `REVIEW_FIELDS`. */
export interface Review {
	id: number;
	title: { raw: string };
	status: string;
	date: string;
	link: string;
	featured_media: number;
	categories: number[];
	tags: number[];
	meta: PostMeta;
	/** What the current user may do to this post. */
	flyleaf_can: { edit: boolean; publish: boolean; trash: boolean };
	/** The featured image's URL, or ''. */
	flyleaf_thumbnail: string;
	/** The URL of the cover in the media library, or ''. */
	flyleaf_cover: string;
}

/** Leaves out the content, which is slow to render. */
export const REVIEW_FIELDS =
	'id,title.raw,status,date,link,featured_media,categories,tags,meta,flyleaf_can,flyleaf_thumbnail,flyleaf_cover';

/** Genres are categories, and shelves are tags. The REST API has its own names for both. */
export const TERM_KEYS = { category: 'categories', post_tag: 'tags' } as const;

export type Taxonomy = keyof typeof TERM_KEYS;

export interface Term {
	id: number;
	/** Plain text. */
	name: string;
	/** How many of the user's reviews have it. */
	count: number;
}

export interface Terms extends Record< Taxonomy, Term[] > {
	/** The name of what each sorted shelf became, by the shelf's ID. */
	sorted?: Partial< Record< number, string > >;
}

export function reviewTitle( { title }: Pick< Review, 'title' > ): string {
	return decodeEntities( title.raw ) || __( '(no title)', 'flyleaf' );
}

// Names a post whose title is not at hand.
export function postLabel( postId: number ): string {
	/* translators: %d: A post's id. */
	return sprintf( __( 'Post %d', 'flyleaf' ), postId );
}

export function statusOptions() {
	return Object.entries( statusLabels() ).map( ( [ value, label ] ) => ( {
		value,
		label,
	} ) );
}
