/**
 * Hides a block that visitors would not see, until it is selected, and marks the tile of a post with no book.
 * See conditions.php and tile.php.
 */
import { createHigherOrderComponent } from '@wordpress/compose';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

import type { BlockEditProps } from './block-edit-props';
import { hasClass } from './class-names';
import {
	getEditedPost,
	hasBook,
	type EditedPost,
	type Select,
} from './edited-post';

/** A filter cannot give a block a class that depends on its post, so CSS looks for these after the block. */
export const HIDDEN_MARKER = 'flyleaf-marks-hidden';
const POST_MARKER = 'flyleaf-marks-post';

const ANY_POST = { per_page: 1, _fields: 'id', context: 'view' };

export const withConditions = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithConditions( props: BlockEditProps ) {
			const isConditional =
				props.name === 'core/post-terms' ||
				/\bflyleaf-(if-|unless-|book-tile)/.test(
					props.attributes.className ?? ''
				);

			return (
				<>
					<BlockEdit { ...props } />
					{ isConditional && <Marker { ...props } /> }
				</>
			);
		},
	'withConditions'
);

function Marker( { name, attributes, context }: BlockEditProps ) {
	const className = useSelect(
		( select ) => {
			const block = { name, attributes, context };
			if ( isHidden( select as Select, block ) ) {
				return HIDDEN_MARKER;
			}

			const post = getEditedPost( select as Select, context );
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
	{ name, attributes, context }: Omit< BlockEditProps, 'setAttributes' >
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

// Mirrors hide_uncategorized() in PHP.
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
