<?php
/**
 * Tests of the test case itself.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * Every other test relies on these promises.
 */
final class Isolation_Test extends Test_Case {

	/**
	 * Changes one thing of each kind, for the next test to look for.
	 */
	public function test_a_test_may_change_anything(): void {
		$this->log_in_as( 'editor' );
		$id = $this->create_review( array( 'author' => 'O\'Brien \\ Sons' ) );
		update_option( 'blogname', 'Changed' );
		add_filter( 'the_title', 'strrev' );
		wp_enqueue_style( 'dashicons' );
		wp_interactivity_state( 'isolation', array( 'changed' => true ) );
		$this->set_permalinks( '' );
		$this->go_to( "/?p=$id&text=it's" );

		$this->assertSame( 'O\'Brien \\ Sons', get_post_meta( $id, 'flyleaf_book_author', true ) );
		$this->assertSame( home_url( '/?cat=1' ), get_category_link( 1 ) );
		$this->assertSame( array( 'text' => "it\\'s" ), array_slice( $GLOBALS['_GET'], 1 ) );
		$this->assertTrue( is_single( $id ) );
	}

	/**
	 * Nothing reaches the next test.
	 *
	 * @depends test_a_test_may_change_anything
	 */
	public function test_the_next_test_sees_none_of_it(): void {
		$this->assertSame( array(), get_posts( array( 'post_status' => 'any' ) ) );
		$this->assertSame( 'Flyleaf', get_option( 'blogname' ) );
		$this->assertSame( 0, get_current_user_id() );
		$this->assertFalse( has_filter( 'the_title', 'strrev' ) );
		$this->assertFalse( wp_style_is( 'dashicons' ) );
		$this->assertSame( array(), wp_interactivity_state( 'isolation' ) );
		$this->assertSame( home_url( '/category/uncategorized/' ), get_category_link( 1 ) );
		$this->assertSame( array(), $GLOBALS['_GET'] );
		$this->assertFalse( is_single() );
		$this->assertNull( get_post() );
	}

	/**
	 * Pages render through their own templates, one after another.
	 */
	public function test_renders_pages(): void {
		$this->log_in_as( 'administrator' );
		$post = $this->rest(
			'POST',
			'/wp/v2/posts',
			array(
				'title'  => 'Émile',
				'status' => 'publish',
			)
		)->get_data();

		$this->assertContains( 'Émile', $this->select( $this->render_page( $post['link'] ), '//h1' ) );
		$this->assertStringContainsString( $post['link'], $this->render_page( '/category/uncategorized/' ) );
		$this->render_page( '/missing/' );
		$this->assertSame( 'flyleaf//404', $GLOBALS['_wp_current_template_id'] );
	}

	/**
	 * Incorrect usage throws unless it is expected.
	 */
	public function test_incorrect_usage_fails(): void {
		$this->expect_doing_it_wrong( 'expected' );
		_doing_it_wrong( 'expected', 'On purpose.', '1.0' );

		$this->expectException( \PHPUnit\Framework\Exception::class );
		$this->expectExceptionMessage( 'surprise' );
		_doing_it_wrong( 'surprise', 'On purpose.', '1.0' );
	}
}
