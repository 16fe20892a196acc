<?php
/**
 * Cleans plain text, and converts it to and from HTML.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared\Text;

use WP_HTML_Tag_Processor;

/**
 * Elements that can appear inside a word.
 */
const INLINE_TAGS = array( 'A', 'ABBR', 'B', 'CITE', 'CODE', 'EM', 'I', 'MARK', 'S', 'SMALL', 'SPAN', 'STRONG', 'SUB', 'SUP', 'U' );

/**
 * Core searches a block's HTML for shortcodes, and for URLs to embed, after it has rendered. These hide both.
 */
const INERT_ENTITIES = array(
	'['   => '&#91;',
	'://' => '&#58;//',
);

/**
 * Returns the visible text of some HTML.
 *
 * @param string $html Any HTML, with or without block comments.
 */
function plain_text( string $html ): string {
	if ( ! strpbrk( $html, '<&' ) ) {
		return trim( $html );
	}

	$text   = '';
	$tokens = new WP_HTML_Tag_Processor( $html );

	while ( $tokens->next_token() ) {
		if ( '#text' === $tokens->get_token_type() ) {
			$text .= $tokens->get_modifiable_text();
		} elseif ( ! in_array( $tokens->get_tag(), INLINE_TAGS, true ) ) {
			$text .= ' ';
		}
	}

	return trim( (string) preg_replace( '/[ \t\r\n]+/', ' ', $text ) );
}

/**
 * Escapes text for a block's HTML.
 *
 * @param string $text Plain text.
 */
function escape_text( string $text ): string {
	return strtr( htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE ), INERT_ENTITIES );
}

/**
 * Keeps shortcodes from running in HTML that core has written, text and attributes alike.
 *
 * @param string $html HTML with no script or style element.
 */
function escape_shortcodes( string $html ): string {
	return str_replace( '[', '&#91;', $html );
}

/**
 * Adds a class to the first element of some HTML.
 */
function add_class( string $html, string $name ): string {
	$tags = new WP_HTML_Tag_Processor( $html );
	if ( $tags->next_tag() ) {
		$tags->add_class( $name );
	}

	return $tags->get_updated_html();
}

/**
 * Makes text one trimmed line.
 *
 * @param string $text Any bytes.
 * @return string|null Null if they are not UTF-8.
 */
function clean_text( string $text ): ?string {
	$line = preg_replace( '/[\s\x00-\x1F\x7F]+/u', ' ', $text );

	return null === $line ? null : trim( $line );
}

/**
 * Cuts plain text to a number of characters. wp_html_excerpt() would drop whatever looks like a tag.
 */
function shorten( string $text, int $length ): string {
	return mb_strlen( $text ) > $length ? mb_substr( $text, 0, $length ) . '…' : $text;
}

/**
 * Cuts plain text after the last whole word that fits. Text with no space that far is cut anywhere. Mirrors shorten.ts.
 */
function shorten_at_word( string $text, int $length ): string {
	return mb_strlen( $text ) > $length && preg_match( "/^.{0,$length}(?<![ ,;:&-])(?=[,;:]? )/u", $text, $start ) ? "$start[0]…" : shorten( $text, $length );
}

/**
 * Formats a whole number as plain text. Core writes the thousands separator of French or Polish as `&nbsp;`.
 */
function format_integer( int $number ): string {
	return html_entity_decode( number_format_i18n( $number ) );
}
