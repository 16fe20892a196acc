<?php
/**
 * The words that a search may leave out or write another way. The catalogue carries them to the browser.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use NumberFormatter;

use function Flyleaf\Shared\Text\leading_articles;

/**
 * Small words besides the articles, by language. English ones count on every site.
 */
const SMALL_WORDS = array(
	'en' => 'and at by for from in of on or to with',
	'de' => 'und von',
	'es' => 'de del por y',
	'fr' => 'de des du et par',
	'it' => 'da di e',
	'nl' => 'door en van',
	'pt' => 'da de do e por',
);

/**
 * What may stand between a series and its number.
 */
const NUMBER_LABELS = 'band book deel libro livro no part tome vol volume';

/**
 * From 1 to 20.
 */
const ROMAN_NUMERALS = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx';
const ORDINALS       = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth';

/**
 * From 1 to 20, then the tens up to 100, and 1,000.
 */
const CARDINALS = 'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand';

/**
 * The lists for the current language.
 *
 * @return array{articles: string[], small: string[], labels: string[], numbers: string[][]}
 */
function vocabulary(): array {
	static $numbers = array();

	$language = substr( get_locale(), 0, 2 );
	$articles = array_values( leading_articles() );

	return array(
		'articles' => $articles,
		'small'    => array_values( array_unique( array( ...$articles, ...explode( ' ', trim( SMALL_WORDS['en'] . ' ' . ( SMALL_WORDS[ $language ] ?? '' ) ) ) ) ) ),
		'labels'   => explode( ' ', NUMBER_LABELS ),
		'numbers'  => $numbers[ $language ] ??= number_spellings( $language ),
	);
}

/**
 * Groups the ways to write each number, such as 5, "five" and "v". PHP's intl extension adds the site's language.
 *
 * @return string[][]
 */
function number_spellings( string $language ): array {
	$speller   = 'en' !== $language && class_exists( NumberFormatter::class ) ? NumberFormatter::create( $language, NumberFormatter::SPELLOUT ) : null;
	$cardinals = array_combine( array( ...range( 1, 20 ), ...range( 30, 100, 10 ), 1000 ), explode( ' ', CARDINALS ) );
	$romans    = explode( ' ', ROMAN_NUMERALS );

	// "I" is a word too, and must not find "one" or "first".
	$groups = array( array( '1', array_shift( $romans ) ) );
	foreach ( $cardinals as $number => $english ) {
		$local    = $speller ? folded_words( (string) $speller->format( $number ) ) : array();
		$local    = count( $local ) > 1 ? '' : implode( '', $local );
		$groups[] = array( (string) $number, $english, $local, $romans[ $number - 2 ] ?? '' );
	}
	foreach ( explode( ' ', ORDINALS ) as $index => $ordinal ) {
		$groups[] = array( ( $index + 1 ) . ( array( 'st', 'nd', 'rd' )[ $index ] ?? 'th' ), $ordinal, $romans[ $index - 1 ] ?? '' );
	}

	return array_map( fn( array $group ) => array_values( array_unique( array_filter( $group ) ) ), $groups );
}

/**
 * The other ways to write a word, if it is a number.
 *
 * @return string[]
 */
function other_spellings( string $word ): array {
	$groups = array_filter( vocabulary()['numbers'], fn( array $group ) => in_array( $word, $group, true ) );

	return array_values( array_diff( array_unique( array_merge( ...$groups ) ), array( $word ) ) );
}

/**
 * The words that a match must have: all but the small ones, unless there are no others.
 *
 * @param string[] $words The words of a search.
 * @return array<int, string> By position.
 */
function required_words( array $words ): array {
	list( 'small' => $small, 'labels' => $labels ) = vocabulary();

	$is_required = fn( string $word, int $position ) => ! in_array( strtolower( $word ), $small, true )
		&& ! ( $position > 0 && in_array( $word, $labels, true ) && preg_match( '/^\d/', $words[ $position + 1 ] ?? '' ) );
	$required    = array_filter( $words, $is_required, ARRAY_FILTER_USE_BOTH );

	return $required ? $required : $words;
}
