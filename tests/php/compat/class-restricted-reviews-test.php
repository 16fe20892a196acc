<?php
/**
 * A plugin can hide a review's fields as a password does.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Compat;

use Flyleaf\Tests\Test_Case;

use function Flyleaf\Sharing\print_structured_data;

require_once __DIR__ . '/plugin-functions.php';

/**
 * A plugin can hide a review's fields as a password does.
 */
final class Restricted_Reviews_Test extends Test_Case {

	/**
	 * The stand-in was not there when WordPress started.
	 */
	protected function setUp(): void {
		\Flyleaf\Compat\Members\add_hooks();
	}

	/**
	 * The theme's filter, and the one behind the stand-in for Members.
	 */
	public function filters() {
		return array( array( 'flyleaf_can_see_fields' ), array( 'flyleaf_test_can_view' ) );
	}

	/**
	 * Cards, tiles, the index, JSON-LD and REST show the fields to members alone.
	 *
	 * @dataProvider filters
	 * @param string $filter The filter.
	 */
	public function test_fields_are_hidden( $filter ) {
		$id = $this->create_review(
			array(
				'author' => 'Ada Quill',
				'rating' => 4,
			),
			array( 'post_content' => '<!-- wp:image {"metadata":{"bindings":{"alt":{"source":"core/post-meta","args":{"key":"flyleaf_book_author"}}}}} --><figure><img src="/a.png" alt=""/></figure><!-- /wp:image -->' )
		);
		add_filter( $filter, fn( $can_see, $post_id ) => $post_id !== $id || is_user_logged_in(), 10, 2 );

		$places = array(
			'card'    => fn() => $this->render_page( get_permalink( $id ) ),
			'JSON-LD' => function () {
				ob_start();
				print_structured_data();
				return ob_get_clean();
			},
			'tile'    => fn() => $this->render_page( '/' ),
			'index'   => fn() => do_blocks( '<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->' ),
			'REST'    => fn() => wp_json_encode( $this->rest( 'GET', "wp/v2/posts/$id" )->get_data() ),
			'list'    => fn() => wp_json_encode( $this->rest( 'GET', 'wp/v2/posts' )->get_data() ),
		);
		foreach ( $places as $name => $read ) {
			$this->assertDoesNotMatchRegularExpression( '/Quill|Rated 4/', $read(), $name );
		}

		$this->log_in_as( 'subscriber' );
		foreach ( $places as $name => $read ) {
			$this->assertStringContainsString( 'Quill', $read(), $name );
		}
	}

	/**
	 * The editor still gets the fields, or it would save blanks over them. A password does not get past the filter.
	 */
	public function test_editors_and_passwords() {
		$id     = $this->create_review( array( 'author' => 'Ada Quill' ), array( 'post_password' => 'pw' ) );
		$author = fn( $params ) => $this->rest( 'GET', "wp/v2/posts/$id", $params )->get_data()['meta']['flyleaf_book_author'];

		add_filter( 'flyleaf_can_see_fields', '__return_true' );
		$this->assertSame( '', $author( array() ) );
		$this->assertSame( 'Ada Quill', $author( array( 'password' => 'pw' ) ) );

		add_filter( 'flyleaf_can_see_fields', '__return_false' );
		$this->assertSame( '', $author( array( 'password' => 'pw' ) ) );
		$this->log_in_as( 'editor' );
		$this->assertSame( 'Ada Quill', $author( array( 'context' => 'edit' ) ) );
	}

	/**
	 * Blocks that show only on reviews do not tell that a protected post is one.
	 */
	public function test_conditions() {
		$this->use_template( 'single', '<!-- wp:paragraph {"className":"flyleaf-if-review"} --><p>Review</p><!-- /wp:paragraph --><!-- wp:paragraph {"className":"flyleaf-unless-review"} --><p>Post</p><!-- /wp:paragraph -->' );
		$id = $this->create_review( array( 'rating' => 4 ), array( 'post_password' => 'pw' ) );

		$this->assertSame( array( 'Post' ), $this->select( $this->render_page( get_permalink( $id ) ), '//p' ) );
	}
}
