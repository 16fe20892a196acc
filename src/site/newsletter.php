<?php
/**
 * Hides the newsletter's invitation until the owner puts a form beside it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\has_class;

/**
 * Hides the group when it has no form. It looks at the HTML, since the block of a deactivated plugin prints nothing.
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
