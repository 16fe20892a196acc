<?php
/**
 * Seeded text with the word frequencies of real writing.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

// phpcs:disable WordPress.WP.AlternativeFunctions.rand_mt_rand -- wp_rand() cannot be seeded.

/**
 * Draws words by Zipf's law: the nth commonest is n times rarer than the first.
 */
final class Prose {

	private const VOCABULARY = 30000;

	private const COMMONEST = 'the and of to a i in it is that was this but with for her she as book he on not his story you so have at are be they
		read from about one all an by what more like my there just or when who characters their had out up how really much time love would into first very
		life some than novel because world also which way even people well through end two little good author felt never great family still know plot think
		reading new many after between young things back made writing over years long series another old chapter man woman last house war night dark home
		friend girl death heart secret lost city king mother father water light blood fire summer winter island river shadow stone garden road star';

	/**
	 * Commonest first.
	 *
	 * @var string[]
	 */
	private array $words;

	/**
	 * Seeds PHP's generator, and invents the rarer words.
	 *
	 * @param int $seed The same seed gives the same text.
	 */
	public function __construct( int $seed ) {
		// phpcs:ignore WordPress.WP.AlternativeFunctions.rand_seeding_mt_srand -- Every run needs the same reviews.
		mt_srand( $seed );

		$starts = explode( ' ', 'b c d f g h j k l m n p r s t v w br ch cl dr fl gr pl sh st th tr wh ' );
		$vowels = explode( ' ', 'a e i o u a e i o ea ou ai' );
		$ends   = explode( ' ', '   s n r l t d ng ck ly' );
		$words  = array_fill_keys( preg_split( '/\s+/', self::COMMONEST ), true );
		for ( $known = 0; $known < self::VOCABULARY; $known = count( $words ) ) {
			$syllables = array_map( fn() => $this->pick( $starts ) . $this->pick( $vowels ), range( 1, $this->between( 2, 3 ) ) );

			$words[ implode( '', $syllables ) . $this->pick( $ends ) ] = true;
		}
		$this->words = array_keys( $words );
	}

	/**
	 * A whole number.
	 *
	 * @param int $min The lowest.
	 * @param int $max The highest.
	 */
	public function between( int $min, int $max ): int {
		return mt_rand( $min, $max );
	}

	/**
	 * One of some values, all as likely.
	 *
	 * @param array $values A list.
	 */
	public function pick( array $values ): mixed {
		return $values[ $this->between( 0, count( $values ) - 1 ) ];
	}

	/**
	 * One of some values, by Zipf's law.
	 *
	 * @param array $values A list, likeliest first.
	 */
	public function skewed( array $values ): mixed {
		return $values[ (int) ( ( count( $values ) + 1 ) ** ( mt_rand() / ( mt_getrandmax() + 1 ) ) ) - 1 ];
	}

	/**
	 * A capitalised word that is not English.
	 */
	public function name(): string {
		return ucfirst( $this->words[ $this->between( 200, self::VOCABULARY - 1 ) ] );
	}

	/**
	 * Some words, with spaces between.
	 *
	 * @param int $count How many.
	 */
	public function words( int $count ): string {
		return implode( ' ', array_map( fn() => $this->skewed( $this->words ), range( 1, $count ) ) );
	}

	/**
	 * A Paragraph block of about 400 bytes.
	 */
	public function paragraph(): string {
		$sentences = array_map( fn() => ucfirst( $this->words( $this->between( 8, 22 ) ) ) . '.', range( 1, 4 ) );

		return sprintf( "<!-- wp:paragraph -->\n<p>%s %s <em>%s</em> %s</p>\n<!-- /wp:paragraph -->", ...$sentences );
	}

	/**
	 * About 2 KB of block markup.
	 */
	public function review(): string {
		return implode( "\n\n", array_map( fn() => $this->paragraph(), range( 1, $this->between( 4, 6 ) ) ) );
	}
}
