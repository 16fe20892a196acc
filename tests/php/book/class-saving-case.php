<?php
/**
 * The base of the tests of saving.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_REST_Response;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;

/**
 * Saves and autosaves a post as each editor does.
 */
abstract class Saving_Case extends Test_Case {

	/**
	 * Saving needs a user, and core's admin functions.
	 */
	protected function setUp(): void {
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		$this->log_in_as( 'editor' );
	}

	/**
	 * The ways of saving. The Library uses REST too.
	 *
	 * @return array<string, string[]>
	 */
	public static function editors(): array {
		return array(
			'REST'    => array( 'rest' ),
			'classic' => array( 'classic' ),
		);
	}

	/**
	 * Saves a post.
	 *
	 * @param string $editor How.
	 * @param int    $id     The post.
	 * @param string $book   The changed fields, as a query string.
	 * @param string $title  A new title for the post.
	 */
	protected function save( string $editor, int $id, string $book = '', string $title = '' ): void {
		if ( 'rest' === $editor ) {
			$this->assertSame( 200, $this->send( "$id", $book, array_filter( compact( 'title' ) ) )->get_status() );
			return;
		}

		$_POST = wp_slash( $this->form( $id, $book, $title ) );
		edit_post();
		$_POST = array();
	}

	/**
	 * Autosaves a post, with the same arguments.
	 *
	 * @param string $editor How.
	 * @param int    $id     The post.
	 * @param string $book   The changed fields.
	 * @param string $title  A new title for the post.
	 */
	protected function autosave( string $editor, int $id, string $book = '', string $title = '' ): void {
		$form = $this->form( $id, $book, $title );
		if ( 'rest' === $editor ) {
			$this->assertSame( 200, $this->send( "$id/autosaves", $book, array( 'title' => $form['post_title'] ) )->get_status() );
			return;
		}

		// wp_autosave() itself always defines that constant.
		$post  = get_post( $id );
		$_POST = wp_slash( array( 'data' => array( 'wp_autosave' => $form ) ) );
		add_filter( 'wp_doing_ajax', '__return_true' );
		if ( 'publish' !== $post->post_status && get_current_user_id() === (int) $post->post_author ) {
			edit_post( wp_slash( $form ) );
		} else {
			wp_create_post_autosave( wp_slash( $form ) );
		}
		remove_filter( 'wp_doing_ajax', '__return_true' );
		$_POST = array();
	}

	/**
	 * Sends some fields over REST.
	 *
	 * @param string $path  What follows `posts/`.
	 * @param string $book  The fields, as a query string.
	 * @param array  $other The request's other parameters.
	 */
	protected function send( string $path, string $book, array $other = array() ): WP_REST_Response {
		$meta = array( 'footnotes' => '' );
		foreach ( wp_parse_args( $book ) as $name => $value ) {
			$meta[ "flyleaf_book_$name" ] = $value;
		}

		return $this->rest( 'POST', "wp/v2/posts/$path", $other + compact( 'meta' ) );
	}

	/**
	 * Creates a review that was posted on 4 May 2019, or a draft with no date.
	 *
	 * @param string $book   Its fields, as a query string.
	 * @param string $status Its post status.
	 */
	protected function review( string $book, string $status = 'publish' ): int {
		return $this->create_review(
			wp_parse_args( $book ),
			array(
				'post_title'  => 'Emma',
				'post_status' => $status,
				'post_date'   => 'publish' === $status ? '2019-05-04 10:00:00' : '',
			)
		);
	}

	/**
	 * Checks every field of a post or a revision.
	 *
	 * @param string $expected The fields that have a value, as a query string.
	 * @param int    $id       The post or revision.
	 */
	protected function assert_book( string $expected, int $id ): void {
		$stored = array_map( fn( $field ) => get_field( $id, $field->name ), fields() );

		$this->assertEquals( wp_parse_args( $expected ), array_filter( $stored ) );
	}

	/**
	 * The classic editor's form.
	 *
	 * @param int    $id    The post.
	 * @param string $book  The changed fields.
	 * @param string $title A new title for the post.
	 */
	private function form( int $id, string $book, string $title ): array {
		$shown = array_map( fn( $field ) => (string) get_field( $id, $field->name ), fields() );

		return array(
			'_wpnonce'              => wp_create_nonce( "update-post_$id" ),
			'post_ID'               => $id,
			'post_type'             => 'post',
			'post_title'            => '' === $title ? get_post( $id )->post_title : $title,
			'content'               => '',
			'excerpt'               => '',
			'flyleaf_book'          => wp_parse_args( $book ) + $shown,
			'flyleaf_book_original' => $shown,
		);
	}
}
