<?php
/**
 * Keeps a book’s title when the post’s title, which stood for it, becomes a headline.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use WP_Post;

use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_unread;
use function Flyleaf\Shared\Text\fold;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\unstorable_characters;

/**
 * A post's title that changes by no more letters than this has only had a typo corrected.
 */
const TYPO_LETTERS = 2;

/**
 * How long after an autosave a title may still be unfinished.
 */
const TYPING_SECONDS = 5 * MINUTE_IN_SECONDS;

/**
 * Moves the old title of an unread book's post to Book title, so that the Reading List never shows a working headline.
 *
 * It runs before the save's own fields are written, so a Book title that the writer gives wins.
 */
function keep_book_title( int $post_id, WP_Post $post, WP_Post $before ): void {
	if ( 'post' !== $post->post_type || is_typing_title( $post, $before ) ) {
		return;
	}

	$is_retitled = $post->post_title !== $before->post_title && 'auto-draft' !== $before->post_status;
	if ( ! $is_retitled || ! is_unread( $post_id ) || get_field( $post_id, 'title' ) ) {
		return;
	}

	$old = fold( plain_text( $before->post_title ) );
	$new = fold( plain_text( $post->post_title ) );
	// "Middle" to "Middlemarch".
	$ends_word = str_starts_with( $new, $old ) && preg_match( '/^\pL+$/u', substr( $new, strlen( $old ) ) );
	if ( '' === $new || ( ! $ends_word && levenshtein( $old, $new ) > TYPO_LETTERS ) ) {
		try_step( fn() => store_book_title( $post_id, $before->post_title ) );
	}
}

/**
 * Whether a save only adds to a first title that an autosave caught half typed. Any other save settles the title.
 */
function is_typing_title( WP_Post $post, WP_Post $before ): bool {
	if ( 'draft' !== $before->post_status && 'auto-draft' !== $before->post_status ) {
		return false;
	}

	$transient = "flyleaf_typing_title_$post->ID";
	$is_first  = 'auto-draft' === $before->post_status || '' === $before->post_title;
	$is_typing = $is_first || ( str_starts_with( $post->post_title, $before->post_title ) && get_transient( $transient ) );

	if ( ! $is_typing || ! defined( 'DOING_AUTOSAVE' ) ) {
		delete_transient( $transient );
	} elseif ( $post->post_title !== $before->post_title || $is_first ) {
		set_transient( $transient, 1, TYPING_SECONDS );
	}

	return $is_typing;
}

/**
 * Stores a post's title as its Book title.
 *
 * @param string $post_title As HTML, which may have entities for characters that the database cannot store.
 */
function store_book_title( int $post_id, string $post_title ): void {
	$title = plain_text( $post_title );

	write_field( $post_id, 'title', str_replace( unstorable_characters( $title, 'meta_value' ), '', $title ) );
}
