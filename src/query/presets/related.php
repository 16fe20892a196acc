<?php
/**
 * The presets that start from a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Flyleaf\Book\Field;

use function Flyleaf\Book\get_field;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Query\require_meta;

/**
 * The other books by any of a post's authors.
 *
 * @param array<string, mixed> $args    The query's arguments.
 * @param array{post_id: int}  $context The preset's context.
 * @return array<string, mixed>
 */
function more_by_author( array $args, array $context ): array {
	$names  = split_authors( (string) get_field( $context['post_id'], 'author' ) );
	$values = $names ? author_values_matching( $names ) : array();

	return $values ? without_post( require_meta( $args, 'author', $values ), $context['post_id'] ) : find_nothing( $args );
}

/**
 * The other books of a post's series, in reading order.
 *
 * @param array<string, mixed> $args    The query's arguments.
 * @param array{post_id: int}  $context The preset's context.
 * @return array<string, mixed>
 */
function rest_of_series( array $args, array $context ): array {
	$series = get_field( $context['post_id'], 'series' );
	if ( null === $series ) {
		return find_nothing( $args );
	}

	$args = require_meta( $args, 'series', array( (string) $series ) );

	return without_post( order_by_field( $args, 'series_position', 'ASC' ), $context['post_id'] );
}

/**
 * The other posts in any of a post's categories. The default category is ignored: it means no genre.
 *
 * @param array<string, mixed> $args    The query's arguments.
 * @param array{post_id: int}  $context The preset's context.
 * @return array<string, mixed>
 */
function related_by_genre( array $args, array $context ): array {
	$genres = $context['post_id'] ? array_column( get_the_category( $context['post_id'] ), 'term_taxonomy_id', 'term_id' ) : array();
	unset( $genres[ (int) get_option( 'default_category' ) ] );
	if ( ! $genres ) {
		return find_nothing( $args );
	}

	// Core need not look these ids up.
	$clause = array(
		'taxonomy'         => 'category',
		'field'            => 'term_taxonomy_id',
		'terms'            => array_values( $genres ),
		'include_children' => false,
	);

	// phpcs:ignore WordPress.DB.SlowDBQuery -- Genres are categories.
	$args['tax_query'] = array_values( array_filter( array( $args['tax_query'] ?? array(), $clause ) ) );

	return without_post( $args, $context['post_id'] );
}

/**
 * Returns the stored author values that include one of the names. SQL finds the candidates, but cannot tell where a name ends.
 *
 * @param string[] $names Authors' names.
 * @return string[]
 */
function author_values_matching( array $names ): array {
	global $wpdb;

	$key        = md5( implode( "\n", $names ) . wp_cache_get_last_changed( 'posts' ) );
	$candidates = wp_cache_get( $key, 'flyleaf_authors' );

	if ( ! is_array( $candidates ) ) {
		$holds = implode( ' OR ', array_map( fn( string $name ) => $wpdb->prepare( 'meta_value LIKE %s', '%' . $wpdb->esc_like( $name ) . '%' ), $names ) );
		$field = $wpdb->prepare( 'meta_key = %s', Field::META_PREFIX . 'author' );
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL -- Prepared above. Core cannot list meta values.
		$candidates = $wpdb->get_col( "SELECT DISTINCT meta_value FROM $wpdb->postmeta WHERE $field AND ( $holds )" );
		wp_cache_set( $key, $candidates, 'flyleaf_authors', DAY_IN_SECONDS );
	}

	// MySQL ignores case and accents, and DISTINCT keeps any one of the spellings.
	$fold = fn( array $authors ): array => array_map( fn( string $name ) => strtolower( remove_accents( $name, 'en_US' ) ), $authors );

	return array_values( array_filter( $candidates, fn( string $value ) => (bool) array_intersect( $fold( $names ), $fold( split_authors( $value ) ) ) ) );
}

/**
 * Excludes a post. Core ignores `post__not_in` when `post__in` is set, so it is removed from that instead.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function without_post( array $args, int $post_id ): array {
	if ( empty( $args['post__in'] ) ) {
		return array( 'post__not_in' => array_merge( (array) ( $args['post__not_in'] ?? array() ), array( $post_id ) ) ) + $args;
	}

	$picked = array_values( array_diff( wp_parse_id_list( $args['post__in'] ), array( $post_id ) ) );

	return $picked ? array( 'post__in' => $picked ) + $args : find_nothing( $args );
}

/**
 * Makes a query find no posts.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function find_nothing( array $args ): array {
	return array( 'post__in' => array( 0 ) ) + $args;
}
