<?php
/**
 * ElasticPress neither indexes nor searches post meta by default, and takes over lists of posts whose SQL it ignores.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\ElasticPress;

use Flyleaf\Query\Query_Var;
use WP_Post;
use WP_Query;

use function Flyleaf\Book\searchable_meta_keys;
use function Flyleaf\Search\Results\should_bypass_engines;

add_filter( 'ep_skip_query_integration', __NAMESPACE__ . '\should_skip', 10, 2 );
add_filter( 'ep_prepare_meta_allowed_protected_keys', __NAMESPACE__ . '\index_book_fields', 10, 2 );
add_filter( 'ep_weighting_default_post_type_weights', __NAMESPACE__ . '\weigh_book_fields', 10, 2 );
add_filter( 'ep_weighting_configuration_for_search', __NAMESPACE__ . '\complete_saved_weights' );

/**
 * Keeps it from a query that the theme answers, or that has a limit which only SQL applies.
 *
 * @param mixed $should_skip Its own choice.
 * @param mixed $query       The query.
 */
function should_skip( mixed $should_skip, mixed $query ): bool {
	if ( $should_skip || ! $query instanceof WP_Query ) {
		return (bool) $should_skip;
	}

	return should_bypass_engines( $query )
		|| $query->get( Query_Var::REVIEWS_ONLY )
		|| ( $query->get( Query_Var::EXCLUDE ) && ! $query->get( Query_Var::IS_NARROWED ) )
		|| ( $query->get( Query_Var::PAGE_SIZES ) && $query->get( 'offset' ) )
		|| ( $query->get( Query_Var::STICKY_FIRST ) && $query->is_home() && get_option( 'sticky_posts' ) );
}

/**
 * Has it index the book fields that the theme's search looks at. This also lists them on its Search Fields screen.
 *
 * @param mixed $keys The meta keys to index, or true for all.
 * @param mixed $post The post.
 */
function index_book_fields( mixed $keys, mixed $post = null ): mixed {
	$is_open_post = $post instanceof WP_Post && 'post' === $post->post_type && '' === $post->post_password;

	return $is_open_post && is_array( $keys ) ? array_merge( $keys, searchable_meta_keys() ) : $keys;
}

/**
 * Has it search them, unless the owner has set their weights.
 *
 * @param array<string, mixed> $weights   Settings, by its name for a field.
 * @param string               $post_type The post type.
 * @return array<string, mixed>
 */
function weigh_book_fields( array $weights, string $post_type ): array {
	foreach ( 'post' === $post_type ? searchable_meta_keys() : array() as $key ) {
		$weights[ "meta.$key.value" ] ??= array(
			'enabled' => true,
			'weight'  => 1,
		);
	}

	return $weights;
}

/**
 * Does the same for weights that were saved before it knew the fields, which replace its defaults.
 *
 * @param mixed $saved Weights, by post type.
 */
function complete_saved_weights( mixed $saved ): mixed {
	return is_array( $saved ) && is_array( $saved['post'] ?? null ) ? array( 'post' => weigh_book_fields( $saved['post'], 'post' ) ) + $saved : $saved;
}
