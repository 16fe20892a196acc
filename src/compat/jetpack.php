<?php
/**
 * Jetpack: its rating block, and its Open Graph tags, which know nothing of a review's cover or rating.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Jetpack;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Source;
use WP_Post;

use function Flyleaf\Adopt\Text\heading_of;
use function Flyleaf\Attachment\hide_locked_sitemap_entry;
use function Flyleaf\Compat\add_source;
use function Flyleaf\Shared\find_blocks;
use function Flyleaf\Sharing\encode;
use function Flyleaf\Sharing\post_description;
use function Flyleaf\Sharing\shared_cover;
use function Flyleaf\Sharing\shared_review;

const BLOCK = 'jetpack/rating-star';

// After the sources that know which book it is.
add_source( fn() => new Source( 'jetpack', 'Jetpack', read( ... ), '_jetpack', BLOCK, is_for_books: false ), 11 );
// After Jetpack's own guesses, and before the image that the owner chose for Jetpack Social, at 12.
add_filter( 'jetpack_open_graph_tags', __NAMESPACE__ . '\describe', 11 );

add_filter( 'jetpack_sitemap_skip_post', __NAMESPACE__ . '\skip_in_sitemap', 10, 2 );
add_filter( 'jetpack_sitemap_image_skip_post', __NAMESPACE__ . '\skip_in_sitemap', 10, 2 );

/**
 * Reads the attributes, because the saved stars are rounded up. The block leaves out its defaults.
 */
function read( Finding $finding, WP_Post $post ): void {
	if ( ! has_block( BLOCK, $post ) || heading_of( $post )->rules_out_review() ) {
		return;
	}

	$scores = array_map( fn( array $block ) => array( (float) ( $block['attrs']['rating'] ?? 1 ), (float) ( $block['attrs']['maxRating'] ?? 5 ) ), find_blocks( parse_blocks( $post->post_content ), BLOCK ) );
	if ( 1 === count( $scores ) ) {
		$finding->read_stored( 'rating', ...$scores[0] );
	} elseif ( $scores ) {
		$finding->words    = array_map( fn( array $score ) => implode( '/', $score ), $scores );
		$finding->doubts[] = __( 'The post has several ratings.', 'flyleaf' );
	}
}

/**
 * Gives a review its cover, and our description unless the owner wrote one.
 */
function describe( mixed $tags ): mixed {
	$review = shared_review();
	if ( ! $review || ! is_array( $tags ) ) {
		return $tags;
	}

	$description = get_post_meta( $review->ID, 'advanced_seo_description', true ) ? '' : post_description( $review );
	if ( '' !== $description ) {
		$tags['og:description'] = encode( $description );
		unset( $tags['twitter:description'] );
	}

	$cover = shared_cover( $review );
	if ( $cover ) {
		unset( $tags['og:image:secure_url'], $tags['twitter:image'], $tags['twitter:image:alt'] );
		$tags = array_merge( $tags, $cover->tags() );
	}

	return $tags;
}

/**
 * Leaves out of its sitemaps what a visitor may not see.
 *
 * @param mixed $row A row of the posts table.
 */
function skip_in_sitemap( mixed $should_skip, mixed $row ): bool {
	return $should_skip || ! hide_locked_sitemap_entry( true, 'post', $row );
}
