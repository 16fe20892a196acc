<?php
/**
 * ElasticPress neither indexes nor searches post meta by default. It takes over searches, the home page and the
 * archives of terms, and ignores their SQL filters.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\ElasticPress;

use Flyleaf\Query\Query_Var;
use stdClass;
use WP_Post;
use WP_Query;

use function Flyleaf\Book\Access\hidden_reviews;
use function Flyleaf\Book\Access\is_visitor_list;
use function Flyleaf\Book\Blocks\searchable_content;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Book\searchable_meta_keys;
use function Flyleaf\Search\Results\criteria_of;
use function Flyleaf\Search\Results\engine_matches;
use function Flyleaf\Search\Results\should_bypass_engines;

use const Flyleaf\Book\Names\TAXONOMIES;

// Its queries.
add_filter( 'ep_skip_query_integration', __NAMESPACE__ . '\should_skip', 10, 2 );
add_filter( 'ep_post_filters', __NAMESPACE__ . '\filter_out_hidden_reviews', 10, 3 );
add_filter( 'ep_post_formatted_args', __NAMESPACE__ . '\count_every_hit' );
add_filter( 'ep_post_formatted_args', __NAMESPACE__ . '\add_tie_breaker' );
add_filter( 'posts_pre_query', __NAMESPACE__ . '\restore_hits', 11 );

// Its index.
add_filter( 'ep_prepare_meta_allowed_protected_keys', __NAMESPACE__ . '\index_book_fields', 10, 2 );
add_filter( 'ep_post_sync_args', __NAMESPACE__ . '\index_public_content' );
add_filter( 'ep_weighting_default_post_type_weights', __NAMESPACE__ . '\add_default_weights', 10, 2 );
add_filter( 'ep_weighting_configuration_for_search', __NAMESPACE__ . '\add_to_saved_weights' );

// Posts with a password are indexed by title. The plugin would skip them, and keep the text that it had before.
add_filter( 'ep_index_posts_args', __NAMESPACE__ . '\list_protected_posts' );
add_filter( 'ep_pre_kill_sync_for_password_protected', __NAMESPACE__ . '\should_skip_sync', 10, 2 );
add_filter( 'ep_post_sync_args_post_prepare_meta', __NAMESPACE__ . '\omit_protected_fields', 10, 2 );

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
		// A sync by cron or WP-CLI has no user, and so is not shown a members-only review's author and series.
		|| $query->is_tax( array_values( TAXONOMIES ) )
		|| ( $query->get( Query_Var::EXCLUDE ) && ! $query->get( Query_Var::IS_NARROWED ) )
		|| ( $query->get( Query_Var::PAGE_SIZES ) && $query->get( 'offset' ) )
		|| ( $query->get( Query_Var::STICKY_FIRST ) && $query->is_home() && get_option( 'sticky_posts' ) )
		|| ! can_match_text( $query );
}

/**
 * Whether ElasticPress can be trusted with a query's text, if it has any.
 */
function can_match_text( WP_Query $query ): bool {
	$text = (string) $query->get( Query_Var::SEARCH );
	if ( '' === $text ) {
		return true;
	}

	// It takes an ISBN for a word that may be misspelt, and misses one that has hyphens or ten digits.
	if ( $query->get( Query_Var::ENGINE_ONLY ) ) {
		return null === normalize_isbn( $text );
	}

	// A page of results must come from the same engine as its counts. With no criteria, this is the plain search.
	return criteria_of( $query ) && engine_matches( $text, $query );
}

/**
 * Leaves out the reviews that the visitor may not see, also from the counts of its own filter blocks.
 *
 * @param mixed $filters The conditions that a document must meet.
 */
function filter_out_hidden_reviews( mixed $filters, mixed $args, mixed $query ): mixed {
	$hidden = $query instanceof WP_Query && is_visitor_list( $query ) ? array_keys( hidden_reviews() ) : array();
	if ( $hidden && is_array( $filters ) ) {
		$filters['flyleaf_hidden']['bool']['must_not']['terms']['post_id'] = $hidden;
	}

	return $filters;
}

/**
 * Asks for the true total. The server would stop counting at 10,000.
 *
 * @param mixed $request The body of a search.
 */
function count_every_hit( mixed $request ): mixed {
	return is_array( $request ) ? $request + array( 'track_total_hits' => true ) : $request;
}

/**
 * Adds an ID tie-breaker, as the theme's SQL does. Imported reviews often share a date.
 *
 * @param mixed $request The body of a search. One in random order has no `sort`.
 */
function add_tie_breaker( mixed $request ): mixed {
	if ( is_array( $request ) && ! empty( $request['sort'] ) ) {
		$request['sort'][] = array( 'post_id' => array( 'order' => 'desc' ) );
	}

	return $request;
}

/**
 * Completes the posts that it builds from its index, which has no passwords and only the searchable content.
 *
 * @param mixed $posts What an engine answered, or null.
 */
function restore_hits( mixed $posts ): mixed {
	$is_hit = fn( mixed $post ): bool => $post instanceof stdClass
		&& isset( $post->elasticsearch, $post->site_id, $post->post_status )
		&& get_current_blog_id() === (int) $post->site_id;

	$hits = is_array( $posts ) ? array_filter( $posts, $is_hit ) : array();
	_prime_post_caches( array_column( $hits, 'ID' ), false, false );

	foreach ( $hits as $hit ) {
		$post = get_post( $hit->ID );

		// The index misses changes while its server is down, so the post may be a draft by now.
		$hit->post_content  = $post && $post->post_status === $hit->post_status ? $post->post_content : '';
		$hit->post_password = $post->post_password ?? '';
	}

	return $posts;
}

/**
 * Adds the searchable book fields to its index. This also lists them on its Search Fields screen.
 *
 * @param mixed $keys The meta keys to index, or true for all.
 */
function index_book_fields( mixed $keys, mixed $post = null ): mixed {
	$is_post = $post instanceof WP_Post && 'post' === $post->post_type;

	return $is_post && is_array( $keys ) ? array_merge( $keys, searchable_meta_keys() ) : $keys;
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
	if ( is_array( $saved ) && is_array( $saved['post'] ?? null ) ) {
		$saved['post'] = add_default_weights( $saved['post'], 'post' );
	}

	return $saved;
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

/**
 * Has a full sync consider the posts that have a password.
 *
 * @param mixed $args The arguments of its query.
 */
function list_protected_posts( mixed $args ): mixed {
	return is_array( $args ) ? array( 'has_password' => null ) + $args : $args;
}

/**
 * Keeps a password from being the reason to skip a post.
 *
 * @param mixed $should_skip The final decision, or null to skip whatever has a password.
 * @param mixed $is_skipped  Whether the post is skipped for another reason.
 */
function should_skip_sync( mixed $should_skip, mixed $is_skipped ): bool {
	return (bool) ( $should_skip ?? $is_skipped );
}

/**
 * Takes what a password protects out of a post's document. The content may be there in several forms.
 *
 * @param mixed $document The post's document.
 */
function omit_protected_fields( mixed $document, mixed $post_id ): mixed {
	if ( ! is_array( $document ) || '' === get_post_field( 'post_password', (int) $post_id, 'raw' ) ) {
		return $document;
	}

	$is_public = fn( string $field ): bool => ! preg_match( '/^(post_content|post_excerpt|meta|thumbnail)/', $field );

	return array_filter( $document, $is_public, ARRAY_FILTER_USE_KEY );
}
