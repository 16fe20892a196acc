<?php
/**
 * A post's content, as its reader sees it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\Text\clean_text;

use const Flyleaf\Shared\Text\INLINE_TAGS;

/**
 * The lines, images and links of some HTML. Nothing is rendered, so no plugin or shortcode runs.
 */
final class Content {

	private const CELLS = array( 'TD', 'TH', 'DT', 'DD' );

	/**
	 * Each line that has text. A row of a table is one line, with a colon between its cells.
	 *
	 * @var list<string>
	 */
	public array $lines = array();

	/**
	 * The images, each with the address of the link around it.
	 *
	 * @var list<array{src: string, alt: string, link: string}>
	 */
	public array $images = array();

	/**
	 * The links that have text.
	 *
	 * @var list<array{href: string, text: string}>
	 */
	public array $links = array();

	/**
	 * The text so far.
	 *
	 * @var string
	 */
	private string $text = '';

	/**
	 * The open link's address, and where its text starts.
	 *
	 * @var array{string, int}|null
	 */
	private ?array $link = null;

	/**
	 * Reads some HTML.
	 *
	 * @param string[] $skipped_blocks The names of blocks to leave out.
	 */
	public function __construct( string $html, array $skipped_blocks = array() ) {
		$tokens     = new WP_HTML_Tag_Processor( wp_check_invalid_utf8( $html, true ) );
		$depth      = 0;
		$after_cell = false;

		while ( $tokens->next_token() ) {
			$name = (string) $tokens->get_token_name();
			if ( '#comment' === $name ) {
				$depth = max( 0, $depth + $this->change_of_depth( $tokens->get_modifiable_text(), $skipped_blocks ) );
			} elseif ( ! $depth && '#text' === $name ) {
				$this->add_text( $after_cell ? trim( $tokens->get_modifiable_text() ) : $tokens->get_modifiable_text() );
			} elseif ( ! $depth ) {
				$this->text .= $this->read_tag( $tokens, $name, $after_cell );
				$after_cell  = $tokens->is_tag_closer() && in_array( $name, self::CELLS, true );
			}
		}

		$lines       = explode( "\n", str_replace( array( "\u{FE0F}", "\u{200B}", '::' ), array( '', '', ':' ), $this->text ) );
		$this->lines = array_values( array_filter( array_map( fn( string $line ) => (string) clean_text( $line ), $lines ), fn( string $line ) => '' !== $line ) );
	}

	/**
	 * Adds some text. Stars in another element than those before them may be greyed out, so they become stars that cannot be counted.
	 */
	private function add_text( string $text ): void {
		$continues_stars = preg_match( '/(?:★|✩) ?$/', substr( $this->text, -4 ) ) && preg_match( '/^[ ★]+$/u', $text );

		$this->text .= $continues_stars ? strtr( $text, array( '★' => '✩' ) ) : $text;
	}

	/**
	 * Returns 1 for a comment that opens a skipped block, -1 for one that closes it, and otherwise 0.
	 *
	 * @param string[] $names The skipped blocks.
	 */
	private function change_of_depth( string $comment, array $names ): int {
		$is_skipped = preg_match( '~^\s*(/?)wp:(\S+)~', $comment, $parts ) && in_array( $parts[2], $names, true ) && ! str_ends_with( $comment, '/' );

		return $is_skipped ? ( $parts[1] ? -1 : 1 ) : 0;
	}

	/**
	 * Notes an image or a link, and returns the text that a tag stands for.
	 */
	private function read_tag( WP_HTML_Tag_Processor $tag, string $name, bool $after_cell ): string {
		$attribute = fn( string $key ): string => is_string( $tag->get_attribute( $key ) ) ? $tag->get_attribute( $key ) : '';

		if ( 'IMG' === $name ) {
			// Pasted emoji are often pictures.
			if ( preg_match( '/^\p{So}\x{FE0F}?$/u', $attribute( 'alt' ) ) ) {
				return $attribute( 'alt' );
			}
			$this->images[] = array(
				'src'  => $attribute( 'src' ),
				'alt'  => $attribute( 'alt' ),
				'link' => $this->link[0] ?? '',
			);
			return ' ';
		}

		if ( 'A' === $name ) {
			$text = $this->link ? (string) clean_text( substr( $this->text, $this->link[1] ) ) : '';
			if ( $this->link && '' !== $text ) {
				$this->links[] = array(
					'href' => $this->link[0],
					'text' => $text,
				);
			}
			$this->link = $tag->is_tag_closer() ? null : array( $attribute( 'href' ), strlen( $this->text ) );
		}

		if ( in_array( $name, self::CELLS, true ) ) {
			return $tag->is_tag_closer() ? '' : ( $after_cell && 'DT' !== $name ? ': ' : "\n" );
		}

		return in_array( $name, array( ...INLINE_TAGS, 'BIG', 'FONT', 'SUB', 'SUP', 'TIME' ), true ) ? '' : "\n";
	}
}
