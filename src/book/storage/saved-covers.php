<?php
/**
 * A cover that was saved from the cover link follows that link. WordPress keeps no revisions of a featured image.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Book\Field;

use function Flyleaf\Book\featured_image_for;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_review;

/**
 * Makes the featured image follow a cover link that is about to be stored.
 */
function follow_cover_link( mixed $meta_id, mixed $post_id, mixed $key, mixed $link ): void {
	if ( Field::META_PREFIX . 'cover_url' !== $key || 'post' !== get_post_type( (int) $post_id ) ) {
		return;
	}

	try_step(
		function () use ( $post_id, $link ): void {
			$current = (int) get_post_meta( (int) $post_id, '_thumbnail_id', true );
			$wanted  = featured_image_for( (int) $post_id, $current, (string) $link );
			if ( $wanted !== $current ) {
				$wanted ? set_post_thumbnail( (int) $post_id, $wanted ) : delete_post_thumbnail( (int) $post_id );
			}
		}
	);
}

/**
 * Does the same before a revision is restored. Core deletes each field and adds it again, instead of updating it.
 */
function follow_restored_cover_link( int $post_id, int $revision_id ): void {
	if ( is_review( $revision_id ) ) {
		follow_cover_link( 0, $post_id, Field::META_PREFIX . 'cover_url', get_field( $revision_id, 'cover_url' ) );
	}
}
