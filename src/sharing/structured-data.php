<?php
/**
 * Describes a single review to search engines, in schema.org JSON-LD.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Flyleaf\Book\Book;
use WP_Block;
use WP_Post;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Prints no Review where the content has one already, as a review plugin's box does. Search engines would count two.
 *
 * @param string $html The Post Content block, passed on.
 */
function yield_to_other_markup( string $html, mixed $parsed, WP_Block $block ): string {
	$is_own_page = is_singular( 'post' ) && get_queried_object_id() === ( $block->context['postId'] ?? 0 );
	$markup      = '~<[^<>]+itemtype=["\']?https?://schema\.org/Review\b|<script[^<>]+ld\+json[^<]+"@type" ?: ?"Review"~';

	if ( $is_own_page && str_contains( $html, 'schema.org' ) && preg_match( $markup, $html ) ) {
		remove_action( 'wp_head', __NAMESPACE__ . '\print_structured_data' );
	}

	return $html;
}

/**
 * Prints the JSON-LD of the review being viewed.
 */
function print_structured_data(): void {
	$post = get_queried_object();
	if ( ! is_singular( 'post' ) || ! $post instanceof WP_Post || '' !== $post->post_password || null === get_field( $post->ID, 'rating' ) || ! can_see_fields( $post->ID ) ) {
		return;
	}

	/**
	 * Filters a review's JSON-LD. Return false to print none.
	 *
	 * @param array<string, mixed>|false $data The schema.org Review.
	 * @param WP_Post                    $post The post.
	 */
	$data = apply_filters( 'flyleaf_structured_data', review_data( $post ), $post );

	if ( $data ) {
		wp_print_inline_script_tag(
			(string) wp_json_encode( $data, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ),
			array( 'type' => 'application/ld+json' )
		);
	}
}

/**
 * A rated post as a schema.org Review.
 *
 * @return array<string, mixed>
 */
function review_data( WP_Post $post ): array {
	$reviewer = plain_text( get_the_author_meta( 'display_name', (int) $post->post_author ) );

	return array(
		'@context'      => 'https://schema.org',
		'@type'         => 'Review',
		'name'          => plain_post_title( $post->ID ),
		'url'           => get_permalink( $post ),
		'datePublished' => get_the_date( DATE_W3C, $post ),
		'author'        => '' === $reviewer ? schema_thing( 'Organization', plain_text( get_bloginfo( 'name' ) ) ) : schema_thing( 'Person', $reviewer ),
		'itemReviewed'  => book_data( $post->ID ),
		'reviewRating'  => array(
			'@type'       => 'Rating',
			'ratingValue' => get_field( $post->ID, 'rating' ),
			// The default of 1 would make a rating of 0.5 invalid.
			'worstRating' => 0.25,
			'bestRating'  => 5,
		),
	);
}

/**
 * A post's book as a schema.org Book, without its empty fields.
 *
 * @return array<string, mixed>
 */
function book_data( int $post_id ): array {
	$publisher = get_field( $post_id, 'publisher' );
	$book      = Book::of_post( $post_id );

	return schema_thing( 'Book', book_title( $post_id ) ) + array_filter(
		array(
			'author'        => array_map( fn( $name ) => schema_thing( 'Person', $name ), split_authors( (string) get_field( $post_id, 'author' ) ) ),
			'isbn'          => get_field( $post_id, 'isbn' ),
			'numberOfPages' => $book->get( 'length' ),
			'publisher'     => null === $publisher ? null : schema_thing( 'Organization', (string) $publisher ),
			'image'         => Image::of_cover( $book )?->url,
			'sameAs'        => get_field( $post_id, 'goodreads_url' ),
		)
	);
}

/**
 * A schema.org thing that has a name.
 *
 * @return array<string, string>
 */
function schema_thing( string $type, string $name ): array {
	return array(
		'@type' => $type,
		'name'  => $name,
	);
}
