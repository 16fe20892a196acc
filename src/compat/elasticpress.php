<?php
/**
 * ElasticPress neither indexes nor searches post meta by default, and ignores the SQL filters of the queries that it takes over.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\ElasticPress;

use Flyleaf\Query\Query_Var;
use WP_Post;
use WP_Query;

use function Flyleaf\Book\Access\hidden_reviews;
use function Flyleaf\Book\Access\is_visitor_list;
use function Flyleaf\Book\Blocks\searchable_content;
use function Flyleaf\Book\searchable_meta_keys;
use function Flyleaf\Search\Results\should_bypass_engines;

add_filter( 'ep_skip_query_integration', __NAMESPACE__ . '\should_skip', 10, 2 );
add_filter( 'ep_prepare_meta_allowed_protected_keys', __NAMESPACE__ . '\index_book_fields', 10, 2 );
add_filter( 'ep_post_sync_args', __NAMESPACE__ . '\index_public_content' );
add_filter( 'ep_weighting_default_post_type_weights', __NAMESPACE__ . '\add_default_weights', 10, 2 );
add_filter( 'ep_weighting_configuration_for_search', __NAMESPACE__ . '\add_to_saved_weights' );

/**
 * Skips ElasticPress for a query that the theme handles itself, or that relies on one of our SQL filters.
 *
 * @param mixed $should_skip The plugin's own decision.
 */
function should_skip( mixed $should_skip, mixed $query ): bool {
	if ( $should_skip || ! $query instanceof WP_Query ) {
		return (bool) $should_skip;
	}

	return should_bypass_engines( $query )
		|| $query->get( Query_Var::BOOK_FILTERS )
		|| $query->get( Query_Var::BOOK_ORDER )
		|| ( ! $query->get( Query_Var::ENGINE_ONLY ) && is_visitor_list( $query ) && hidden_reviews() )
		|| ( $query->get( Query_Var::EXCLUDE ) && ! $query->get( Query_Var::IS_NARROWED ) )
		|| ( $query->get( Query_Var::PAGE_SIZES ) && $query->get( 'offset' ) )
		|| ( $query->get( Query_Var::STICKY_FIRST ) && $query->is_home() && get_option( 'sticky_posts' ) );
}

/**
 * Adds the searchable book fields to its index. This also lists them on its Search Fields screen.
 *
 * @param mixed $keys The meta keys to index, or true for all.
 */
function index_book_fields( mixed $keys, mixed $post = null ): mixed {
	$is_unprotected = $post instanceof WP_Post && 'post' === $post->post_type && '' === $post->post_password;

	return $is_unprotected && is_array( $keys ) ? array_merge( $keys, searchable_meta_keys() ) : $keys;
}

/**
 * Gives the book fields a default weight so that they are searched. The owner's weights are kept.
 *
 * @param array<string, mixed> $weights Settings, by ElasticPress field name.
 * @return array<string, mixed>
 */
function add_default_weights( array $weights, string $post_type ): array {
	foreach ( 'post' === $post_type ? searchable_meta_keys() : array() as $key ) {
		$weights[ "meta.$key.value" ] ??= array(
			'enabled' => true,
			'weight'  => 1,
		);
	}

	return $weights;
}

/**
 * Adds the defaults to saved weights too. Those replace the defaults, and may predate the book fields.
 *
 * @param mixed $saved Weights, by post type.
 */
function add_to_saved_weights( mixed $saved ): mixed {
	return is_array( $saved ) && is_array( $saved['post'] ?? null ) ? array( 'post' => add_default_weights( $saved['post'], 'post' ) ) + $saved : $saved;
}

/**
 * Indexes only what the page shows. The plugin searches the content as it is stored.
 *
 * @param mixed $document The post's document.
 */
function index_public_content( mixed $document ): mixed {
	$content = is_array( $document ) ? $document['post_content'] ?? null : null;

	return is_string( $content ) ? array( 'post_content' => searchable_content( $content ) ) + $document : $document;
}
