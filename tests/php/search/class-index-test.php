<?php
/**
 * The index follows every change, and can be lost or interrupted at any time.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Search\Index;
use Flyleaf\Tests\Dice;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\rebuild_search_index;
use function Flyleaf\Shared\reopen_job;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\run_job;
use function Flyleaf\Shared\with_job_lock;

use const Flyleaf\Shared\ROWS_AT_ONCE;

/**
 * The index follows every change, and can be lost or interrupted at any time.
 */
final class Index_Test extends Test_Case {

	/**
	 * The index's entries, in a form that does not depend on the order of writing.
	 */
	private function contents() {
		$entries = array();
		foreach ( Index\select( "SELECT * FROM {table} WHERE kind NOT IN ( 'post', 'state' )" ) as $row ) {
			$ids = Index\decode_ids( $row->value );
			sort( $ids );
			$entries[ "$row->kind $row->term $row->part" ] = implode( ',', $ids );
		}
		ksort( $entries );
		return $entries;
	}

	/**
	 * Asserts that the index is complete, and is what a rebuild gives.
	 *
	 * @param string $message What was done.
	 */
	private function assert_as_if_rebuilt( $message = '' ) {
		$this->assertSame( 0, Index\check_queue(), $message );
		$kept = $this->contents();
		$this->assertTrue( rebuild_search_index() );
		$this->assertSame( $this->contents(), $kept, $message );
	}

	/**
	 * The titles that the ordinary search finds.
	 *
	 * @param string $text The search text.
	 */
	private function find( $text ) {
		$this->go_to( "/?s=$text" );
		return array_column( $GLOBALS['wp_query']->posts, 'post_title' );
	}

	/**
	 * After each of a random run of edits, it equals a rebuilt index.
	 */
	public function test_random_edits() {
		$this->log_in_as( 'administrator' );
		$dice  = new Dice( 42 );
		$words = fn() => $dice->text( array( 'ash', 'birch', 'cédar', 'elm', '森林', 'fir', '12' ), 3, ' ' );
		$save  = fn( $id, $post ) => wp_update_post( array( 'ID' => $id ) + $post );
		$tag   = fn( $id ) => wp_get_post_tags( $id, array( 'fields' => 'ids' ) )[0] ?? 0;
		$edits = array(
			'editor'     => fn( $id ) => $save( $id, array( 'post_content' => $words() ) ),
			'quick edit' => fn( $id ) => bulk_edit_posts(
				array(
					'post'      => array( $id ),
					'post_type' => 'post',
					'_status'   => $dice->pick( array( 'publish', 'publish', 'private', 'draft' ) ),
					'tax_input' => array( 'post_tag' => $words() ),
				)
			),
			'REST'       => fn( $id ) => $this->rest(
				'POST',
				"wp/v2/posts/$id",
				array(
					'title' => $words(),
					'meta'  => array( 'flyleaf_book_series' => $words() ),
				)
			),
			'meta'       => fn( $id ) => update_post_meta( $id, 'flyleaf_book_author', $words() ),
			'rating'     => fn( $id ) => update_post_meta( $id, 'flyleaf_book_rating', $dice->between( 0, 5 ) ),
			'no meta'    => fn( $id ) => delete_post_meta( $id, 'flyleaf_book_author' ),
			'terms'      => fn( $id ) => wp_set_post_tags( $id, $words() ),
			'rename'     => fn( $id ) => wp_update_term( $tag( $id ), 'post_tag', array( 'name' => $words() ) ),
			'drop term'  => fn( $id ) => wp_delete_term( $tag( $id ), 'post_tag' ),
			'password'   => fn( $id ) => $save( $id, array( 'post_password' => $dice->pick( array( '', 'pw' ) ) ) ),
			'trash'      => fn( $id ) => wp_trash_post( $id ),
			'schedule'   => fn( $id ) => $save(
				$id,
				array(
					'post_status'   => 'future',
					'post_date'     => '2090-01-01 00:00:00',
					'post_date_gmt' => '2090-01-01 00:00:00',
				)
			),
			'publish'    => fn( $id ) => wp_publish_post( $id ),
			'restore'    => fn( $id ) => array_map( 'wp_restore_post_revision', array_slice( array_keys( wp_get_post_revisions( $id ) ), -1 ) ),
			'delete'     => fn( $id ) => wp_delete_post( $id, true ),
		);

		require_once ABSPATH . 'wp-admin/includes/admin.php';
		$ids = array();
		foreach ( array_merge( array_keys( $edits ), array_map( fn() => $dice->pick( array_keys( $edits ) ), range( 1, 45 ) ) ) as $name ) {
			$ids = array_filter( $ids, 'get_post' );
			if ( count( $ids ) < 3 || ! $dice->between( 0, 9 ) ) {
				$ids[] = $this->create_review( array( 'author' => $words() ), array( 'tags_input' => $words() ) );
				Index\catch_up();
			}
			$edits[ $name ]( $dice->pick( $ids ) );
			Index\catch_up();
			$this->assert_as_if_rebuilt( $name );
		}
		$this->assertNotEmpty( $this->contents() );
	}

