<?php
/**
 * Relevanssi handles only the main query, empties every other search, and indexes no custom fields by default.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Relevanssi;

use Flyleaf\Query\Query_Var;
use WP_Query;

use function Flyleaf\Book\Blocks\searchable_content;
use function Flyleaf\Book\searchable_meta_keys;
use function Flyleaf\Search\Results\should_bypass_engines;

add_filter( 'relevanssi_search_ok', __NAMESPACE__ . '\should_search', 10, 2 );
add_filter( 'relevanssi_prevent_default_request', __NAMESPACE__ . '\should_empty_query', 10, 2 );
add_filter( 'relevanssi_log_query', __NAMESPACE__ . '\filter_logged_text', 10, 3 );
add_filter( 'relevanssi_index_custom_fields', __NAMESPACE__ . '\add_book_fields', 10, 2 );

// Before it renders the blocks, which it does as the writer, who may see a private review in a Book block.
add_filter( 'relevanssi_post_content', __NAMESPACE__ . '\index_public_content', 9 );

/**
 * Lets Relevanssi run the theme's query for matching ids, but not the queries that the theme builds from those ids.
 *
 * @param mixed $should_search The plugin's own decision.
 */
function should_search( mixed $should_search, WP_Query $query ): bool {
	return $query->get( Query_Var::ENGINE_ONLY ) || ( $should_search && ! should_bypass_engines( $query ) );
}

/**
 * Stops Relevanssi from emptying the theme's own searches.
 *
 * @param mixed $should_empty The plugin's own decision.
 */
function should_empty_query( mixed $should_empty, WP_Query $query ): bool {
	return $should_empty && '' === $query->get( Query_Var::SEARCH );
}

/**
 * Stops Relevanssi from logging the query for matching ids, or it would log every half-typed word.
 *
 * @param mixed $expanded The text with its synonyms.
 */
function filter_logged_text( mixed $text, mixed $expanded = '', mixed $query = null ): mixed {
	return $query instanceof WP_Query && $query->get( Query_Var::ENGINE_ONLY ) ? '' : $text;
}

/**
 * Adds the searchable book fields to its index.
 *
 * @param mixed $keys The meta keys that the owner chose.
 * @return array<mixed>
 */
function add_book_fields( mixed $keys, mixed $post_id ): array {
	$is_protected = '' !== get_post_field( 'post_password', (int) $post_id, 'raw' );

	return array_unique( array_merge( (array) $keys, $is_protected ? array() : searchable_meta_keys() ) );
}

/**
 * Indexes only what the page shows. It stays markup, so that the plugin can render other blocks and shortcodes.
 */
function index_public_content( mixed $content ): mixed {
	return is_string( $content ) ? searchable_content( $content ) : $content;
}
