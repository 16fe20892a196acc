<?php
/**
 * Gives a post with no title something to be linked by.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Book\title_or_untitled;

/**
 * Names such a post in a template's lists. Its own page, feeds, REST and wp-admin keep the empty title.
 *
 * @param mixed $title   The title.
 * @param mixed $post_id The post.
 */
function name_untitled_post( mixed $title, mixed $post_id = 0 ): mixed {
	$is_listed = '' === $title && did_filter( 'template_include' ) && 'post' === get_post_type( $post_id ) && ! is_single( $post_id );

	return $is_listed ? title_or_untitled( $title ) : $title;
}
