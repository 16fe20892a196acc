<?php
/**
 * Making a plugin’s reviews posts, and redirecting their old addresses.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;

use function Flyleaf\Adopt\redirect_old_address;
use function Flyleaf\Tests\Blog\add_post;
use function Flyleaf\Tests\Blog\add_recencio_review;
use function Flyleaf\Tests\Blog\content_rows;

/**
 * Making a plugin’s reviews posts, and redirecting their old addresses.
 */
class Other_Types_Test extends Adoption_Test_Case {

	/**
	 * A client must pass on the owner's word.
	 */
	public function test_it_needs_the_owners_word(): void {
		$id = add_recencio_review( 'Romola' );

		$this->assertStringContainsString( 'not a post', $this->adopt( array( array( 'makePost' => false ) + $this->scan()[ $id ] ) )[ $id ] );
		$this->assertSame( 'rcno_review', get_post_type( $id ) );
	}

	/**
	 * Each address that the review had, with the plugin off and on.
	 *
	 * @testWith [false]
	 *           [true]
	 *
	 * @param bool $is_on Whether the plugin is on.
	 */
	public function test_old_addresses_redirect( bool $is_on ): void {
		update_option( 'rcno_reviews_settings', array( 'rcno_review_labels' => array( 'singular' => 'Book Note' ) ) );
		$id    = add_recencio_review( 'Romola' );
		$greek = add_recencio_review( 'Ἰλιάς' );
		$draft = add_recencio_review( 'Unfinished', post: wp_parse_args( 'post_status=draft&post_name=unfinished' ) );
		add_post_meta( $id, '_wp_old_slug', 'romola-1863' );
		if ( $is_on ) {
			register_post_type( 'rcno_review', array( 'public' => true ) + array( 'rewrite' => array( 'slug' => 'book-note' ) ) );
		}
		$this->set_permalinks( '/%year%/%postname%/' );
		$this->adopt( $this->scan() );
		wp_set_current_user( 0 );

		$expected = array(
			'/book-note/romola/'                       => '301 /2019/romola/',
			'/review/romola'                           => '301 /2019/romola/',
			'/book-note/romola-1863/'                  => '301 /2019/romola/',
			'/book-note/romola/feed/'                  => '301 /2019/romola/feed/',
			'/book-note/romola/?utm_source=a%26b'      => '301 /2019/romola/?utm_source=a%26b',
			'/?rcno_review=romola'                     => '301 /2019/romola/',
			'/review/' . rawurlencode( 'ἰλιάς' ) . '/' => '301 ' . wp_make_link_relative( get_permalink( $greek ) ),
			'/book-note/unfinished/'                   => null,
			'/book-note/other/'                        => null,
			'/?rcno_review[]=romola'                   => null,
			'/2019/romola/'                            => null,
		);
		if ( $is_on ) {
			// Core itself fails on a list there.
			unset( $expected['/?rcno_review[]=romola'] );
		}
		$this->assertSame( $expected, array_combine( array_keys( $expected ), array_map( $this->redirect_of( ... ), array_keys( $expected ) ) ) );
		$this->assertSame( array( 'post', 'draft' ), array( get_post_type( $draft ), get_post_status( $draft ) ) );

		$this->log_in_as( 'administrator' );
		$this->undo();
		$this->assertNull( $this->redirect_of( '/review/romola/' ) );
	}

	/**
	 * A post or a page that has the slug keeps it, and Undo gives the review its own back.
	 *
	 * @testWith ["post", "/%postname%/"]
	 *           ["page", "/%postname%/"]
	 *           ["post", "/%category%/%postname%/"]
	 *
	 * @param string $type      What has the slug.
	 * @param string $structure The permalinks.
	 */
	public function test_a_slug_that_is_taken( string $type, string $structure ): void {
		$this->set_permalinks( $structure );
		$id      = add_recencio_review( 'Romola' );
		$other   = add_post( 'Romola', post: array( 'post_type' => $type ) );
		$address = get_permalink( $other );
		$before  = content_rows();
		$this->adopt( $this->scan() );

		$this->assertSame( array( $address, 'romola-2' ), array( get_permalink( $other ), get_post( $id )->post_name ) );
		$this->assertSame( '301 ' . wp_make_link_relative( get_permalink( $id ) ), $this->redirect_of( '/review/romola/' ) );

		$this->undo();
		$this->assertSame( $before, content_rows() );
	}

	/**
	 * A page that exists pays nothing for the redirects.
	 */
	public function test_other_requests_make_no_query(): void {
		$this->set_permalinks( '/%year%/%postname%/' );
		foreach ( array( get_permalink( add_post( 'Emma' ) ), '/', '/?s=emma' ) as $url ) {
			$this->go_to( $url );
			$this->assertSame( array(), $this->statements_of( redirect_old_address( ... ) ), $url );
		}
	}

	/**
	 * The status and the path of a request's redirect, if it has one.
	 *
	 * @param string $url The request.
	 */
	private function redirect_of( string $url ): ?string {
		add_filter( 'wp_redirect', fn( $location, $status ) => $this->throw_instead( "$status " . wp_make_link_relative( $location ) ), 10, 2 );
		$this->go_to( $url );
		try {
			redirect_old_address();
		} catch ( RuntimeException $redirect ) {
			return $redirect->getMessage();
		}

		return null;
	}
}
