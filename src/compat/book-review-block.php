<?php
/**
 * Book Review Block keeps a book in its block's HTML. Its second version kept it in Book Review's meta, behind an empty block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Book_Review_Block;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Source;
use WP_Block_Type_Registry;
use WP_HTML_Processor;
use WP_Post;

use function Flyleaf\Adopt\Text\heading_of;
use function Flyleaf\Compat\add_source;
use function Flyleaf\Compat\Book_Review\read as read_meta;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\find_blocks;

use const Flyleaf\Compat\Book_Review\FIELDS;

const BLOCK = 'book-review-block/book-review';

// Before Book Review, since a post's block is newer than its meta.
add_source( fn() => new Source( 'book-review-block', 'Book Review Block', read( ... ), block: BLOCK ), 9 );
add_filter( 'flyleaf_has_other_card', __NAMESPACE__ . '\shows_block', 10, 3 );
add_filter( 'render_block_' . BLOCK, __NAMESPACE__ . '\load_style' );

/**
 * Reads a post's first block.
 */
function read( Finding $finding, WP_Post $post ): void {
	$blocks = has_block( BLOCK, $post ) ? find_blocks( parse_blocks( $post->post_content ), BLOCK ) : array();
	if ( ! $blocks ) {
		return;
	}

	$block = $blocks[0];
	if ( '' === trim( $block['innerHTML'] ) ) {
		read_meta( $finding, $post );
		return;
	}

	// The current block leaves out a rating of 1, its default. The first kept the rating on the outer block.
	$stars = find_blocks( $block['innerBlocks'], 'book-review-block/rating' );
	$finding->read_stored( 'rating', $stars ? $stars[0]['attrs']['rating'] ?? 1 : $block['attrs']['rating'] ?? '' );
	$finding->read_stored( 'isbn', $block['attrs']['isbn'] ?? '' );
	$finding->read_stored( 'cover_id', find_blocks( $block['innerBlocks'], 'core/image' )[0]['attrs']['id'] ?? '' );

	foreach ( read_html( serialize_block( $block ) ) as $key => $text ) {
		$finding->read_stored( FIELDS[ $key ], htmlspecialchars( $text ) );
	}

	if ( count( $blocks ) > 1 ) {
		$finding->doubts[] = __( 'The post has the details of several books.', 'flyleaf' );
	} elseif ( heading_of( $post )->is_other_post ) {
		$finding->doubts[] = __( 'This post may not be a book review.', 'flyleaf' );
	}
}

/**
 * Reads the cover and the details, which are in `__meta-item-<key>` beside a label, or in `__<key>` in the first version.
 *
 * @return array<string, string> Plain text, by key of FIELDS.
 */
function read_html( string $html ): array {
	$tokens = WP_HTML_Processor::create_fragment( $html );
	$values = array();
	// The key that the text at each depth belongs to.
	$keys = array();

	while ( $tokens?->next_token() ) {
		$depth = $tokens->get_current_depth();
		$key   = $keys[ $depth - 1 ] ?? '';

		if ( '#tag' === $tokens->get_token_type() && ! $tokens->is_tag_closer() ) {
			$is_marked      = preg_match_all( '/book-review-block__(?:meta-item-)?([\w-]+)/', (string) $tokens->get_attribute( 'class' ), $names );
			$name           = $is_marked ? strtr( (string) end( $names[1] ), '-', '_' ) : 'value';
			$keys[ $depth ] = 'value' === $name ? $key : $name;

			if ( 'IMG' === $tokens->get_tag() && 'description' !== $key ) {
				$values['cover_url'] ??= (string) $tokens->get_attribute( 'src' );
			}
		}
		if ( isset( FIELDS[ $key ] ) && 'rating' !== $key && in_array( $tokens->get_token_name(), array( '#text', 'BR' ), true ) ) {
			$values[ $key ] = ( $values[ $key ] ?? '' ) . ( 'BR' === $tokens->get_tag() ? ' ' : $tokens->get_modifiable_text() );
		}
	}

	return $values;
}

/**
 * A block's saved HTML shows with the plugin off too. An empty block does not.
 *
 * @param array<array<string, mixed>> $blocks The post's content.
 */
function shows_block( mixed $has_card, WP_Post $post, array $blocks ): bool {
	return $has_card || array_filter( find_blocks( $blocks, BLOCK ), fn( array $block ) => '' !== trim( $block['innerHTML'] ) || is_active() );
}

/**
 * Keeps the saved HTML readable with the plugin off. Unstyled, every rating is ten full stars.
 */
function load_style( string $html ): string {
	if ( '' !== trim( $html ) && ! is_active() ) {
		enqueue_style( 'compat/book-review-block.css' );
	}

	return $html;
}

/**
 * Whether the plugin is on.
 */
function is_active(): bool {
	return WP_Block_Type_Registry::get_instance()->is_registered( BLOCK );
}
