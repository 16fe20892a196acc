<?php
/**
 * Decides whether one of Open Library's works is a review's book, by title and author.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Run;

use function Flyleaf\Book\natural_order;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Book\without_suffixes;
use function Flyleaf\Shared\Text\fold;
use function Flyleaf\Shared\Text\name_key;
use function Flyleaf\Shared\Text\title_sort_key;

/**
 * In folded text: a subtitle that makes it another book than the bare title's, such as one volume or an adaptation.
 */
const OTHER_BOOK = '/\b(?:vol|volumes?|tome|band|parts?|books? (?:\d+|[ivx]+|one|two|three|four|five)|episode|season|graphic|manga|comic|omnibus|trilogy|collection|box(?:ed)? set|workbook|companion|sequel|prequel|screenplay|the play|playtext|adaptation|official|cookbook|summary|study guide)\b|#\d/';

/**
 * In folded text: a subtitle that describes its book. A short name is more often a sequel's: "Dune: House Atreides".
 */
const DESCRIPTION = '/^(?:an?|the|how|why|what|my|\w+ing) |(?:\S+ ){2}\S|stories|essays|poems|memoirs?|novel|roman/';

/**
 * The book in a post's title such as "Review: Emma by Jane Austen". Any other title is returned unchanged.
 */
function reviewed_title( string $post_title, string $authors ): string {
	if ( ! preg_match( '/^(?:(?:book|audiobook|arc|mini) )?review(?: ?[:|]| [–—-]) ?(\S.*)$/iu', $post_title, $review ) ) {
		return $post_title;
	}

	return preg_match( '/^(.+?),? by ((?:(?! by ).)+)$/iu', $review[1], $byline ) && has_author( $authors, $byline[2] ) ? $byline[1] : $review[1];
}

/**
 * Splits a title into its main part and its subtitle. A closing "(Penguin Classics)" or "(Tides, #2)" is dropped.
 *
 * @return array{string, string}
 */
function split_catalogue_title( string $title ): array {
	$bare  = (string) preg_replace( '/(?<=\S)(?:\s*(?:\([^()]*\)|\[[^][]*\]))+$/u', '', trim( $title ) );
	$parts = (array) preg_split( '/(?<=\S)(?:\s*[:;]\s+(?:or,?\s+)?|\s+[–—-]\s+|,\s+or,?\s+)/iu', $bare, 2 );

	return array( (string) $parts[0], (string) ( $parts[1] ?? '' ) );
}

/**
 * A key for comparing titles, which ignores case, accents, punctuation and a leading article.
 */
function match_key( string $title ): string {
	$key = str_replace( ' ', '', title_sort_key( $title ) );

	return '' === $key ? $title : $key;
}

/**
 * A person's names in natural order, as typed: "Le Guin, Ursula K." gives Ursula, K, Le and Guin.
 *
 * @return list<string>
 */
function name_parts( string $name ): array {
	return array_values( array_filter( (array) preg_split( '/[\s.]+/u', without_suffixes( natural_order( $name ) ) ), fn( $part ) => '' !== $part && false !== $part ) );
}

/**
 * Whether two spellings can be one person: the same surname, and other names that differ only by being initials or absent.
 */
function is_same_person( string $one, string $other ): bool {
	list( $a, $b ) = array_map( fn( string $name ) => array_map( name_key( ... ), name_parts( $name ) ), array( $one, $other ) );
	if ( ! $a || ! $b ) {
		return false;
	}
	// A surname may be written as one word or two, and may come first.
	if ( implode( '', $a ) === implode( '', $b ) || array_reverse( $a ) === $b ) {
		return true;
	}
	if ( array_pop( $a ) !== array_pop( $b ) || ! $a || ! $b ) {
		return false;
	}

	foreach ( array_slice( $a, 0, count( $b ) ) as $index => $part ) {
		$is_initial = 1 === min( mb_strlen( $part ), mb_strlen( $b[ $index ] ) ) && mb_substr( $part, 0, 1 ) === mb_substr( $b[ $index ], 0, 1 );
		if ( $part !== $b[ $index ] && ! $is_initial ) {
			return false;
		}
	}

	return true;
}

/**
 * Whether a book's first author is among a work's. Later names may be translators or illustrators of many books.
 */
function has_author( string $authors, string $work_authors ): bool {
	$first = split_authors( $authors )[0] ?? '';

	return (bool) array_filter( split_authors( $work_authors ), fn( string $name ) => is_same_person( $first, $name ) );
}

/**
 * The work that agrees on both title and author. Of several, it is the most popular one that has a cover.
 *
 * @param list<array<string, string|int|float>> $works The search's results, most popular first.
 * @return array<string, string|int|float>|null
 */
function find_match( string $title, string $authors, array $works ): ?array {
	list( $main, $subtitle ) = split_catalogue_title( $title );

	$exact     = array();
	$close     = array();
	$subtitles = array();
	foreach ( array_filter( $works, fn( array $work ) => has_author( $authors, (string) ( $work['author'] ?? '' ) ) ) as $work ) {
		list( $work_main, $work_subtitle ) = split_catalogue_title( (string) $work['title'] );

		if ( match_key( "$main $subtitle" ) === match_key( "$work_main $work_subtitle" ) ) {
			$exact[] = $work;
		} elseif ( match_key( $main ) === match_key( $work_main ) ) {
			$close[] = $work;

			$subtitles[ match_key( $work_subtitle ) ] = $work_subtitle;
		}
	}

	// One side may lack the subtitle. Two different subtitles mean that the main part names a series.
	$subtitles = array_filter( array( $subtitle, ...array_values( $subtitles ) ) );
	$words     = trim( fold( implode( '', $subtitles ) ) );
	$is_clear  = 1 === count( $subtitles ) && preg_match( DESCRIPTION, $words ) && ! preg_match( OTHER_BOOK, $words );
	$matches   = array_merge( $exact, $is_clear ? $close : array() );

	return array_values( array_filter( $matches, fn( array $work ) => isset( $work['cover_url'] ) ) )[0] ?? $matches[0] ?? null;
}
