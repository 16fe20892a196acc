<?php
/**
 * Reads a post that was written by hand, and judges whether it is a review.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use Flyleaf\Adopt\Finding;
use WP_Post;

use function Flyleaf\Book\plain_post_title;

/**
 * A post's title in parts.
 */
function heading_of( WP_Post $post ): Heading {
	return new Heading( plain_post_title( $post->ID ) );
}

/**
 * Reads a post's own words.
 *
 * @param Finding     $known What its fields and its plugins already say.
 * @param string|null $order TITLE_FIRST or AUTHOR_FIRST, if the owner has said.
 * @return Finding With no values if the words add nothing, or are not those of a review.
 */
function read_words( Heading $heading, Content $content, Finding $known, ?string $order ): Finding {
	if ( $heading->rules_out_review() ) {
		return new Finding();
	}

	$snippets = read_snippets( $content );
	$listed   = count( $snippets ) > 1 ? null : read_details( $content->lines );
	$details  = $listed ? ( $snippets[0] ?? new Finding() )->merge( $listed ) : new Finding();
	$author   = $known->book['author'] ?? $details->book['author'] ?? null;
	$title    = read_title( $heading, null === $author ? null : (string) $author, $order );

	list( $stars, $has_many_ratings ) = $known->has( 'rating' ) ? array( new Finding(), false ) : read_stars( array( ...$heading->asides, ...$content->lines ), $content->images );

	// The book is known, so the words only add what is beyond doubt.
	if ( $known->has( 'title', 'author' ) ) {
		$certain = array_filter( array( $details, $title, $stars ), fn( Finding $part ) => ! $part->doubts && ! contradicts( $known, $part ) );

		return array_reduce( $certain, fn( Finding $all, Finding $part ) => $all->merge( $part ), new Finding() );
	}

	$is_named = $title->book || $details->has( 'title', 'author', 'isbn' );
	$is_rated = $known->has( 'rating' ) || ( $stars->has( 'rating' ) && ! $stars->doubts );
	if ( $heading->is_other_post && ! $is_rated ) {
		return new Finding();
	}
	if ( ( ! $title->book && ( ! $listed || ( $has_many_ratings && ! $details->has( 'title' ) ) ) ) || ( ! $is_named && ! $is_rated && ! $stars->words ) ) {
		return new Finding();
	}

	$doubt = match ( true ) {
		! $listed                       => __( 'The post has the details of several books.', 'flyleaf' ),
		contradicts( $details, $title ) => __( 'The title and the text seem to name different books.', 'flyleaf' ),
		! $is_named                     => $known->has( 'rating' ) ? null : __( 'The post does not say which book it is about.', 'flyleaf' ),
		$heading->is_other_post,
		! is_review_for_sure( $heading, $title, $details, $is_rated ) => __( 'This post may not be a book review.', 'flyleaf' ),
		default                         => null,
	};

	// A "Title:" line settles what the heading left open.
	if ( $details->has( 'title' ) && $details->has( 'author' ) ) {
		$title->doubts = array();
	}

	$finding = new Finding( words: $title->words, doubts: (array) $doubt );

	return $finding->merge( $details )->merge( $title )->merge( $stars );
}

/**
 * Whether there are two signs of a book review. Any one also appears in other posts: "Inspired by Jane Austen", "Review: My New Lamp".
 */
function is_review_for_sure( Heading $heading, Finding $title, Finding $details, bool $is_rated ): bool {
	$signs = array(
		'' !== $heading->marker,
		preg_match( '/book|buch|boek|arc|dnf/i', $heading->marker ),
		$title->has( 'author' ) || ( $details->has( 'author' ) && $details->has( 'title' ) ),
		$title->has( 'author' ) && ( $title->has( 'series' ) || $details->book || preg_match( '/^["“„«‘]/u', $heading->subject ) ),
		'' !== $heading->marker && $details->has( 'author', 'isbn', 'length', 'publisher' ),
		$is_rated,
	);

	return count( array_filter( $signs ) ) >= 2;
}
