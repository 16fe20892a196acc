<?php
/**
 * Leaves out the parts of an outline that the writer did not fill in.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\has_class;

/**
 * Elements that label what follows.
 */
const LABEL_TAGS = array( 'H1', 'H2', 'H3', 'H4', 'H5', 'H6', 'SUMMARY' );

/**
 * Elements that are content without having any text.
 */
const MEDIA_TAGS = array( 'IMG', 'SVG', 'VIDEO', 'AUDIO', 'IFRAME', 'OBJECT', 'EMBED', 'CANVAS', 'INPUT', 'SCRIPT' );

/**
 * Whether a block shows only once it is filled in: a paragraph with a prompt, or an optional block.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function is_optional( array $parsed ): bool {
	return ( 'core/paragraph' === $parsed['blockName'] && isset( $parsed['attrs']['placeholder'] ) )
		|| has_class( $parsed, 'flyleaf-optional' )
		|| has_class( $parsed, CARD_CLASS . '__quotation' );
}

/**
 * Hides an optional block that has rendered nothing but labels.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_unwritten_block( mixed $html, array $parsed ): mixed {
	return is_optional( $parsed ) && is_string( $html ) && ! has_content( $html ) ? '' : $html;
}

/**
 * The same question before rendering. A field inside, such as a verdict's stars, is not writing.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function is_unwritten( array $parsed ): bool {
	return is_optional( $parsed )
		&& empty( $parsed['attrs']['metadata']['bindings'] )
		&& ! may_render_content( serialize_block( $parsed ) )
		&& ! contains_card( array( $parsed ) );
}

/**
 * Whether block markup has content, or a block that saves no markup and so may render anything.
 */
function may_render_content( string $markup ): bool {
	return str_contains( $markup, '/-->' ) || has_content( $markup );
}

/**
 * Whether HTML has any media, or any text outside its labels.
 */
function has_content( string $html ): bool {
	$tokens      = new WP_HTML_Tag_Processor( $html );
	$is_in_label = false;
	while ( $tokens->next_token() ) {
		if ( in_array( $tokens->get_tag(), LABEL_TAGS, true ) ) {
			$is_in_label = ! $tokens->is_tag_closer();
		} elseif ( in_array( $tokens->get_tag(), MEDIA_TAGS, true ) ) {
			return true;
		} elseif ( ! $is_in_label && '#text' === $tokens->get_token_type() && '' !== trim( $tokens->get_modifiable_text() ) ) {
			return true;
		}
	}

	return false;
}
