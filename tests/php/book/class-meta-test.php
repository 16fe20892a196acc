<?php
/**
 * Book fields are stored as meta, safely.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * Book fields are stored as meta, safely.
 */
class Meta_Test extends Test_Case {

	/**
	 * A post's book meta rows.
	 *
	 * @param int $id The post.
	 */
	private function stored( int $id ): array {
		return array_filter( get_post_meta( $id ), fn( $key ) => str_starts_with( $key, 'flyleaf_book_' ), ARRAY_FILTER_USE_KEY );
	}

	/**
	 * Saves meta over REST.
	 *
	 * @param int    $id The post.
	 * @param array  $meta The meta.
	 * @param string $suffix The rest of the route.
	 */
	private function save( int $id, array $meta, string $suffix = '' ) {
		return $this->rest(
			'POST',
			"wp/v2/posts/$id$suffix",
			array(
				'title' => 'Saved',
				'meta'  => $meta,
			)
		);
	}

	/**
	 * Saving what the editor read from a post without fields stores nothing.
	 */
	public function test_empty_round_trip() {
		$this->log_in_as( 'editor' );
		$id = $this->create_post();
		$this->assertSame( 200, $this->save( $id, $this->rest( 'GET', "wp/v2/posts/$id" )->get_data()['meta'] )->get_status() );
		$this->assertSame( array(), $this->stored( $id ) );
	}

	/**
	 * Values are normalised and emptied ones removed.
	 */
	public function test_values_are_normalised_and_emptied_ones_removed() {
		$this->log_in_as( 'editor' );
		$id   = $this->create_review(
			array(
				'rating' => 3,
				'series' => 'Old',
				'year'   => 1900,
			)
		);
		$meta = $this->save(
			$id,
			array(
				'flyleaf_book_isbn'   => '0-14-143951 3',
				'flyleaf_book_author' => ' A\\B  <3 100%ab ',
				'flyleaf_book_rating' => 0,
				'flyleaf_book_series' => '',
				'flyleaf_book_year'   => null,
			)
		)->get_data()['meta'];
		$this->assertSame( '9780141439518', $meta['flyleaf_book_isbn'] );
		$this->assertEquals(
			array(
				'flyleaf_book_isbn'   => array( '9780141439518' ),
				'flyleaf_book_author' => array( 'A\\B <3 100%ab' ),
			),
			$this->stored( $id )
		);
	}

	/**
	 * An invalid value is named and nothing changes.
	 */
	public function test_an_invalid_value_is_named_and_nothing_changes() {
		$this->log_in_as( 'editor' );
		$id = $this->create_review( array( 'rating' => 4 ) );
		foreach ( array(
			'rating'   => 4.1,
			'isbn'     => '9780141439519',
			'buy_url'  => 'javascript:alert(1)',
			'finished' => '2025-02-30',
			'length'   => -1,
		) as $name => $value ) {
			$response = $this->save(
				$id,
				array(
					"flyleaf_book_$name"  => $value,
					'flyleaf_book_author' => 'New',
				)
			);
			$this->assertSame( 400, $response->get_status() );
			$this->assertStringContainsString( "flyleaf_book_$name", $response->get_data()['message'] );
			$this->assertFalse( update_post_meta( $id, "flyleaf_book_$name", $value ) );
		}
		$this->assertSame( array( 'flyleaf_book_rating' => array( '4' ) ), $this->stored( $id ) );
		$this->assertSame( 'A post', get_the_title( $id ) );
	}

	/**
	 * Only someone who may edit the post may edit its fields.
	 */
	public function test_only_someone_who_may_edit_the_post_may_edit_its_fields() {
		$other = $this->create_review( array( 'rating' => 4 ) );
		$this->assertSame( 401, $this->save( $other, array( 'flyleaf_book_rating' => 1 ) )->get_status() );
		$this->log_in_as( 'author' );
		$this->assertSame( 403, $this->save( $other, array( 'flyleaf_book_rating' => 1 ) )->get_status() );
		$this->assertFalse( current_user_can( 'edit_post_meta', $other, 'flyleaf_book_rating' ) );
		$this->assertTrue( current_user_can( 'edit_post_meta', $this->create_post(), 'flyleaf_book_rating' ) );
	}

	/**
	 * Restoring a revision restores the fields.
	 */
	public function test_restoring_a_revision_restores_the_fields() {
		$this->log_in_as( 'editor' );
		$id = $this->create_post();
		$this->save( $id, array( 'flyleaf_book_rating' => 2.5 ) );
		$revision = wp_get_latest_revision_id_and_total_count( $id )['latest_id'];
		$this->save(
			$id,
			array(
				'flyleaf_book_rating' => 5,
				'flyleaf_book_author' => 'Later',
			)
		);
		wp_restore_post_revision( $revision );
		$this->assertSame( array( 'flyleaf_book_rating' => array( '2.5' ) ), $this->stored( $id ) );
	}

	/**
	 * An autosave leaves the published fields alone.
	 */
	public function test_an_autosave_leaves_the_published_fields_alone() {
		$this->log_in_as( 'editor' );
		$id       = $this->create_review(
			array(
				'rating' => 4,
				'author' => 'Kept',
			)
		);
		$before   = $this->stored( $id );
		$autosave = $this->save(
			$id,
			array(
				'flyleaf_book_rating' => 1,
				'flyleaf_book_author' => '',
			),
			'/autosaves'
		)->get_data()['id'];
		$this->assertSame( $before, $this->stored( $id ) );
		$this->assertSame( array( 'flyleaf_book_rating' => array( '1' ) ), $this->stored( $autosave ) );
	}

	/**
	 * A protected post's fields need its password over REST.
	 */
	public function test_a_protected_posts_fields_need_its_password_over_rest() {
		$id   = $this->create_review( array( 'author' => 'Secret' ), array( 'post_password' => 'open' ) );
		$read = fn( $params ) => $this->rest( 'GET', "wp/v2/posts/$id", $params )->get_data()['meta']['flyleaf_book_author'];
		$this->assertSame( '', $read( array() ) );
		$this->assertSame( 'Secret', $read( array( 'password' => 'open' ) ) );
	}

	/**
	 * An added field is stored, bound and searched.
	 */
	public function test_an_added_field_is_stored_bound_and_searched() {
		add_filter(
			'flyleaf_book_fields',
			fn( $fields ) => $fields + array(
				'translator' => array(
					'label'      => 'Translator',
					'template'   => 'Translated by %s',
					'searchable' => true,
				),
			)
		);
		\Flyleaf\Book\Storage\register_meta();
		$this->log_in_as( 'editor' );
		$id = $this->create_post( array( 'post_content' => '<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"translator"}}}}} --><p></p><!-- /wp:paragraph -->' ) );
		$this->assertSame( 'Constance Garnett', $this->save( $id, array( 'flyleaf_book_translator' => ' Constance Garnett' ) )->get_data()['meta']['flyleaf_book_translator'] );
		$this->assertStringContainsString( 'Translated by Constance Garnett', $this->render_page( get_permalink( $id ) ) );
		$this->assertSame( array( 'Saved' ), $this->titles( $this->render_page( '/?instant-search=garnett' ) ) );
	}

	/**
	 * A malformed definition is reported and skipped.
	 */
	public function test_a_malformed_definition_is_reported_and_skipped() {
		$this->expect_doing_it_wrong( 'flyleaf_book_fields' );
		add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + array( "it's" => array() ) );
		$this->assertArrayNotHasKey( "it's", \Flyleaf\Book\fields() );
	}
}
