<?php
/**
 * One place where a post gives a rating, or seems to.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use function Flyleaf\Adopt\Values\count_stars;
use function Flyleaf\Adopt\Values\number_to_stars;
use function Flyleaf\Shared\Text\fold;

use const Flyleaf\Adopt\Values\NUMBER;
use const Flyleaf\Adopt\Values\SCALE;
use const Flyleaf\Adopt\Values\STAR;
use const Flyleaf\Adopt\Values\STAR_RUN;
use const Flyleaf\Adopt\Values\STAR_WORDS;

/**
 * A sentence with stars or a score in it.
 */
final class Mention {

	/**
	 * How plainly a sentence gives this book's rating. Only the plainest in a post count.
	 */
	public const IN_PASSING = 0;
	public const ALONE      = 1;
	public const LABELLED   = 2;
	public const OVERALL    = 3;

	/**
	 * Parts of regular expressions, for folded text.
	 */
	private const OVERALL_WORDS = 'overall|final|total|fazit|gesamt\w*';
	private const LABEL_WORDS   = self::OVERALL_WORDS . '|rating|rated?|verdict|score|give|giving|gave|(?:be)?wertung|vergebe|gebe|puntuacion|valoracion|calificacion|nota|note|voto|valutazione|beoordeling|waardering';
	private const FILLER_WORDS  = 'my|our|i|d|m|am|would|it|s|this|one|book|is|a|solid|stars?|read|so|all|in|meine?|ich|mi|minha|ma|il|mio|mijn';

	/**
	 * Use in_sentence().
	 *
	 * @param float|null $stars Null if they cannot be counted.
	 * @param int        $rank  One of the constants.
	 */
	public function __construct( public readonly string $words, public readonly ?float $stars, public readonly int $rank ) {}

	/**
	 * Finds the rating in a sentence, if it has one.
	 */
	public static function in_sentence( string $sentence ): ?self {
		// Other people's average.
		if ( preg_match( '/goodreads|amazon|average|\bavg\b|durchschnitt/i', $sentence ) && ! preg_match( '/\b(?:my|I)\b/i', $sentence ) ) {
			return null;
		}

		$unit = '[- ]?(?<unit>' . STAR_WORDS . '|' . STAR . '(?! ?' . STAR . '))';
		if ( preg_match( '/' . NUMBER . "(?J)(?:$unit(?:" . SCALE . ')?|' . SCALE . "(?:$unit)?)/iu", $sentence, $parts ) && ! preg_match( '/' . STAR . ' ?1\/2/u', $sentence ) ) {
			return self::of_number( $sentence, $parts );
		}
		if ( preg_match( '/(?<run>' . STAR_RUN . ')(?:' . SCALE . ')?(?: ?\(?' . NUMBER . '(?![\d\/]))?/iu', $sentence, $parts ) ) {
			return self::of_run( $sentence, $parts );
		}

		// "Rating: 4" does not say out of what, and "Rating: B+" has no number.
		if ( ! preg_match( '/^(?:my |overall )?rating ?: ?(?:' . NUMBER . '\.?|\S.{0,20})$/iu', $sentence, $parts ) ) {
			return null;
		}

		return new self( $sentence, empty( $parts['number'] ) ? null : number_to_stars( $parts ), self::IN_PASSING );
	}

	/**
	 * Judges "4 stars" or "4/5". In prose they are often something else: "4/5 of the way through", "a five-star hotel".
	 *
	 * @param array<string> $parts The match.
	 */
	private static function of_number( string $sentence, array $parts ): ?self {
		$rank      = self::rank( $sentence, $parts[0] );
		$is_rating = self::IN_PASSING !== $rank
			|| preg_match( '/\b(?:' . self::LABEL_WORDS . '|deserves?|earns?|worth)\b|[:(–—-] ?' . preg_quote( fold( $parts[0] ), '/' ) . '\W*$|star (?:read|book|novel)/u', fold( $sentence ) ) && ! preg_match( '~\d/\d+ (?:of|through)\b~', $sentence )
			|| ( ! empty( $parts['unit'] ) && ! preg_match( '/^\pL|star$/iu', $parts[0] ) );

		return $is_rating ? new self( $sentence, number_to_stars( $parts ), $rank ) : null;
	}

	/**
	 * Judges a row of stars. They also serve as bullets and as dividers.
	 *
	 * @param array<string> $parts The match.
	 */
	private static function of_run( string $sentence, array $parts ): ?self {
		$rank  = self::rank( $sentence, $parts[0] );
		$count = (int) preg_match_all( '/' . STAR . '/u', $parts['run'] );
		$scale = (int) ( $parts['scale'] ?? 5 );
		$stars = empty( $parts['number'] ) ? count_stars( $parts['run'], 10 === $scale ? 10 : 5 ) : number_to_stars( $parts );

		$is_bare = $rank < self::LABELLED && empty( $parts['number'] ) && empty( $parts['scale'] );
		if ( $is_bare && ( ( 1 === $count && self::IN_PASSING === $rank ) || ( null === $stars && $count > 5 ) || preg_match_all( '/' . STAR_RUN . '/u', $sentence ) > 1 ) ) {
			return null;
		}

		return new self( $sentence, $stars, $is_bare && 1.0 === $stars && 1 === $count ? self::IN_PASSING : $rank );
	}

	/**
	 * Ranks a sentence by the words around its rating.
	 */
	private static function rank( string $sentence, string $rating ): int {
		$start  = (int) strpos( $sentence, $rating );
		$before = fold( substr( $sentence, 0, $start ) );
		$after  = fold( substr( $sentence, $start + strlen( $rating ) ) );

		$says_no_more = fn( string $text ): bool => ! preg_match( '/\pL/u', (string) preg_replace( '/\b(?:' . self::LABEL_WORDS . '|' . self::FILLER_WORDS . '|out|of)\b/u', '', $text ) );
		$is_labelled  = preg_match( '/\b(?:' . self::LABEL_WORDS . ')\b/u', $before );

		// A comment may follow a label's rating: "Rating: 4/5, for the ending alone".
		$has_comment = $is_labelled && str_contains( $before, ':' ) && preg_match( '/^\s*[,(–—-]/u', $after );
		if ( ! $says_no_more( $before ) || ! ( $has_comment || $says_no_more( $after ) ) ) {
			return self::IN_PASSING;
		}
		if ( ! $is_labelled ) {
			return self::ALONE;
		}

		return preg_match( '/\b(?:' . self::OVERALL_WORDS . ')\b/u', $before ) ? self::OVERALL : self::LABELLED;
	}
}
