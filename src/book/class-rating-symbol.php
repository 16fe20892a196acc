<?php
/**
 * The symbols that a rating can be drawn with.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use Closure;

/**
 * One symbol. The code says "stars" for whichever the site has chosen.
 */
final class Rating_Symbol {

	public const THEME_MOD = 'flyleaf_rating_symbol';
	public const DEFAULT   = 'star';

	/**
	 * Describes a symbol.
	 *
	 * @param string               $character Stands for it in plain text.
	 * @param string               $path      SVG path data in a 24 by 24 box. It must be nearly as wide as the box,
	 *                                        because a quarter is filled by width.
	 * @param Closure(int): string $plural    The words for a number of them, with `%s` for the number.
	 */
	private function __construct(
		public readonly string $name,
		public readonly string $label,
		public readonly string $character,
		public readonly string $path,
		private readonly Closure $plural
	) {}

	/**
	 * Every symbol, by name.
	 *
	 * @return array<string, self>
	 */
	public static function all(): array {
		$symbols = array(
			new self(
				'star',
				_x( 'Stars', 'rating symbol', 'flyleaf' ),
				'★',
				'm12 1.2 3.3 7 7.5 1-5.5 5.3 1.4 7.6L12 18.4l-6.7 3.7 1.4-7.6L1.2 9.2l7.5-1z',
				/* translators: %s: A rating, such as 4 or 3.5. */
				fn( int $count ) => _n( '%s star', '%s stars', $count, 'flyleaf' )
			),
			new self(
				'heart',
				_x( 'Hearts', 'rating symbol', 'flyleaf' ),
				'♥',
				'M12 21.5C5.5 17 2 13 2 8.5a5.3 5.3 0 0 1 10-2.5 5.3 5.3 0 0 1 10 2.5c0 4.5-3.5 8.5-10 13z',
				/* translators: %s: A rating, such as 4 or 3.5. */
				fn( int $count ) => _n( '%s heart', '%s hearts', $count, 'flyleaf' )
			),
			new self(
				'book',
				_x( 'Books', 'rating symbol', 'flyleaf' ),
				'📖',
				'M12 6.5Q8.5 3 2.5 3.5v15Q8.5 18 12 21.5q3.5-3.5 9.5-3v-15Q15.5 3 12 6.5zm.7 1.5v10.5h-1.4V8z',
				// "4 books" would read as a number of results.
				/* translators: %s: A rating, such as 4.5. */
				fn() => __( '%s out of 5', 'flyleaf' )
			),
			new self(
				'cup',
				_x( 'Teacups', 'rating symbol', 'flyleaf' ),
				'☕',
				'M2 4.5h17.4v1.3a3.9 3.9 0 0 1-.9 7.7Q17.3 16.4 14.4 18H7q-5-3-5-8.5z'
					. 'M19.4 7.7v1.8q0 1.1-.2 2a2 2 0 0 0 .2-3.8zM2 19.2h19q-1 2.3-4 2.3H6q-3 0-4-2.3z',
				/* translators: %s: A rating, such as 4 or 3.5. */
				fn( int $count ) => _n( '%s cup', '%s cups', $count, 'flyleaf' )
			),
			new self(
				'moon',
				_x( 'Moons', 'rating symbol', 'flyleaf' ),
				'🌙',
				'M11.5 2A10 10 0 1 0 22 13 7.7 7.7 0 0 1 11.5 2z',
				/* translators: %s: A rating, such as 4 or 3.5. */
				fn( int $count ) => _n( '%s moon', '%s moons', $count, 'flyleaf' )
			),
			new self(
				'cat',
				_x( 'Cats', 'rating symbol', 'flyleaf' ),
				'🐱',
				'm3.5 2 5.5 4.4q3-.8 6 0L20.5 2q1 4 .4 7.8Q22 11.5 22 14c0 4.5-4.5 7.5-10 7.5S2 18.5 2 14q0-2.5 1.1-4.2Q2.5 6 3.5 2z'
					. 'M8 11.3a1.4 2 0 1 0 .01 0zm8 0a1.4 2 0 1 0 .01 0z',
				/* translators: %s: A rating, such as 4 or 3.5. */
				fn( int $count ) => _n( '%s cat', '%s cats', $count, 'flyleaf' )
			),
		);

		return array_column( $symbols, null, 'name' );
	}

	/**
	 * The site's symbol. It is a theme mod, which costs no query and outlasts a reset of the styles.
	 */
	public static function chosen(): self {
		$symbols = self::all();
		$name    = get_theme_mod( self::THEME_MOD );

		return $symbols[ is_string( $name ) ? $name : '' ] ?? $symbols[ self::DEFAULT ];
	}

	/**
	 * Puts a rating into words, such as "4.5 hearts".
	 */
	public function words( float $rating ): string {
		return sprintf( ( $this->plural )( (int) ceil( $rating ) ), format_rating( $rating ) );
	}

	/**
	 * The rule that gives stars.css its shape.
	 *
	 * One picture holds all five. WebKit rounds the size of a repeated one to whole pixels, which clips the last.
	 */
	public function css(): string {
		$copies = array_map( fn( int $x ) => "<use href='#s' x='$x'/>", range( 24, 96, 24 ) );
		$svg    = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 120 24' preserveAspectRatio='none'>"
			. "<path id='s' d='$this->path'/>" . implode( '', $copies ) . '</svg>';
		$url    = 'data:image/svg+xml,' . str_replace( array( '<', '>', '#' ), array( '%3C', '%3E', '%23' ), $svg );

		return ".flyleaf-stars{mask-image:url(\"$url\")}";
	}
}
