<?php
/**
 * The book review theme from the WordPress Developer Blog's tutorial keeps four meta keys, and binds a card in the content to them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Tutorial;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Source;
use WP_Block;
use WP_Post;

use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Compat\add_source;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\walk_blocks;

use const Flyleaf\Book\Blocks\HTML_ATTRIBUTES;

/**
 * Field names by meta key.
 */
const FIELDS = array(
	'themeslug_book_author'        => 'author',
	'themeslug_book_rating'        => 'rating',
	'themeslug_book_length'        => 'length',
	'themeslug_book_goodreads_url' => 'goodreads_url',
);

add_source(
	fn() => new Source( 'tutorial', __( 'the Developer Blog’s tutorial', 'flyleaf' ), read( ... ), 'themeslug_book_' )
);
add_filter( 'flyleaf_has_other_card', __NAMESPACE__ . '\shows_card', 10, 3 );
add_filter( 'block_bindings_source_value', __NAMESPACE__ . '\fill_card', 10, 5 );

/**
 * Reads a post's meta.
 */
function read( Finding $finding, WP_Post $post ): void {
	$finding->read_meta( $post->ID, '', FIELDS );
}

/**
 * Whether the content has a block that is bound to one of the keys.
 *
 * @param array<array<string, mixed>> $blocks The post's content.
 */
function shows_card( mixed $has_card, WP_Post $post, array $blocks ): bool {
	// In a Query Loop they are other posts' values.
	foreach ( $has_card ? array() : walk_blocks( $blocks, array( 'core/query' ) ) as $block ) {
		$key = $block['attrs']['metadata']['bindings']['content']['args']['key'] ?? null;
		if ( is_string( $key ) && isset( FIELDS[ $key ] ) ) {
			return true;
		}
	}

	return (bool) $has_card;
}

/**
 * Keeps that card working: core shows only registered meta, and the tutorial's theme is gone. Once adopted, it follows the book fields.
 *
 * @param array<mixed> $args The binding's arguments.
 */
function fill_card( mixed $value, string $source, array $args, WP_Block $block, string $attribute ): mixed {
	$key     = 'core/post-meta' === $source && is_string( $args['key'] ?? null ) ? $args['key'] : '';
	$post_id = (int) ( $block->context['postId'] ?? 0 );
	if ( ! isset( FIELDS[ $key ] ) || ! can_see_fields( $post_id ) ) {
		return $value;
	}

	$stored = get_post_meta( $post_id, $key, true );
	$text   = (string) ( get_field( $post_id, FIELDS[ $key ] ) ?? ( is_string( $stored ) ? plain_text( $stored ) : '' ) );

	return in_array( $attribute, HTML_ATTRIBUTES, true ) ? escape_text( $text ) : $text;
}
