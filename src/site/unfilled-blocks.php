<?php
/**
 * Hides the parts of a header, footer or post that the owner has not filled in.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;

/**
 * Skips the author box when the post's author has no biography.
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

/**
 * Skips Social Icons that have no addresses. Core would print an empty list, and enqueue 12 KB of styles for it.
 *
 * @param mixed                $html   Non-null to skip rendering.
 * @param array<string, mixed> $parsed The parsed block.
 */
function skip_empty_social_links( mixed $html, array $parsed ): mixed {
	if ( 'core/social-links' !== $parsed['blockName'] ) {
		return $html;
	}

	foreach ( $parsed['innerBlocks'] as $link ) {
		// A plugin's block, or a binding, finds its address when it renders.
		$has_address = ! empty( $link['attrs']['url'] ) || isset( $link['attrs']['metadata']['bindings'] );
		if ( $has_address || 'core/social-link' !== $link['blockName'] ) {
			return $html;
		}
	}

	return '';
}

/**
 * Loads the styles that make room for icons, or hides an empty list in a menu, where `pre_render_block` does not run.
 */
function finish_social_links( string $html ): string {
	if ( ! str_contains( $html, '<li' ) ) {
		return '';
	}
	enqueue_style( 'site/css/social-links.css' );

	return $html;
}

/**
 * Hides the newsletter's invitation until a form is beside it.
 *
 * It looks at the HTML, since the block of a deactivated plugin prints nothing.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_empty_newsletter( string $html, array $parsed ): string {
	return has_class( $parsed, 'flyleaf-newsletter' ) && ! has_signup_form( $html ) ? '' : $html;
}

/**
 * Whether there is anything besides the introduction and empty wrappers. A bare `<div>` counts: a script may fill it.
 */
function has_signup_form( string $html ): bool {
	$tokens      = new WP_HTML_Tag_Processor( $html );
	$intro_depth = 0;
	while ( $tokens->next_token() ) {
		$tag = $tokens->get_tag();
		if ( $intro_depth || $tokens->has_class( 'flyleaf-newsletter__intro' ) ) {
			$intro_depth += 'DIV' === $tag ? ( $tokens->is_tag_closer() ? -1 : 1 ) : 0;
		} elseif ( $tag && ! $tokens->is_tag_closer() && 'P' !== $tag && ! $tokens->has_class( 'wp-block-group' ) ) {
			return true;
		} elseif ( '#text' === $tokens->get_token_type() && '' !== trim( $tokens->get_modifiable_text() ) ) {
			return true;
		}
	}

	return false;
}
