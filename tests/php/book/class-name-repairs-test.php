<?php
/**
 * Terms after work that was killed, and when there are many to create.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\rebuild_search_index;
use function Flyleaf\Shared\run_locked;

// phpcs:disable WordPress.DB -- Sets up what a killed process leaves.

/**
 * Terms after work that was killed, and when there are many to create.
 */
class Name_Repairs_Test extends Test_Case {

	/**
	 * Leaves a review as an import does that is killed before it has counted its terms.
	 */
	private function kill_an_import(): int {
		global $wpdb;

		$id = $this->create_review( wp_parse_args( 'author=Milo Ash&series=Tides' ), array( 'tags_input' => array( 'sea' ) ) );
		$wpdb->query( "UPDATE $wpdb->term_taxonomy SET count = 0" );
		update_option( 'flyleaf_import.lock', time() - MINUTE_IN_SECONDS );
		wp_cache_flush();

		return $id;
	}

	/**
	 * The pages do not wait for the counts.
	 */
	public function test_pages_open_at_once(): void {
		$id = $this->kill_an_import();

		foreach ( array( '/book-author/milo-ash/', '/book-series/tides/' ) as $url ) {
			$this->go_to( $url );
			$this->assertSame( array( $id ), array_column( $GLOBALS['wp_query']->posts, 'ID' ), $url );
		}
	}

	/**
	 * Whatever comes next.
	 */
	public function repairs(): array {
		$daily_events = array( 'flyleaf_check_jobs', 'flyleaf_sync_names' );

		return array(
			'the next import' => array( fn() => run_locked( 'flyleaf_import', 30, fn() => true ) ),
			'WP-Cron'         => array( fn() => do_action( 'flyleaf_check_import' ) ),
			'the daily check' => array( fn() => array_map( 'do_action', $daily_events ) ),
			'a rebuild'       => array( fn() => rebuild_search_index() ),
		);
	}

	/**
	 * Genres and shelves are counted too.
	 *
	 * @dataProvider repairs
	 * @param callable $repair What comes next.
	 */
	public function test_counts_are_repaired( callable $repair ): void {
		$id = $this->kill_an_import();
		$repair();

		$terms = wp_get_object_terms( $id, array( 'flyleaf_author', 'flyleaf_series', 'category', 'post_tag' ) );
		$this->assertSame( array( 1, 1, 1, 1 ), array_column( $terms, 'count' ) );
	}

	/**
	 * What a rebuild keeps in memory does not grow with the terms that it creates.
	 */
	public function test_a_rebuild_frees_its_memory(): void {
		global $wpdb, $wp_object_cache;

		foreach ( range( 1, 100 ) as $number ) {
			$wpdb->query( "INSERT INTO $wpdb->posts ( post_title, post_content, post_excerpt, to_ping, pinged, post_content_filtered ) VALUES ( 'Book $number', '', '', '', '', '' )" );
			$wpdb->query( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) VALUES ( $wpdb->insert_id, 'flyleaf_book_author', 'Writer $number' )" );
		}
		$most = 0;
		add_action(
			'created_flyleaf_author',
			function () use ( &$most, $wp_object_cache ) {
				$most = max( $most, count( $wp_object_cache->cache['term-queries'] ?? array() ) );
			}
		);

		rebuild_search_index();

		$this->assertSame( '100', wp_count_terms( 'flyleaf_author' ) );
		// Each term leaves a few entries, and a batch is 25 posts.
		$this->assertLessThan( 150, $most );
	}
}
