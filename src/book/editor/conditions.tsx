/**
 * Hides a block that visitors would not see, until it is selected, and marks the tile of a post with no book.
 * See conditions.php and tile.php.
 */
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

import { hasClass } from './card-blocks';
import { getEditedPost, hasBook } from './edited-post';
import type { BlockEditProps, EditedPost, Select } from './edited-post';

/** A filter cannot give a block a class that depends on its post, so CSS looks for these after the block. */
export const HIDDEN_MARKER = 'flyleaf-marks-hidden';
const POST_MARKER = 'flyleaf-marks-post';

const ANY_POST = { per_page: 1, _fields: 'id', context: 'view' };

export function isConditional( { name, attributes }: BlockEditProps ) {
	return (
		name === 'core/post-terms' ||
		/\bflyleaf-(if-|unless-|book-tile)/.test( attributes.className ?? '' )
	);
}

export function Marker( { name, attributes, context }: BlockEditProps ) {
	const className = useSelect(
		( select ) => {
			if ( isHidden( select, { name, attributes, context } ) ) {
				return HIDDEN_MARKER;
			}

			const post = getEditedPost( select, context );
			const isTile = hasClass( attributes, 'flyleaf-book-tile' );
			return isTile && post && ! hasBook( post ) ? POST_MARKER : '';
		},
		[ name, attributes, context ]
	);

	return className ? <template className={ className } /> : null;
}

// With no post to go by, as in the Tile part, a block that depends on one shows.
function isHidden(
	select: Select,
	{
		name,
		attributes,
		context,
	}: Pick< BlockEditProps, 'name' | 'attributes' | 'context' >
): boolean {
	const has = ( condition: string ) =>
		hasClass( attributes, `flyleaf-${ condition }` );

	if ( has( 'if-posts' ) || has( 'unless-posts' ) ) {
		const posts = select( coreStore ).getEntityRecords(
			'postType',
			'post',
			ANY_POST
		);
		return has( 'if-posts' ) === ( posts?.length === 0 );
	}

	const post = getEditedPost( select, context );
	if ( has( 'unless-text' ) ) {
		// A template stands for a review that has some.
		return ! post || ! hasBook( post ) || !! post.content;
	}
	if ( ! post ) {
		return false;
	}
	if ( attributes.term === 'category' && isUncategorized( select, post ) ) {
		return true;
	}
	if ( has( 'if-series' ) ) {
		const template = String( select( editorStore ).getCurrentPostId() );
		return ! template.includes( '//taxonomy-flyleaf_series' );
	}

	// A review's featured image shows if it is a banner, and is where the owner chooses one.
	return hasBook( post )
		? has( 'unless-review' ) && name !== 'core/post-featured-image'
		: has( 'if-review' );
}

// Mirrors is_uncategorized() in PHP.
function isUncategorized( select: Select, { categories }: EditedPost ) {
	const genre =
		categories?.length === 1 &&
		select( coreStore ).getEntityRecord< { name: string } >(
			'taxonomy',
			'category',
			categories[ 0 ],
			{ context: 'view' }
		);

	return (
		!! genre &&
		[ 'Uncategorized', __( 'Uncategorized', 'flyleaf' ) ].includes(
			genre.name
		)
	);
}
