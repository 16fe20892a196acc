<?php
/**
 * Tests of the Library's saved views and layout.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_REST_Response;

use function Flyleaf\Library\settings;

/**
 * They are stored apart from core's preferences, which each tab writes whole.
 */
final class Saved_Views_Test extends Test_Case {

	private const CRITERIA = array(
		'search'  => 'Stanisław \\ "<b>" 📚',
		'filters' => array(
			array(
				'field'    => 'post.post_tag',
				'operator' => 'isAny',
				'value'    => array( 7 ),
			),
		),
		'sort'    => array(
			'field'     => 'rating',
			'direction' => 'asc',
		),
	);

	/**
	 * Logs in as a contributor.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'contributor' );
	}

	/**
	 * Saves a view.
	 *
	 * @param string $label Its name.
	 * @param array  $view  Whatever else differs.
	 */
	private function save( string $label, array $view = array() ): WP_REST_Response {
		return $this->rest( 'POST', '/flyleaf/v1/views', $view + compact( 'label' ) + array( 'criteria' => self::CRITERIA ) );
	}

	/**
	 * The names of the views that the screen opens with.
	 */
	private function labels(): array {
		return array_column( settings()['views'], 'label' );
	}

	/**
	 * Writes core's preferences, as any tab does.
	 *
	 * @param array $preferences All of them.
	 */
	private function write_preferences( array $preferences ): void {
		update_user_option( get_current_user_id(), 'persisted_preferences', $preferences );
	}

	/**
	 * A name is saved once, a deleted view comes back in its place, and no profile is updated.
	 */
	public function test_saving_and_deleting(): void {
		$updates = did_action( 'profile_update' );
		$first   = $this->save( '<One>' )->get_data()[0];
		$this->save( 'Two' );
		$this->save( '<One>' );
		$this->write_preferences( array( 'core' => array( 'fixedToolbar' => true ) ) );
		$this->assertSame( array( '<One>', 'Two' ), $this->labels() );
		$this->assertSame( self::CRITERIA, settings()['views'][0]['criteria'] );

		$this->rest( 'DELETE', "/flyleaf/v1/views/{$first['id']}" );
		$this->assertSame( array( 'Two' ), $this->labels() );
		$this->assertSame( $first, $this->save( '<One>', $first )->get_data()[0] );

		$this->rest( 'POST', '/flyleaf/v1/views/appearance', array( 'appearance' => array( 'type' => 'grid' ) ) );
		$this->assertSame( array( 'type' => 'grid' ), settings()['appearance'] );
		$this->assertSame( $updates, did_action( 'profile_update' ) );

		$this->log_in_as( 'author' );
		$this->assertSame( array(), $this->labels() );
	}

	/**
	 * An earlier release's views outlive its preferences, and one that is deleted does not return with them.
	 *
	 * @testWith ["1.0"]
	 *           ["1.1"]
	 * @param string $release The release.
	 */
	public function test_earlier_releases( string $release ): void {
		$rows   = array_column( $this->fixture( "$release/database" )['usermeta'], 'meta_value', 'meta_key' );
		$stored = maybe_unserialize( $rows['wp_persisted_preferences'] );
		$this->write_preferences( $stored );
		$this->write_preferences( array() );
		$this->assertSame( $stored['flyleaf']['libraryViews'], settings()['views'] );
		$this->assertSame( $stored['flyleaf']['libraryAppearance'] ?? array(), settings()['appearance'] );

		$this->rest( 'DELETE', '/flyleaf/v1/views/' . settings()['views'][0]['id'] );
		$this->write_preferences( $stored );
		$this->assertSame( array(), $this->labels() );
	}

	/**
	 * A refusal is an error.
	 */
	public function test_refusals(): void {
		$id = $this->save( 'Kept' )->get_data()[0]['id'];
		$this->assertSame( 400, $this->save( ' ' )->get_status() );
		$this->assertSame( 400, $this->save( 'Bad', array( 'criteria' => array( 'search' => 'x' ) ) )->get_status() );
		$this->assertSame( 400, $this->save( 'Long', array( 'criteria' => array( 'search' => str_repeat( 'x', 30000 ) ) + self::CRITERIA ) )->get_status() );

		add_filter( 'update_user_metadata', '__return_false' );
		$this->assertSame( 500, $this->save( 'Lost' )->get_status() );
		$this->assertSame( 500, $this->rest( 'DELETE', "/flyleaf/v1/views/$id" )->get_status() );
		$this->assertSame( array( 'Kept' ), $this->labels() );

		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->save( 'Theirs' )->get_status() );
	}
}
