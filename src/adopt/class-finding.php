<?php
/**
 * What a post says about its book.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use function Flyleaf\Adopt\Values\read_value;
use function Flyleaf\Adopt\Values\split_genres;
use function Flyleaf\Adopt\Values\plugin_text;
use function Flyleaf\Book\fields;
use function Flyleaf\Shared\Text\shorten;

use const Flyleaf\Adopt\Values\GENRES;

/**
 * Values that were read from a post, and how far they can be trusted. The first value for a field stands.
 */
final class Finding {

	/**
	 * Usually starts with no values.
	 *
	 * @param string                          $source      The name of the Source that is read, or `text` for a post's own words.
	 * @param array<string, string|int|float> $book        Valid values, by field name.
	 * @param list<string>                    $genres      The names of its genres.
	 * @param list<string>                    $words       The owner's words that the values came from.
	 * @param list<string>                    $doubts      Why the owner should check it. With none, it is certain.
	 * @param list<string>                    $notes       What was left out.
	 * @param bool                            $needs_order Whether the post's title could have the author first or last.
	 */
	public function __construct(
		public string $source = 'text',
		public array $book = array(),
		public array $genres = array(),
		public array $words = array(),
		public array $doubts = array(),
		public array $notes = array(),
		public bool $needs_order = false
	) {}

	/**
	 * Reads plain text into a field.
	 *
	 * @param string $name  A field's name, or GENRES.
	 * @param float  $scale What a rating is out of.
	 * @return bool False if the text is no value of that field.
	 */
	public function read( string $name, string $text, float $scale = 5 ): bool {
		if ( GENRES === $name ) {
			$this->genres = $this->genres ? $this->genres : split_genres( $text );
			return true;
		}

		$values      = read_value( $name, $text, $scale );
		$this->book += $values ?? array();

		return null !== $values;
	}

	/**
	 * Reads a value that a plugin stored, and notes one that cannot be read.
	 *
	 * @param mixed $stored HTML, a number, or a list of those.
	 * @param float $scale  What a rating is out of.
	 */
	public function read_stored( string $name, mixed $stored, float $scale = 5 ): void {
		$text = plugin_text( $stored );

		if ( ! isset( $this->book[ $name ] ) && ! $this->read( $name, $text, $scale ) ) {
			/* translators: 1: A field's label. 2: Some text. */
			$this->notes[] = sprintf( __( '%1$s: “%2$s” could not be read, and is left out.', 'flyleaf' ), fields()[ $name ]->label, shorten( $text, 80 ) );
		}
	}

	/**
	 * Reads some of a post's meta.
	 *
	 * @param array<string, string> $names Field names, by meta key without the prefix.
	 */
	public function read_meta( int $post_id, string $prefix, array $names ): self {
		foreach ( $names as $key => $name ) {
			$this->read_stored( $name, get_post_meta( $post_id, $prefix . $key, true ) );
		}

		return $this;
	}

	/**
	 * Takes what another finding has and this one lacks, with its doubts.
	 */
	public function merge( self $other ): self {
		// A number belongs to its own series.
		$is_other_series = isset( $this->book['series'], $other->book['series'] ) && ! Values\agree( (string) $this->book['series'], (string) $other->book['series'] );

		$this->book       += array_diff_key( $other->book, $is_other_series ? array( 'series_position' => true ) : array() );
		$this->genres      = $this->genres ? $this->genres : $other->genres;
		$this->needs_order = $this->needs_order || $other->needs_order;
		foreach ( array( 'words', 'doubts', 'notes' ) as $list ) {
			$this->$list = array_values( array_unique( array( ...$this->$list, ...$other->$list ) ) );
		}

		return $this;
	}

	/**
	 * Whether it has a value for any of some fields.
	 */
	public function has( string ...$names ): bool {
		return (bool) array_intersect_key( $this->book, array_flip( $names ) );
	}
}
