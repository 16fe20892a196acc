<?php
/**
 * Finds a post's rating in its text.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use Flyleaf\Adopt\Finding;

use const Flyleaf\Adopt\Values\STAR;

/**
 * Reads the rating.
 *
 * @param string[]                               $lines  The text.
 * @param array<array{src: string, alt: string}> $images The pictures.
 * @return array{Finding, bool} What was found, and whether the post has several ratings, as a wrap-up does.
 */
function read_stars( array $lines, array $images ): array {
	$finding  = new Finding();
	$mentions = plainest_mentions( $lines );
	$words    = array_column( $mentions, 'words' );
	$ratings  = array_unique( array_column( $mentions, 'stars' ), SORT_REGULAR );
	$picture  = $mentions && Mention::IN_PASSING !== $mentions[0]->rank ? null : picture_of_stars( $images );
	$repeats  = count( array_unique( $words ) ) < count( $words );

	$doubt = match ( true ) {
		null !== $picture                         => __( 'The rating seems to be a picture.', 'flyleaf' ),
		! $mentions                               => null,
		count( $ratings ) > 1                     => __( 'The post has several ratings.', 'flyleaf' ),
		null === $ratings[0]                      => __( 'It is not clear how many stars out of five this is.', 'flyleaf' ),
		Mention::IN_PASSING === $mentions[0]->rank,
		Mention::ALONE === $mentions[0]->rank && 3.0 === $ratings[0] && ( $repeats || has_divider( $lines ) ) => __( 'This may not be your rating of the book.', 'flyleaf' ),
		default                                   => null,
	};

	$finding->doubts = null === $doubt ? array() : array( $doubt );
	$finding->words  = array_slice( array_values( array_unique( array_filter( array( $picture, ...$words ) ) ) ), 0, 5 );
	if ( null === $picture && 1 === count( $ratings ) && null !== $ratings[0] ) {
		$finding->book['rating'] = $ratings[0];
	}

	return array( $finding, count( $ratings ) > 1 || $repeats );
}

/**
 * Whether three stars stand between two paragraphs, as a divider does.
 *
 * @param string[] $lines The text.
 */
function has_divider( array $lines ): bool {
	return (bool) preg_match( '/[.!?…”"]\n★ ?★ ?★\n.*[.!?…”"]$/mu', implode( "\n", $lines ) );
}

/**
 * The mentions of the highest rank. "Overall: 4/5" outranks "Plot: 3/5".
 *
 * @param string[] $lines The text.
 * @return list<Mention>
 */
function plainest_mentions( array $lines ): array {
	$hint   = '/' . STAR . '|star|ster|strel|stelle|étoile|rating|[\d½] ?(?:\/|out of|of|von|sur|de|su|van) ?(?:5|10|20|five|ten)/iu';
	$ranked = array();

	foreach ( (array) preg_grep( $hint, $lines ) as $line ) {
		foreach ( (array) preg_grep( $hint, (array) preg_split( '/(?<=[.!?…]) | [|•·] /u', $line ) ) as $sentence ) {
			$mention = Mention::in_sentence( $sentence );
			if ( $mention ) {
				$ranked[ $mention->rank ][] = $mention;
			}
		}
	}

	return $ranked ? $ranked[ max( array_keys( $ranked ) ) ] : array();
}

/**
 * The name of a picture that looks like a rating, such as `4-stars.png`. Only its owner can say what it shows.
 *
 * @param array<array{src: string, alt: string}> $images The pictures.
 */
function picture_of_stars( array $images ): ?string {
	foreach ( $images as $image ) {
		$names = array( $image['alt'], wp_basename( (string) wp_parse_url( $image['src'], PHP_URL_PATH ) ) );
		$found = preg_grep( '/(?:(?<!\d)[1-5]|one|two|three|four|five|half)[-_ ]?(?:stars?|sterne)(?!\pL)|^(?:stars?|sterne)[-_ ]?(?:\d|\.\w+$|$)|(?<!\pL)rating/iu', $names );
		if ( $found ) {
			return current( $found );
		}
	}

	return null;
}
