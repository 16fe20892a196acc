<?php
/**
 * CSS classes that show a block conditionally, so that one template serves reviews, other posts and an empty site.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use function Flyleaf\Book\cover_image_id;
use function Flyleaf\Book\has_banner;
use function Flyleaf\Book\is_visible_review;
use function Flyleaf\Shared\has_class;

use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * Skips a block whose condition is not met.
 *
 * @param mixed                $html   Non-null to skip rendering.
 * @param array<string, mixed> $parsed The parsed block.
 */
function apply_conditions( mixed $html, array $parsed ): mixed {
	$classes = $parsed['attrs']['className'] ?? null;
	if ( ! is_string( $classes ) || ! str_contains( $classes, 'flyleaf-' ) ) {
		return $html;
	}

	$is_hidden = match ( true ) {
		has_class( $parsed, 'flyleaf-auto-card' )     => ! needs_card( (int) get_the_ID() ),
		has_class( $parsed, 'flyleaf-if-review' )     => ! is_visible_review( (int) get_the_ID() ),
		has_class( $parsed, 'flyleaf-unless-review' ) => is_visible_review( (int) get_the_ID() ) && ! shows_image( $parsed, (int) get_the_ID() ),
		has_class( $parsed, 'flyleaf-unless-text' )   => ! is_review_without_text(),
		has_class( $parsed, 'flyleaf-if-series' )     => ! is_tax( TAXONOMIES['series'] ),
		has_class( $parsed, 'flyleaf-if-posts' )      => ! site_has_posts(),
		has_class( $parsed, 'flyleaf-unless-posts' )  => site_has_posts(),
		default                                       => false,
	};

	return $is_hidden ? '' : $html;
}

/**
 * Whether a block would show a featured image that no card repeats: a banner, or one beside a plugin's card.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function shows_image( array $parsed, int $post_id ): bool {
	$post = get_post( $post_id );
	if ( 'core/post-featured-image' !== $parsed['blockName'] || ! $post || ! has_post_thumbnail( $post ) ) {
		return false;
	}

	return ( has_banner( $post_id ) && get_post_thumbnail_id( $post ) !== cover_image_id( $post_id ) )
		|| ( ! has_block( 'post-featured-image', public_content( $post->post_content ) ) && has_other_card( $post ) );
}

/**
 * Whether the site has a published post. A search page always counts as having one.
 */
function site_has_posts(): bool {
	$any_post = array(
		'numberposts' => 1,
		'fields'      => 'ids',
		'orderby'     => 'none',
	);

	return is_search() || ( ! is_singular() && $GLOBALS['wp_query']->post_count ) || get_posts( $any_post );
}
