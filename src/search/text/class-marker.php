<?php
/**
 * Marks a search's words in HTML.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use WP_HTML_Decoder;
use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\Text\fold;

use const Flyleaf\Shared\Text\INLINE_TAGS;

/**
 * Adds `<mark>` elements and leaves the text as a reader would see it. Only a subclass of the tag processor can tell where a text node is.
 */
final class Marker extends WP_HTML_Tag_Processor {

	/**
	 * An entity or a character, with the accents and other signs that combine with it.
	 */
	private const CHARACTER = '/(?:&#?[a-zA-Z0-9]+;?|.)[\p{M}\x{1160}-\x{11FF}\x{FF9E}\x{FF9F}]*/su';

	/**
	 * What wptexturize() and convert_smilies() would change, as they read each side of a tag by itself: a lone hyphen, "4x4" or ":)".
	 */
	private const MISREAD = '/(?<=<\/mark>)(?:-(?!\w)|[:;](?=[^\s<]))|(?<![\w-])-(?=<mark )|(?<=\d)x(?=\d)/';

	/**
	 * Marks what a search matches.
	 *
	 * @param string   $html  A title or a field.
	 * @param string[] $words From search_words().
	 */
	public static function mark( string $html, array $words ): string {
		list( $folded, $sources ) = ( new self( $html ) )->read();

		$lengths = array();
		foreach ( locate_words( $folded, $words ) as list( $first, $last ) ) {
			$lengths += array_column( array_slice( $sources, $first, $last - $first + 1 ), 1, 0 );
		}
		ksort( $lengths );

		$marked = '';
		$cursor = 0;
		foreach ( $lengths as $start => $length ) {
			// Neighbours share a mark, across a space too. A mark never spans a tag, so the two cannot overlap.
			$next    = $start + $length;
			$length += (int) ( ' ' === substr( $html, $next, 1 ) && ! isset( $lengths[ $next ] ) && isset( $lengths[ $next + 1 ] ) );
			if ( '' === $marked || $start > $cursor ) {
				$marked .= substr( $html, $cursor, $start - $cursor ) . '<mark class="flyleaf-match">';
			}
			$cursor  = $start + $length;
			$marked .= substr( $html, $start, $length ) . ( isset( $lengths[ $cursor ] ) ? '' : '</mark>' );
		}

		return (string) preg_replace_callback( self::MISREAD, fn( array $sign ) => '&#' . ord( $sign[0] ) . ';', $marked . substr( $html, $cursor ) );
	}

	/**
	 * Folds the text, a character at a time.
	 *
	 * @return array{string, array<array{}|array{int, int}>} The text, and for each of its bytes the offset and length of its source.
	 */
	private function read(): array {
		$folded  = '';
		$sources = array();

		while ( $this->next_token() ) {
			if ( '#text' === $this->get_token_type() ) {
				foreach ( $this->fold_text_node() as list( $piece, $source ) ) {
					$folded .= $piece;
					array_push( $sources, ...array_fill( 0, strlen( $piece ), $source ) );
				}
			} elseif ( ! in_array( $this->get_tag(), INLINE_TAGS, true ) ) {
				$folded   .= ' ';
				$sources[] = array();
			}
		}

		return array( $folded, $sources );
	}

	/**
	 * The characters of the current text node.
	 *
	 * @return array<array{string, array{int, int}}> Each one folded, with its offset and length in the HTML.
	 */
	private function fold_text_node(): array {
		$this->set_bookmark( 'text' );
		$node = $this->bookmarks['text'];
		$text = substr( $this->html, $node->start, $node->length );
		preg_match_all( self::CHARACTER, $text, $characters, PREG_OFFSET_CAPTURE );

		$pieces = array();
		foreach ( $characters[0] ?? array() as list( $character, $offset ) ) {
			$length = strlen( $character );
			$piece  = 1 === $length ? strtolower( $character ) : fold_letter_forms( fold( WP_HTML_Decoder::decode_text_node( $character ) ) );
			// fold() reads "&" as a word only between spaces, which one character cannot show.
			$is_and   = '&' === $piece && $offset > 0 && ' ' === $text[ $offset - 1 ] && ' ' === substr( $text, $offset + $length, 1 );
			$pieces[] = array( $is_and ? 'and' : $piece, array( $node->start + $offset, $length ) );
		}

		return $pieces;
	}
}
