<?php
/**
 * Jetpack's rating block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Jetpack;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Source;
use WP_Post;

use function Flyleaf\Adopt\Text\heading_of;
use function Flyleaf\Shared\find_blocks;

const BLOCK = 'jetpack/rating-star';

// After the sources that know which book it is.
add_filter( 'flyleaf_adoption_sources', __NAMESPACE__ . '\add_source', 11 );

/**
 * Adds it to what adoption reads.
 *
 * @param Source[] $sources The others.
 * @return Source[]
 */
function add_source( array $sources ): array {
	return array( ...$sources, new Source( 'jetpack', 'Jetpack', read( ... ), '_jetpack', BLOCK, is_for_books: false ) );
}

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