	/**
	 * Adding a searchable field starts a rebuild, and deleting a field from every post is noticed.
	 */
	public function test_changes_to_every_post() {
		$this->create_review( array( 'author' => 'Homer' ), array( 'meta_input' => array( 'flyleaf_book_translator' => 'Chapman' ) ) );
		$this->assertSame( array(), $this->find( 'chapman' ) );

		add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + array( 'translator' => array( 'searchable' => true ) ) );
		wp_cache_flush();
		$this->assertSame( array( 'A post' ), $this->find( 'chapman' ) );
		Index\catch_up();
		$this->assertSame( array( 'A post' ), $this->find( 'chapmna' ) );

		delete_post_meta_by_key( 'flyleaf_book_author' );
		$this->assertSame( array(), $this->find( 'homer' ) );
		Index\catch_up();
		$this->assert_as_if_rebuilt();
	}

	/**
	 * Only a change of format starts a rebuild.
	 */
	public function test_what_starts_no_rebuild() {
		global $wpdb;

		$ids     = $this->shelve(
			array(
				'Iliad'  => array( 'author' => 'Homer' ),
				'Aeneid' => array( 'author' => 'Virgil' ),
				'Odes'   => array( 'series' => 'Lyrics' ),
			)
		);
		$changes = array(
			'two rows cleared' => function () use ( $ids, $wpdb ) {
				// As a plugin or an old import may have left it.
				Index\execute( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) VALUES ( {$ids['Iliad']}, 'flyleaf_book_author', 'Pope' )" );
				update_post_meta( $ids['Iliad'], 'flyleaf_book_author', '' );
			},
			'key deleted'      => fn() => delete_post_meta_by_key( 'flyleaf_book_author' ),
			'language'         => fn() => add_filter( 'locale', fn() => 'fr_FR' ),
			'articles'         => fn() => add_filter( 'flyleaf_leading_articles', fn() => array( 'ye' ) ),
			'order of fields'  => fn() => add_filter( 'flyleaf_book_fields', 'array_reverse' ),
			'new post type'    => function () {
				$this->create_post( array( 'post_type' => 'essay' ) );
				Index\catch_up();
				register_post_type( 'essay', array( 'public' => true ) );
			},
		);
		foreach ( $changes as $name => $change ) {
			Index\catch_up();
			$change();
			$this->assertTrue( Index\is_usable( Index\check_queue() ), $name );
			$statements = $this->statements_of( fn() => array( Index\is_ready(), Index\catch_up() ) );
			$this->assertSame( array(), preg_grep( '/^DELETE FROM \w+flyleaf_search$/', $statements ), $name );
			$this->assert_as_if_rebuilt( $name );
		}
	}

	/**
	 * The daily check adds the posts of a type that has become public.
	 */
	public function test_a_type_that_becomes_public(): void {
		register_post_type( 'memo', array( 'public' => false ) );
		$this->create_post( array( 'post_type' => 'memo' ) );
		Index\catch_up();
		$this->assertSame( array(), $this->contents() );

		register_post_type( 'memo', array( 'public' => true ) );
		do_action( 'flyleaf_check_jobs' );
		do_action( 'flyleaf_build_search_index' );
		$this->assertSame( array( 'A post' ), $this->find( 'post' ) );
		$this->assert_as_if_rebuilt();
	}

	/**
	 * The index and the Library file a title in the same place.
	 */
	public function test_stored_title_keys_agree_with_direct_ones() {
		$titles = array( 'The Hobbit', '“A Study” in 2 Parts', 'L’Étranger', 'Le-Bas', 'Die Hard', 'As I Lay Dying', 'I, Robot', 'It’s a Wonderful Life', 'J R R', 'The', '1984', '?' );
		foreach ( array( 'en_US', 'fr_FR', 'de_DE', 'it_IT' ) as $locale ) {
			add_filter( 'locale', fn() => $locale );
			$stored = array_map( 'Flyleaf\Book\Table\stored_title_key', $titles );

			$this->assertSame( array_map( 'Flyleaf\Shared\Text\title_sort_key', $titles ), \Flyleaf\Book\Table\drop_articles( $stored ), $locale );
		}
	}

	/**
	 * One index serves every language, each with its own articles.
	 */
	public function test_articles_by_language() {
		$this->shelve( array_fill_keys( array( 'Le Rouge', 'L’Étranger', 'Rouge baiser', 'The Fall', 'Le-Bas', 'Madame' ), array() ) );
		$orders = array(
			'en_US' => array( 'The Fall', 'Le-Bas', 'Le Rouge', 'L’Étranger', 'Madame', 'Rouge baiser' ),
			'fr_FR' => array( 'L’Étranger', 'The Fall', 'Le-Bas', 'Madame', 'Le Rouge', 'Rouge baiser' ),
		);
		foreach ( $orders as $locale => $titles ) {
			add_filter( 'locale', fn() => $locale );
			wp_cache_flush();
			$this->assertSame( $titles, $this->find( '&query-sort=title' ), $locale );
			$this->assertSame( 'fr_FR' === $locale ? 'Le Rouge' : 'Rouge baiser', $this->find( 'rouge' )[0] );
			$this->assertTrue( Index\is_ready() );
		}
	}

	/**
	 * A first word that is no article is filed with the rest, whatever follows it.
	 */
	public function test_first_words() {
		$titles = array( 'It’s a Magical World', 'It’s Kind of Funny', 'Jr Days', 'J R R Tolkien', 'Ladies’ Man', 'Ladies Night' );
		$this->shelve( array_fill_keys( $titles, array() ) );

		$this->assertSame( $titles, $this->find( '&query-sort=title' ) );
	}

	/**
	 * A batch that dies at any statement is put right by the next, even if the post changes in between.
	 */
	public function test_interrupted_batches() {
		$id = $this->create_post();
		for ( $survives = 0; $survives < 50; $survives++ ) {
			wp_update_post(
				array(
					'ID'           => $id,
					'post_content' => "first$survives stays",
				)
			);
			Index\Queue::requeue_changed();
			if ( 0 === $survives % 3 ) {
				restart_job( Index\JOB );
			} else {
				reopen_job( Index\JOB, 1 );
			}
			$left = $survives;
			$kill = function ( $sql ) use ( &$left ) {
				if ( $left-- <= 0 ) {
					throw new \LogicException( 'Killed' );
				}
				return $sql;
			};
			add_filter( 'query', $kill );
			try {
				run_job( Index\JOB, 0 );
			} catch ( \LogicException ) {
				$GLOBALS['wpdb']->suppress_errors( false );
			}
			remove_filter( 'query', $kill );

			Index\execute(
				"UPDATE {$GLOBALS['wpdb']->options} SET option_value = %s WHERE option_name = %s",
				array( time() - 16, Index\JOB . '.lock' )
			);
			wp_update_post(
				array(
					'ID'           => $id,
					'post_content' => $survives % 2 ? "first$survives stays" : 'second stays',
				)
			);
			Index\catch_up();
			$this->assert_as_if_rebuilt( "Killed after $survives statements" );
		}
		$this->assertGreaterThan( 0, $left, 'The last batches should run to their end.' );
	}

	/**
	 * While another process writes, this one leaves the index alone, and a change made meanwhile is not lost.
	 */
	public function test_two_processes() {
		$id = $this->create_post( array( 'post_title' => 'Before' ) );
		Index\Queue::requeue_changed();
		with_job_lock(
			Index\JOB,
			function ( $renew_lock ) use ( $id ) {
				$tokens = current( Index\Queue::next() );
				Index\write_posts( array_keys( $tokens ), $renew_lock );
				wp_update_post(
					array(
						'ID'         => $id,
						'post_title' => 'After',
					)
				);
				Index\catch_up();
				$this->assertSame( array(), Index\look_up( 'after', false, array( 'title' ) ) );
				Index\Queue::finish( $tokens );
			}
		);
		$this->assertSame( array( 'After' ), $this->find( 'after' ) );
	}

	/**
	 * A build goes on batch by batch without WP-Cron, and the plain path answers until it is complete.
	 */
	public function test_resumable_build() {
		$this->create_post( array( 'post_content' => str_repeat( 'long ', Index\BATCH_BYTES / 5 ) ) );
		$this->create_review( array( 'author' => 'Tolkien' ), array( 'post_content' => 'Short' ) );
		Index\Queue::requeue_changed();
		Index\execute( 'DELETE FROM {table}' );

		foreach ( array( 1, 0 ) as $queued ) {
			$this->assertSame( array( 'A post' ), $this->find( 'tolkien' ) );
			$this->assertSame( array(), $this->find( 'tolkein' ) );
			Index\catch_up();
			$this->assertSame( $queued, Index\Queue::length() );
			$this->assertNotFalse( wp_next_scheduled( Index\JOB ) );
		}
		$this->assertSame( array( 'A post' ), $this->find( 'tolkein' ) );
	}

	/**
	 * On MySQL that would commit a transaction that a plugin has open.
	 */
	public function test_an_existing_table_is_never_created(): void {
		$this->create_post();
		$statements = $this->statements_of(
			function () {
				$this->while_failing( '/^SELECT part, value, LENGTH/', Index\catch_up( ... ) );
				rebuild_search_index();
			}
		);

		$this->assertNotEmpty( preg_grep( '/^DELETE FROM \w+flyleaf_search$/', $statements ) );
		$this->assertSame( array(), preg_grep( '/^CREATE/', $statements ) );
	}

	/**
	 * Switching away removes it, search does without, and switching back catches up.
	 */
	public function test_switching_themes() {
		$theme = get_stylesheet();
		$id    = $this->create_review( array( 'author' => 'Tolkien' ) );
		// Dropping a table ends the test's transaction, so the test tidies up by itself.
		Index\execute( 'COMMIT' );
		try {
			switch_theme( 'twentytwentyfour' );
			update_post_meta( $id, 'flyleaf_book_author', 'Austen' );
			$this->assertSame( array( 'A post' ), $this->find( 'austen' ) );
			Index\catch_up();
			$this->assertSame( array(), $GLOBALS['wpdb']->get_col( "SHOW TABLES LIKE '%flyleaf%'" ) );

			switch_theme( $theme );
			check_theme_switched();
			run_job( Index\JOB, INF );
			$this->assertSame( array( 'A post' ), $this->find( 'autsen' ) );

			// So does a table that someone has dropped.
			Index\execute( 'DROP TABLE {table}' );
			wp_cache_flush();
			$this->assertSame( array( 'A post' ), $this->find( 'austen' ) );
			Index\catch_up();
			$this->assertSame( array( 'A post' ), $this->find( 'autsen' ) );
		} finally {
			switch_theme( $theme );
			delete_option( 'theme_switched' );
			wp_delete_post( $id, true );
			\Flyleaf\Book\Names\install();
			rebuild_search_index();
		}
	}

	/**
	 * They are read a part at a time, and a post's best weight may be in any part.
	 */
	public function test_a_prefix_with_more_rows_than_fit_in_memory(): void {
		$ids = range( 1, ROWS_AT_ONCE + 10 );
		foreach ( array_chunk( $ids, 500 ) as $chunk ) {
			Index\upsert( array_map( fn( $id ) => array( 'text', 'zyxt', $id, " $id," ), $chunk ) );
		}
		Index\upsert( array( array( 'title', 'zyx', 0, ' 1,' ) ) );

		$found = Index\look_up( 'zyx', true, array( 'text', 'title' ) );

		$this->assertCount( count( $ids ), $found );
		$this->assertSame( Index\WEIGHTS['title'], $found[1] );
	}
}
