<?php
/**
 * The presets that start from a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Flyleaf\Shared\Database_Error;

use function Flyleaf\Book\get_field;
use function Flyleaf\Book\Names\complete_terms;
use function Flyleaf\Book\Names\other_books;
use function Flyleaf\Book\Names\split_names;
use function Flyleaf\Book\Names\unpublished_posts_named;
use function Flyleaf\Book\without_uncategorized;
use function Flyleaf\Query\only_posts;
use function Flyleaf\Query\order_books;
use function Flyleaf\Query\without_posts;
use function Flyleaf\Shared\skip_page_cache;

/**
 * The other books by any of a post's authors.
 *
 * @param array<string, mixed> $args    The query's arguments.
 * @param array{post_id: int}  $context The preset's context.
 * @return array<string, mixed>
 */
function more_by_author( array $args, array $context ): array {
	return other_books_with( 'author', $args, $context['post_id'] );
}

/**
 * The other books of a post's series, in reading order.
 *
 * @param array<string, mixed> $args    The query's arguments.
 * @param array{post_id: int}  $context The preset's context.
 * @return array<string, mixed>
 */
function rest_of_series( array $args, array $context ): array {
	return other_books_with( 'series', order_books( $args, 'series' ), $context['post_id'] );
}

/**
 * Limits a query to the books that share a name with a post. A re-read of the post's own book is not one of them.
 *
 * @param string               $field `author` or `series`.
 * @param array<string, mixed> $args  The query's arguments.
 * @return array<string, mixed>
 */
function other_books_with( string $field, array $args, int $post_id ): array {
	$names = split_names( $field, (string) get_field( $post_id, $field ) );
	try {
		$ids = other_books( $post_id, complete_terms( $field, $names, $post_id ) );

		// Core also lists the private posts that a user may read, and those have no terms.
		if ( is_user_logged_in() ) {
			$ids = array_merge( $ids, unpublished_posts_named( $field, $names, array_map( 'strval', wp_parse_list( $args['post_status'] ?? 'private' ) ) ) );
		}
	} catch ( Database_Error ) {
		// The review is worth reading without this list, but that page must not be kept.
		skip_page_cache();
		$ids = array();
	}

	return only_posts( array( 'has_password' => false ) + $args, array_diff( $ids, array( $post_id ) ) );
}

/**
 * The other posts in any of a post's genres.
 *
 * @param array<string, mixed> $args    The query's arguments.
 * @param array{post_id: int}  $context The preset's context.
 * @return array<string, mixed>
 */
function related_by_genre( array $args, array $context ): array {
	$genres = $context['post_id'] ? without_uncategorized( get_the_category( $context['post_id'] ) ) : array();
	if ( ! $genres ) {
		return only_posts( $args, array() );
	}

	// Core need not look these ids up.
	$clause = array(
		'taxonomy'         => 'category',
		'field'            => 'term_taxonomy_id',
		'terms'            => array_column( $genres, 'term_taxonomy_id' ),
		'include_children' => false,
	);

	// phpcs:ignore WordPress.DB.SlowDBQuery -- Genres are categories.
	$args['tax_query'] = array_values( array_filter( array( $args['tax_query'] ?? array(), $clause ) ) );

	return without_posts( $args, array( $context['post_id'] ) );
}
