<?php
/**
 * Finds the review, and its cover, that a plugin is about to describe.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Flyleaf\Book\Book;
use WP_Post;

use function Flyleaf\Book\Blocks\is_public_review;

/**
 * A post, if it is a review that anyone may see.
 *
 * @param int|null $post_id Null for the post being viewed.
 */
function shared_review( ?int $post_id = null ): ?WP_Post {
	$post_id ??= is_singular() ? get_queried_object_id() : 0;

	return $post_id && is_public_review( $post_id ) ? get_post( $post_id ) : null;
}

/**
 * The cover of a review from shared_review(), if it has an image.
 */
function shared_cover( ?WP_Post $review ): ?Image {
	return $review ? Image::of_cover( Book::of_post( $review->ID ) ) : null;
}
