<?php
/**
 * Fills a site with posts from before Flyleaf: half reviews by hand, and the rest from plugins. Argument: how many.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use function Flyleaf\Tests\Blog\add_post;
use function Flyleaf\Tests\Blog\add_recencio_review;
use function Flyleaf\Tests\Blog\book_review_meta;
use function Flyleaf\Tests\Blog\jetpack_rating;
use function Flyleaf\Tests\Blog\review_block;

require_once __DIR__ . '/class-prose.php';
require_once __DIR__ . '/books.php';
require_once dirname( __DIR__, 2 ) . '/fixtures/book-blog.php';

/**
 * Adds the posts. Each has 4 KB of text, and the meta that an SEO plugin leaves.
 *
 * @param int $count How many.
 */
function add_old_posts( int $count ): void {
	$prose  = new Prose( 3 );
	$books  = invent_books( $prose );
	$genres = array_map( fn() => $prose->name(), range( 1, 20 ) );

	wp_defer_term_counting( true );
	for ( $index = 0; $index < $count; $index++, $books->next() ) {
		list( 'title' => $title, 'author' => $author, 'series' => $series, 'series_position' => $position ) = $books->current();

		$series  = $series ? "$series #$position" : '';
		$rating  = $prose->between( 1, 5 );
		$pages   = $prose->between( 90, 900 );
		$genre   = $prose->skewed( $genres );
		$text    = $prose->review() . $prose->review();
		$meta    = array_map( fn() => $prose->words( 12 ), array_flip( array( '_seo_title', '_seo_description', '_seo_keywords', '_seo_social' ) ) );
		$details = http_build_query( compact( 'title', 'author', 'series', 'genre', 'pages' ) );

		match ( $index % 8 ) {
			0       => add_post( $title, $text, $meta + book_review_meta( "$details&rating=$rating" ) ),
			1       => add_post( $title, review_block( $details, "{\"rating\":$rating}" ) . $text, $meta ),
			2       => add_post( "$title by $author", $text . jetpack_rating( "{\"rating\":$rating}" ), $meta ),
			3       => add_recencio_review( $title, wp_parse_args( "admin_rating=$rating&book_page_count=$pages" ), compact( 'author', 'genre' ), array( 'post_content' => $text ) ),
			default => add_post( "Review: $title by $author", "<p>Series: $series<br>Genre: $genre<br>Publisher: Penguin<br>Pages: $pages</p>$text<p>Rating: $rating/5</p>", $meta ),
		};
	}

	// Core counts only the terms of a taxonomy that it knows.
	array_map( fn( $name ) => register_taxonomy( $name, 'rcno_review' ), array( 'rcno_author', 'rcno_genre' ) );
	wp_defer_term_counting( false );
}

add_old_posts( (int) $args[0] );
