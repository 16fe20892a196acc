<?php
/**
 * Keeps the title and author that a Book block saves for other themes in a post only while their review is public.
 *
 * Another theme cannot ask who may see the review, and neither does code that searches or reads stored content.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Book_Block;

use WP_Post;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_public_post;
use function Flyleaf\Book\is_review;
use function Flyleaf\Book\Storage\try_step;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\rerun_job;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_value;

use const Flyleaf\Book\Blocks\BOOK_BLOCK;

const COPIES_JOB = 'flyleaf_sync_book_copies';

const COPIES_BATCH_SIZE = 50;

/**
 * A Book block's opening comment, its closing one, or the place of its copy. See editor/save.tsx.
 */
const COPY_TOKENS = '~<!--\s+wp:flyleaf/book\s+(?:(?<json>\{.*?\})\s+)?(?<void>/)?-->'
	. '|(?<closer><!--\s+/wp:flyleaf/book\s+-->)'
	. '|(?:<p>(?:<cite>[^<]*</cite>)?[^<]*</p>\s*)?(?<card><div hidden(?:="")?>)(?=\s*(?:<!--|</div>))~s';

/**
 * Removes copies from a post that is being saved. A tab opened earlier, or a restored revision, may still have them.
 *
 * @param array<string, mixed> $data Slashed columns.
 * @return array<string, mixed>
 */
function omit_hidden_copies( array $data ): array {
	$content = wp_unslash( (string) ( $data['post_content'] ?? '' ) );
	if ( has_block( BOOK_BLOCK, $content ) ) {
		$keep = fn( int $review, array $copy ): array => is_hidden_post( $review ) ? array() : $copy;

		$data['post_content'] = wp_slash( replace_copies( $content, $keep ) );
	}

	return $data;
}

/**
 * Notices a post that starts or stops being published. No block can name a new one.
 */
function on_review_status_change( string $status, string $previous, WP_Post $post ): void {
	$is_new = in_array( $previous, array( 'new', 'auto-draft' ), true );
	if ( ! $is_new && is_post_status_viewable( $status ) !== is_post_status_viewable( $previous ) ) {
		mark_copies_stale( $post );
	}
}

/**
 * Notices a post that gains or loses a password.
 */
function on_review_password_change( int $post_id, WP_Post $post, WP_Post $before ): void {
	if ( $post->post_password !== $before->post_password ) {
		mark_copies_stale( $post );
	}
}

/**
 * Has the copies synced when the request ends: once, however many reviews it changes.
 */
function mark_copies_stale( WP_Post $post ): void {
	if ( 'post' === $post->post_type && ! has_action( 'shutdown', __NAMESPACE__ . '\sync_copies' ) ) {
		// In case this request never reaches its end.
		restart_job( COPIES_JOB );
		add_action( 'shutdown', __NAMESPACE__ . '\sync_copies', 2 );
	}
}

/**
 * Syncs every post now. A copy of a hidden review cannot wait its turn among the jobs.
 */
function sync_copies(): void {
	// If it fails, the runner tries again.
	try_step( fn() => rerun_job( COPIES_JOB ) );
}

/**
 * The job's step. It syncs the next posts that have a Book block with a review.
 *
 * @param int|null $after The last post done.
 */
function sync_next_copies( ?int $after ): ?int {
	global $wpdb;

	$ids = select_ids(
		"SELECT ID FROM $wpdb->posts WHERE ID > %d AND post_type <> 'revision' AND post_content LIKE %s
		ORDER BY ID LIMIT %d",
		array( (int) $after, '%wp:' . BOOK_BLOCK . ' %"postId"%', COPIES_BATCH_SIZE )
	);
	array_map( sync_post_copies( ... ), $ids );

	return count( $ids ) === COPIES_BATCH_SIZE ? max( $ids ) : null;
}

/**
 * Removes a post's copies of hidden reviews, and adds those of public ones that are missing.
 *
 * Not through wp_update_post(), which would filter the text as the current user's, date it and announce it.
 */
