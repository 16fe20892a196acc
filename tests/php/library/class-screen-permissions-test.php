<?php
/**
 * Who may see and do what in the Library.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Library;

use Flyleaf\Tests\Test_Case;

use function Flyleaf\Library\enqueue_assets;
use function Flyleaf\Site\build_message;

/**
 * Who may see and do what in the Library.
 */
final class Screen_Permissions_Test extends Test_Case {

	private const STATUSES = array( 'publish', 'draft', 'pending', 'private' );

	/**
	 * Logs in, and gives that user and another a review in each status.
	 *
	 * @param string|null $role A role, or null to stay logged out.
	 * @return array<string, int> Such as `own draft` and `other publish`.
	 */
	private function reviews_for( $role ) {
		$owners        = array( 'other' => $this->log_in_as( 'editor' ) );
		$owners['own'] = $this->log_in_as( $role ?? 'subscriber' );
		wp_set_current_user( $role ? $owners['own'] : 0 );

		$ids = array();
		foreach ( $owners as $whose => $owner ) {
			foreach ( self::STATUSES as $status ) {
				$ids[ "$whose $status" ] = $this->create_review(
					array( 'rating' => 3 ),
					array(
						'post_author' => $owner,
						'post_status' => $status,
					)
				);
			}
		}
		return $ids;
	}

	/**
	 * The reviews that each role may change, and whether it may publish.
	 */
	public static function roles() {
		$own = array( 'own publish', 'own draft', 'own pending', 'own private' );

		return array(
			'administrator' => array( 'administrator', array( 'other publish', 'other draft', 'other pending', 'other private', ...$own ), true ),
			'author'        => array( 'author', $own, true ),
			'contributor'   => array( 'contributor', array( 'own draft', 'own pending', 'own private' ), false ),
			'subscriber'    => array( 'subscriber', array(), false ),
			'logged out'    => array( null, array(), false ),
		);
	}

	/**
	 * The rows and their total hold only what the user may edit, in any context.
	 *
	 * @dataProvider roles
	 * @param string|null $role        The role.
	 * @param string[]    $editable    Its reviews.
	 * @param bool        $can_publish Whether it may publish.
	 */
	public function test_listing( $role, $editable, $can_publish ) {
		$ids      = $this->reviews_for( $role );
		$response = $this->rest(
			'GET',
			'wp/v2/posts',
			array(
				'library' => true,
				'context' => 'edit',
				'status'  => $editable ? self::STATUSES : 'publish',
			)
		);

		if ( ! $editable ) {
			$this->assertSame( $role ? 403 : 401, $response->get_status() );
			$this->assertSame( 0, $this->rest( 'GET', 'wp/v2/posts', array( 'library' => true ) )->get_headers()['X-WP-Total'] );
			$this->assertArrayNotHasKey( 'flyleaf_can', $this->rest( 'GET', "wp/v2/posts/{$ids['other publish']}" )->get_data() );
			return;
		}

		$this->assertEqualsCanonicalizing( $editable, array_keys( array_intersect( $ids, array_column( $response->get_data(), 'id' ) ) ) );
		$this->assertSame( count( $editable ), $response->get_headers()['X-WP-Total'] );
		foreach ( array_column( $response->get_data(), 'flyleaf_can' ) as $can ) {
			$this->assertSame( array( true, $can_publish, true ), array( $can['edit'], $can['publish'], $can['trash'] ) );
		}
	}

	/**
	 * Each write of a batch is checked against its own post.
	 *
	 * @dataProvider roles
	 * @param string|null $role        The role.
	 * @param string[]    $editable    Its reviews.
	 * @param bool        $can_publish Whether it may publish.
	 */
	public function test_writes( $role, $editable, $can_publish ) {
		$ids   = $this->reviews_for( $role );
		$which = fn( callable $test ) => array_keys( array_filter( $ids, $test ) );
		$send  = function ( $method, $path, $body = array() ) use ( $ids ) {
			$request  = compact( 'method', 'body' );
			$requests = array_map( fn( $id ) => $request + array( 'path' => sprintf( $path, $id ) ), array_values( $ids ) );
			$this->assertSame( 207, $this->rest( 'POST', 'batch/v1', compact( 'requests' ) )->get_status() );
		};

		$send( 'POST', '/wp/v2/posts/%d', array( 'meta' => array( 'flyleaf_book_rating' => 5 ) ) );
		$this->assertSame( $editable, $which( fn( $id ) => '5' === get_post_meta( $id, 'flyleaf_book_rating', true ) ) );

		$send( 'DELETE', '/wp/v2/posts/%d' );
		$this->assertSame( $editable, $which( fn( $id ) => 'trash' === get_post_status( $id ) ) );

		array_map( 'wp_trash_post', $ids );
		$send( 'POST', '/flyleaf/v1/reviews/%d/restore' );
		$this->assertSame( $editable, $which( fn( $id ) => 'trash' !== get_post_status( $id ) ) );

		$send( 'POST', '/wp/v2/posts/%d', array( 'status' => 'publish' ) );
		$this->assertSame( $can_publish ? $editable : array(), $which( fn( $id ) => 'publish' === get_post_status( $id ) ) );
	}

	/**
	 * Undoing a trash brings back the status, the address and the comments.
	 */
	public function test_restoring() {
		$this->log_in_as( 'author' );
		$id      = $this->create_review( array( 'rating' => 3 ), array( 'post_name' => 'emma' ) );
		$comment = wp_insert_comment( array( 'comment_post_ID' => $id ) );
		$restore = fn( $post_id ) => $this->rest( 'POST', "flyleaf/v1/reviews/$post_id/restore" );
		wp_trash_post( $id );

		$this->assertSame( 'publish', $restore( $id )->get_data()['status'] );
		$this->assertSame( 'emma', get_post( $id )->post_name );
		$this->assertSame( 'approved', wp_get_comment_status( $comment ) );
		$this->assertSame( 409, $restore( $id )->get_status() );
		$this->assertSame( 404, $restore( $id + 1000 )->get_status() );

		wp_trash_post( $id );
		wp_get_current_user()->add_cap( 'publish_posts', false );
		$this->assertSame( 'draft', $restore( $id )->get_data()['status'] );
	}

	/**
	 * No other admin page pays for the script.
	 */
	public function test_script_loads_on_its_page_only() {
		$this->log_in_as( 'author' );
		// The other features' scripts read the Library's settings, so they come after it.
		$handles = array( 'flyleaf-library-admin', 'flyleaf-import-admin', 'flyleaf-lookup-admin' );
		$queued  = fn() => array_values( array_intersect( wp_scripts()->queue, $handles ) );

		enqueue_assets( 'edit.php' );
		$this->assertSame( array(), $queued() );
		enqueue_assets( 'posts_page_flyleaf-library' );
		$this->assertSame( $handles, $queued() );
	}

	/**
	 * An author is told about a missing build only where it leaves them a blank page.
	 */
	public function test_unbuilt_library_says_why() {
		require_once ABSPATH . 'wp-admin/includes/class-wp-screen.php';
		require_once ABSPATH . 'wp-admin/includes/screen.php';
		$this->log_in_as( 'author' );
		add_filter( 'theme_file_path', fn( $path ) => str_replace( '/build/', '/missing/', $path ) );
		$message_on = function ( $screen ) {
			set_current_screen( $screen );
			$message = build_message();
			unset( $GLOBALS['current_screen'] );
			return $message;
		};

		$this->assertSame( '', $message_on( 'dashboard' ) );
		$this->assertStringContainsString( 'not built yet', $message_on( 'posts_page_flyleaf-library' ) );
	}
}
