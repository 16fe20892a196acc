/**
 * What the server says about the site and its posts, and what the owner answers.
 */
import { __, sprintf } from '@wordpress/i18n';

import type { Book } from '../../book/model/book';
import type { BookField, FieldValue } from '../../book/model/field';

/** A post that may be a review. Mirrors `Reader::preview_row()` in PHP. */
export interface Finding {
	postId: number;
	/** A plugin's name, or `meta`, `text` or `unfinished`. */
	source: string;
	/** Values for the fields that are empty. */
	book: Book;
	sure: boolean;
	/** The values that the post has already, and keeps. */
	kept: Book;
	genres: string[];
	/** The owner's words that the values came from. */
	words: string[];
	doubts: string[];
	/** What could not be read. */
	notes: string[];
	/** Whether its title could have the author first or last. */
	needsOrder: boolean;
	postTitle: string;
	postType: string;
	link: string | null;
}

/** What the owner can correct. */
export type Values = Pick< Finding, 'book' | 'genres' >;

/** A finding as the owner approved it. */
export interface Approved extends Values {
	postId: number;
	/** The owner's word that a plugin's review may become a post. */
	makePost: boolean;
}

export interface PostOutcome {
	postId: number;
	result: 'adopted' | 'restored' | 'unchanged' | 'failed';
	message: string | null;
}

/** A meta key that no plugin's reader knows, with a guess at what it holds. */
export interface MetaKey {
	key: string;
	count: number;
	examples: string[];
	field: string | null;
	scale: number;
}

export interface MappedKey {
	key: string;
	/** A field's name or `genres`. Empty for a key that is left out. */
	field: string;
	/** What a rating is out of. */
	scale: number;
}

export type Order = 'title-first' | 'author-first';

/** What the owner has said about the site. */
export interface Answers {
	mapping: MappedKey[];
	order?: Order;
}

export interface Adoption {
	adoptionId: string;
	count: number;
}

interface Settings {
	/** From the last run. */
	answers: Answers;
	hasPosts: boolean;
	/** What the owner knows each plugin as, by its name as a source. */
	sources: Partial< Record< string, string > >;
}

declare global {
	interface Window {
		flyleafAdopt: Settings;
	}
}

/** See assets.php. */
export const settings = window.flyleafAdopt;

export function isPost( { postType }: Finding ): boolean {
	return postType === 'post';
}

export function postTitle( finding: Finding ): string {
	return finding.postTitle || __( '(no title)', 'flyleaf' );
}

// Says where a finding's values came from, unless that is the post's own words.
export function describeSource( { source }: Finding ): string | undefined {
	const plugin = settings.sources[ source ];
	if ( plugin ) {
		/* translators: %s: A plugin's name. */
		return sprintf( __( 'From %s', 'flyleaf' ), plugin );
	}
	return {
		meta: __( 'From custom fields', 'flyleaf' ),
		unfinished: __( 'Left unfinished last time', 'flyleaf' ),
	}[ source ];
}

export function withValue(
	values: Values,
	{ name }: BookField,
	value: FieldValue
): Values {
	return { ...values, book: { ...values.book, [ name ]: value } };
}