function sync_post_copies( int $post_id ): void {
	global $wpdb;

	$content = select_value( "SELECT post_content FROM $wpdb->posts WHERE ID = %d", array( $post_id ) );
	$synced  = check_queries( fn() => replace_copies( $content, synced_copy( ... ) ) );
	if ( $synced !== $content ) {
		// If someone has saved the post meanwhile, their text stands.
		run_sql(
			"UPDATE $wpdb->posts SET post_content = %s WHERE ID = %d AND post_content = %s",
			array( $synced, $post_id, $content )
		);
		clean_post_cache( $post_id );
	}
}

/**
 * The copy that a block should have. The editor keeps one that exists up to date.
 *
 * @param array<mixed> $copy The one that it has.
 * @return array<mixed>
 */
function synced_copy( int $review, array $copy ): array {
	if ( is_hidden_post( $review ) ) {
		return array();
	}
	if ( $copy || ! is_review( $review ) ) {
		return $copy;
	}

	$name = array(
		'title'  => book_title( $review ),
		'author' => (string) get_field( $review, 'author' ),
	);

	// As editor/attributes.ts escapes them.
	return array_map( fn( $text ) => htmlspecialchars( $text, ENT_NOQUOTES ), array_diff( $name, array( '' ) ) );
}

/**
 * Whether a post exists, and a visitor may not see its book.
 *
 * If it does not exist, the block may be from another site, and the copy is all that says which book it meant.
 */
function is_hidden_post( int $post_id ): bool {
	return 'post' === get_post( $post_id )?->post_type && ! is_public_post( $post_id );
}

/**
 * Changes the copy, both attribute and markup, in each Book block that names a review.
 *
 * It edits the text in place, because parsing and serialising would also alter the writer's other blocks.
 *
 * @param callable(int, array<mixed>): array<mixed> $change Given the review and the copy, returns the new copy.
 */
function replace_copies( string $content, callable $change ): string {
	// For each open block, the markup of its new copy, or null to leave it.
	$open = array();

	$replace = function ( array $token ) use ( &$open, $change ): string {
		if ( $token['closer'] ) {
			array_pop( $open );
			return $token[0];
		}
		if ( $token['card'] ) {
			$markup = array_pop( $open );
			$open[] = null;
			return null === $markup ? $token[0] : $markup . $token['card'];
		}

		list( $comment, $markup ) = replace_copy_attribute( (string) $token[0], (string) $token['json'], $change );
		if ( ! $token['void'] ) {
			$open[] = $markup;
		}
		return $comment;
	};

	return preg_replace_callback( COPY_TOKENS, $replace, $content, flags: PREG_UNMATCHED_AS_NULL ) ?? $content;
}

/**
 * Changes the copy in a block's opening comment.
 *
 * @param string                                    $json   The comment's attributes.
 * @param callable(int, array<mixed>): array<mixed> $change As for replace_copies().
 * @return array{string, string|null} The comment, and the copy's markup if that must change too.
 */
function replace_copy_attribute( string $comment, string $json, callable $change ): array {
	$attributes = (array) json_decode( $json );
	$review     = $attributes['postId'] ?? 0;
	$copy       = (array) ( $attributes['book'] ?? array() );
	$changed    = is_int( $review ) && $review > 0 ? $change( $review, $copy ) : $copy;
	if ( $changed === $copy ) {
		return array( $comment, null );
	}

	unset( $attributes['book'] );
	$attributes += array_filter( array( 'book' => $changed ) );

	$name   = array( isset( $changed['title'] ) ? "<cite>{$changed['title']}</cite>" : '', $changed['author'] ?? '' );
	$markup = str_replace( '[', '&#91;', implode( ' – ', array_diff( $name, array( '' ) ) ) );

	return array(
		str_replace( $json, serialize_block_attributes( $attributes ), $comment ),
		$changed ? "<p>$markup</p>" : '',
	);
}
