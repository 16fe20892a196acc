<?php
/**
 * Finds the text that runs right to left in some HTML.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared\Text;

use WP_HTML_Tag_Processor;

/**
 * The elements that can have a direction of their own.
 */
const DIRECTED_TAGS = array( 'BLOCKQUOTE', 'CITE', 'DD', 'DETAILS', 'DIV', 'DL', 'DT', 'FIGCAPTION', 'H1', 'H2', 'H3', 'H4', 'H5', 'H6', 'LI', 'OL', 'P', 'TD', 'TH', 'UL' );

/**
 * Whether text may have Hebrew or Arabic letters. These are their first bytes, which is much quicker than a pattern.
 */
function has_rtl( string $text ): bool {
	return false !== strpbrk( $text, "\xD7\xD8\xD9\xDA\xDB" );
}

/**
 * How many more words run right to left than left to right.
 */
function rtl_lead( string $text ): int {
	$rtl = (int) preg_match_all( '/(?=\p{L})[\p{Hebrew}\p{Arabic}][\p{L}\p{M}]*/u', $text );

	return 2 * $rtl - (int) preg_match_all( '/\p{L}[\p{L}\p{M}]*/u', $text );
}

/**
 * Gives `dir="rtl"` to each paragraph, list or heading that is mostly Arabic or Hebrew.
 *
 * `dir="auto"` goes by the first letter, and a review often opens with a name in another script.
 */
function add_directions( string $html ): string {
	// What is set apart changes nothing around it, and an index has hundreds of such names.
	if ( ! has_rtl( $html ) || ! has_rtl( (string) preg_replace( '~<bdi>[^<]*</bdi>~', '', $html ) ) ) {
		return $html;
	}

	list( $parents, $leads ) = directed_elements( $html );

	$tags   = new WP_HTML_Tag_Processor( $html );
	$is_rtl = array( -1 => false );
	$index  = 0;
	while ( $tags->next_tag() ) {
		if ( ! in_array( $tags->get_tag(), DIRECTED_TAGS, true ) ) {
			continue;
		}

		$parent           = $parents[ $index ];
		$lead             = $leads[ $index ] ?? 0;
		$given            = $tags->get_attribute( 'dir' );
		$is_rtl[ $index ] = null === $given ? ( $lead ? $lead > 0 : $is_rtl[ $parent ] ) : 'rtl' === $given;
		if ( null === $given && $is_rtl[ $index ] !== $is_rtl[ $parent ] ) {
			$tags->set_attribute( 'dir', $is_rtl[ $index ] ? 'rtl' : 'ltr' );
		}
		++$index;
	}

	return $tags->get_updated_html();
}

/**
 * Weighs the text of each element that can have a direction.
 *
 * @return array{list<int>, array<int, int>} By each one's index: that of the one around it or -1, and its rtl_lead().
 */
function directed_elements( string $html ): array {
	$tokens   = new WP_HTML_Tag_Processor( $html );
	$parents  = array();
	$leads    = array();
	$open     = array();
	$is_aside = false;

	while ( $tokens->next_token() ) {
		$name = (string) $tokens->get_token_name();
		if ( 'BDI' === $name || 'SPAN' === $name ) {
			// A name that is set apart says nothing of the sentence around it.
			$is_aside = ! $tokens->is_tag_closer() && ( 'BDI' === $name || $tokens->get_attribute( 'dir' ) );
		} elseif ( '#text' === $name && ! $is_aside ) {
			$lead = rtl_lead( $tokens->get_modifiable_text() );
			// A wrapper takes no direction from its blocks, which would mirror its columns.
			foreach ( $open as $index => $tag ) {
				$leads[ $index ] = ( $leads[ $index ] ?? 0 ) + ( 'DIV' !== $tag || array_key_last( $open ) === $index ? $lead : 0 );
			}
		} elseif ( in_array( $name, DIRECTED_TAGS, true ) && ! $tokens->is_tag_closer() ) {
			$parents[]                     = array_key_last( $open ) ?? -1;
			$open[ count( $parents ) - 1 ] = $name;
		} elseif ( in_array( $name, $open, true ) ) {
			// This also closes what was left open inside it.
			do {
				$closed = array_pop( $open );
			} while ( $closed !== $name );
		}
	}

	return array( $parents, $leads );
}
