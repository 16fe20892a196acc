<?php
/**
 * A must-use plugin for the benchmark's sites. Request headers and one parameter switch its parts on.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use WP_Query;

require_once __DIR__ . '/hooks.php';
require_once __DIR__ . '/memory.php';

/**
 * Applies the URL's filters and order with core's own query arguments.
 *
 * @param WP_Query $query Any query.
 */
function narrow_as_core_would( WP_Query $query ): void {
	if ( ! $query->is_main_query() ) {
		return;
	}

	$meta = fn( string $field, string $compare, string $value, string $type ) => array( array( 'key' => "flyleaf_book_$field" ) + compact( 'compare', 'value', 'type' ) );

	// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It only chooses which public posts to show.
	foreach ( wp_unslash( $_GET ) as $name => $value ) {
		$args = match ( $name ) {
			'query-category' => array( 'category_name' => $value ),
			'query-post_tag' => array( 'tag' => $value ),
			// phpcs:disable WordPress.DB.SlowDBQuery -- Core has no other way.
			'query-rating'   => array( 'meta_query' => $meta( 'rating', '>=', $value, 'DECIMAL(3,2)' ) ),
			'query-author'   => array( 'meta_query' => $meta( 'author', 'LIKE', $value, 'CHAR' ) ),
			'query-series'   => array( 'meta_query' => $meta( 'series', '=', $value, 'CHAR' ) ),
			'query-sort'     => wp_parse_args(
				match ( $value ) {
					'oldest' => 'orderby=date&order=ASC',
					'title'  => 'orderby=title&order=ASC',
					'rating' => 'orderby=meta_value_num&order=DESC&meta_key=flyleaf_book_rating',
					'length' => 'orderby=meta_value_num&order=ASC&meta_key=flyleaf_book_length',
				}
			),
			// phpcs:enable
			default          => array(),
		};

		// A filter by field would give away a protected review's.
		if ( isset( $args['meta_query'] ) ) {
			$args['has_password'] = false;
		}

		$query->query_vars = array_merge( $query->query_vars, $args );
	}
}

/**
 * Ends the response with an account of how it was made.
 */
function add_probe(): void {
	$statements = array();
	add_filter(
		'query',
		function ( string $sql ) use ( &$statements ): string {
			$statements[] = $sql;
			return $sql;
		}
	);

	$report = function () use ( &$statements ): void {
		$probe = array(
			'statements'   => $statements,
			'indexTable'   => \Flyleaf\Search\Index\table(),
			'found'        => $GLOBALS['wp_query']->found_posts,
			'isProduction' => function_exists( 'opcache_get_status' ) && opcache_get_status( false ) && ! ini_get( 'opcache.validate_timestamps' ) && ! wp_using_ext_object_cache(),
		);
		echo "\nbench-probe:" . wp_json_encode( $probe );
	};
	add_action( 'shutdown', $report, PHP_INT_MAX );
}

/**
 * Makes the Magazine pattern the home page's template, as the Site Editor would.
 *
 * @param \WP_Block_Template[] $templates Those that could answer the request.
 */
function use_magazine_home( array $templates ): array {
	$pattern = \WP_Block_Patterns_Registry::get_instance()->get_registered( 'flyleaf/page-magazine-home' );
	foreach ( wp_list_filter( $templates, array( 'slug' => 'home' ) ) as $template ) {
		$template->content = $pattern['content'];
	}

	return $templates;
}

/**
 * Answers this request with Twenty Twenty-Four.
 */
function use_parent_theme(): void {
	add_filter( 'pre_option_stylesheet', fn() => 'twentytwentyfour' );

	// Core caches the blocks' CSS for one theme. Sharing that would make each theme rebuild it after the other.
	$keep_apart = function ( $css, $shared ) {
		update_option( 'bench_parent_css', $css, true );
		return $shared;
	};
	add_filter( 'pre_transient_wp_styles_for_blocks', fn() => get_option( 'bench_parent_css', 0 ) );
	add_filter( 'pre_update_option__transient_wp_styles_for_blocks', $keep_apart, 10, 2 );
}

if ( isset( $_SERVER['HTTP_X_BENCH_CORE'] ) ) {
	// This is before `init`, so the filter blocks are never registered.
	add_action( 'after_setup_theme', fn() => remove_hooks( array_merge( hooks_from( 'src/search' ), hooks_from( 'src/query/name-links.php' ) ) ), PHP_INT_MIN );
	add_action( 'pre_get_posts', __NAMESPACE__ . '\narrow_as_core_would' );
}
if ( isset( $_SERVER['HTTP_X_BENCH_PARENT'] ) ) {
	use_parent_theme();
}
if ( isset( $_SERVER['HTTP_X_BENCH_CARDS'] ) ) {
	add_filter( 'pre_option_posts_per_page', fn() => (int) $_SERVER['HTTP_X_BENCH_CARDS'] );
}
if ( isset( $_SERVER['HTTP_X_BENCH_PROBE'] ) ) {
	add_probe();
}
// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It only chooses a template.
if ( isset( $_GET['bench-magazine'] ) ) {
	add_filter( 'get_block_templates', __NAMESPACE__ . '\use_magazine_home' );
}
if ( isset( $_SERVER['HTTP_X_BENCH_MEMORY'] ) ) {
	limit_memory( (int) $_SERVER['HTTP_X_BENCH_MEMORY'] );
}
if ( isset( $_SERVER['HTTP_X_BENCH_NO_BACKGROUND'] ) ) {
	skip_background_work();
}
if ( wp_doing_cron() ) {
	add_action( 'wp_loaded', __NAMESPACE__ . '\skip_core_events', PHP_INT_MAX );
}
