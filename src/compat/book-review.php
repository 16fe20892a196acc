<?php
/**
 * Book Review keeps a book in post meta, and adds a box to the content.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Book_Review;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Source;
use WP_Post;

use function Flyleaf\Compat\add_source;

use const Flyleaf\Adopt\Values\GENRES;

const PREFIX = 'book_review_';

/**
 * Field names by meta key. Book Review Block's second version used the same keys.
 */
const FIELDS = array(
	'title'        => 'title',
	'author'       => 'author',
	'rating'       => 'rating',
	'series'       => 'series',
	'genre'        => GENRES,
	'isbn'         => 'isbn',
	'publisher'    => 'publisher',
	'format'       => 'format',
	'pages'        => 'length',
	'source'       => 'source',
	'release_date' => 'year',
	'cover_url'    => 'cover_url',
	'goodreads'    => 'goodreads_url',
);

add_source( fn() => new Source( 'book-review', 'Book Review', read( ... ), PREFIX ) );
add_filter( 'flyleaf_has_other_card', __NAMESPACE__ . '\shows_box', 10, 2 );

/**
 * Reads a post's meta.
 */
function read( Finding $finding, WP_Post $post ): void {
	$finding->read_meta( $post->ID, PREFIX, FIELDS );
}

/**
 * While it is on, the plugin shows its box on a post with a book title, unless the owner has turned that off for posts.
 */
function shows_box( mixed $has_card, WP_Post $post ): bool {
	return $has_card || ( shortcode_exists( 'book_review_archives' )
		&& get_post_meta( $post->ID, PREFIX . 'title', true )
		&& ( get_option( 'book_review_general' )['book_review_post_types']['post'] ?? true ) );
}
