<?php
/**
 * Access: what a visitor may not see of a review is in nothing that they can list, count or search.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Access;

require_once __DIR__ . '/counts.php';
require_once __DIR__ . '/hidden.php';
require_once __DIR__ . '/lists.php';
require_once __DIR__ . '/locked-images.php';
require_once __DIR__ . '/names.php';
require_once __DIR__ . '/rules.php';
require_once __DIR__ . '/verdicts.php';

// Lists of posts and comments. Search and the filters' counts start from these queries.
add_filter( 'posts_where', __NAMESPACE__ . '\exclude_hidden_reviews', 10, 2 );
add_filter( 'the_posts', __NAMESPACE__ . '\drop_newly_hidden', 0, 2 );
add_filter( 'get_previous_post_where', __NAMESPACE__ . '\skip_hidden_neighbours' );
add_filter( 'get_next_post_where', __NAMESPACE__ . '\skip_hidden_neighbours' );
add_action( 'pre_get_comments', __NAMESPACE__ . '\exclude_hidden_comments' );
add_filter( 'comment_feed_where', __NAMESPACE__ . '\exclude_from_comment_feed', 10, 2 );

// Core's counts.
add_filter( 'get_term', __NAMESPACE__ . '\count_visible_posts' );
add_filter( 'terms_clauses', __NAMESPACE__ . '\skip_emptied_terms', 10, 3 );
add_filter( 'getarchives_where', __NAMESPACE__ . '\exclude_from_archives' );

// Authors and series.
add_filter( 'terms_clauses', __NAMESPACE__ . '\hide_empty_terms', 10, 3 );
add_filter( 'get_the_terms', __NAMESPACE__ . '\hide_post_terms', 10, 3 );

// Changes to what a plugin's decision rests on.
foreach ( array( 'added', 'updated', 'deleted' ) as $flyleaf_event ) {
	add_action( "{$flyleaf_event}_option", __NAMESPACE__ . '\follow_option' );
	add_action( "{$flyleaf_event}_term_meta", __NAMESPACE__ . '\follow_term_meta', 10, 3 );
	add_action( "{$flyleaf_event}_post_meta", __NAMESPACE__ . '\follow_post_meta', 10, 3 );
}
