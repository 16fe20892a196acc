<?php
/**
 * Shows the author box only when it has something to say.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Shared\has_class;

/**
 * Skips the box when the post's author has no biography.
 *
 * @param mixed                $html   Non-null to skip rendering.
 * @param array<string, mixed> $parsed The parsed block.
 */
function skip_empty_author_box( mixed $html, array $parsed ): mixed {
	if ( ! isset( $parsed['attrs']['className'] ) || ! has_class( $parsed, 'flyleaf-author-box' ) ) {
		return $html;
	}

	$author = (int) get_post()?->post_author;

	return $author && '' !== trim( get_the_author_meta( 'description', $author ) ) ? $html : '';
}
