<?php
/**
 * Leaves hidden reviews out of lists of posts and of comments.
 *
 * A review's own address stays, so that its plugin can say how to get in.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Access;

use WP_Comment_Query;
use WP_Post;
use WP_Query;

use function Flyleaf\Book\is_review;
use function Flyleaf\Book\Table\mark_posts;
use function Flyleaf\Shared\is_listed_type;
use function Flyleaf\Shared\skip_page_cache;

/**
 * Whether a query is a list that a visitor gets.
 */
function is_visitor_list( WP_Query $query ): bool {
	return ! $query->is_singular() && ! is_admin_screen() && may_hide_reviews();
}

/**
 * Whether this is a screen of wp-admin. Those go by capabilities alone.
 */
function is_admin_screen(): bool {
	return is_admin() && ! wp_doing_ajax();
}

/**
 * Leaves them out of every query that can list posts.
 */
function exclude_hidden_reviews( string $where, WP_Query $query ): string {
	global $wpdb;

	$can_have_reviews = array_filter( array_map( 'strval', (array) $query->get( 'post_type' ) ), is_listed_type( ... ) );

	return $can_have_reviews && is_visitor_list( $query ) ? $where . without_hidden_sql( "$wpdb->posts.ID" ) : $where;
}

/**
 * Checks the few posts that are about to be shown, in case rules.php has missed a change.
 *
 * @param mixed $posts The query's posts.
 */
function drop_newly_hidden( mixed $posts, WP_Query $query ): mixed {
	if ( ! is_array( $posts ) || ! is_visitor_list( $query ) ) {
		return $posts;
	}

	$is_hidden = fn( WP_Post $post ): bool => is_review( $post->ID ) && is_hidden_review( $post->ID );
	$hidden    = array_filter( $posts, fn( mixed $post ) => $post instanceof WP_Post && $is_hidden( $post ) );
	$missed    = array_diff( array_column( $hidden, 'ID' ), array_keys( hidden_reviews() ) );
	if ( $missed && ! is_user_logged_in() ) {
		mark_posts( $missed );
		// Its counts still include them.
		skip_page_cache();
	}

	return $hidden ? array_values( array_diff_key( $posts, $hidden ) ) : $posts;
}

/**
 * Has the links to the previous and next post pass over them.
 */
function skip_hidden_neighbours( string $where ): string {
	return $where . without_hidden_sql( 'p.ID' );
}

/**
 * Leaves their comments out of the site's, as each names its post. A review's own page keeps them.
 */
function exclude_hidden_comments( WP_Comment_Query $query ): void {
	$hidden = $query->query_vars['post_id'] || is_admin_screen() ? array() : array_keys( hidden_reviews() );
	if ( $hidden ) {
		$excluded = wp_parse_id_list( $query->query_vars['post__not_in'] );

		$query->query_vars['post__not_in'] = array_merge( $excluded, $hidden );
	}
}

/**
 * The same for the feed of comments.
 */
function exclude_from_comment_feed( string $where, WP_Query $query ): string {
	return is_visitor_list( $query ) ? $where . without_hidden_sql( 'comment_post_ID' ) : $where;
}
