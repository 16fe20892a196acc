<?php
/**
 * Autosaves, and what the database cannot store.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Shared\Database_Error;

require_once __DIR__ . '/class-saving-case.php';

/**
 * What a writer entered is stored, or they are told that it was not.
 */
final class Saving_Test extends Saving_Case {

	/**
	 * Core autosaves the writer's own draft in place.
	 *
	 * @dataProvider editors
	 * @param string $editor How to save.
	 */
	public function test_a_drafts_autosave_keeps_its_fields( string $editor ): void {
		foreach ( array( 'auto-draft', 'draft' ) as $status ) {
			$id = $this->review( 'year=1815&series=None', $status );
			$this->autosave( $editor, $id, 'rating=4&author=O\'Neil \\ A&series=' );
			$this->assert_book( 'year=1815&rating=4&author=O\'Neil \\ A', $id );
		}
	}

	/**
	 * A published post, or someone else's draft, changes only when its autosave is restored.
	 *
	 * @dataProvider editors
	 * @param string $editor How to save.
	 */
	public function test_any_other_autosave_is_kept_apart( string $editor ): void {
		$ids = array( $this->review( 'year=1815&rating=2' ), $this->review( 'year=1815&rating=2', 'draft' ) );
		$this->log_in_as( 'editor' );

		foreach ( $ids as $id ) {
			$this->autosave( $editor, $id, 'author=Eliot', 'First' );
			$this->autosave( $editor, $id, 'rating=5', 'Second' );
			$this->assert_book( 'year=1815&rating=2', $id );

			wp_restore_post_revision( wp_get_post_autosave( $id )->ID );
			$this->assert_book( 'year=1815&rating=5', $id );
			$this->assert_book( 'year=1815&rating=5', wp_get_latest_revision_id_and_total_count( $id )['latest_id'] );
		}
	}

	/**
	 * The text and the other fields are saved, and a field that the user may not edit is not.
	 */
	public function test_an_autosave_leaves_out_what_it_must(): void {
		add_filter( 'auth_post_meta_flyleaf_book_year_for_post', '__return_false', 20 );
		$id   = $this->review( '', 'draft' );
		$data = $this->send( "$id/autosaves", 'rating=4&year=1815&buy_url=shop', array( 'content' => 'A line' ) )->get_data();

		$this->assertSame( 'A line', get_post( $id )->post_content );
		$this->assert_book( 'rating=4', $id );
		$this->assertSame( 4.0, $data['meta']['flyleaf_book_rating'] );
		$this->assertStringStartsWith( 'Shop link', $data['flyleaf_refused'] );
	}

	/**
	 * Each changed field is a section of its own, as text.
	 */
	public function test_the_revisions_screen_compares_the_fields(): void {
		require_once ABSPATH . 'wp-admin/includes/revision.php';
		$id  = $this->review( 'year=1815&rating=2&status=did-not-finish' );
		$old = _wp_put_post_revision( $id );
		$this->save( 'rest', $id, 'rating=4.5&status=&duration=970&author=<b>Eliot' );

		$sections = wp_get_revision_ui_diff( $id, $old, _wp_put_post_revision( $id ) );
		$cells    = fn( $diff ) => implode( ' > ', array_filter( preg_replace( '/^\w+: ?/', '', $this->select( $diff, '//td[contains(@class, "line")]' ) ) ) );

		$this->assertSame(
			array(
				'Author'         => '<b>Eliot',
				'Rating'         => '2 > 4.5',
				'Reading status' => 'Did not finish > Read',
				'Duration'       => '16h 10m',
			),
			array_map( $cells, array_column( array_slice( $sections, 1 ), 'diff', 'name' ) )
		);
	}

	/**
	 * However the title is changed, and whatever made the draft.
	 *
	 * @dataProvider editors
	 * @param string $editor How to save.
	 */
	public function test_the_reading_list_keeps_the_books_title( string $editor ): void {
		$id     = $this->review( 'status=reading', 'draft' );
		$listed = fn() => $this->select( do_blocks( '<!-- wp:flyleaf/reading-list /-->' ), '//cite' );
		$ways   = array(
			fn( $title ) => $this->save( $editor, $id, 'rating=3', $title ),
			fn( $title ) => $this->autosave( $editor, $id, '', $title ),
			fn( $title ) => wp_update_post( wp_parse_args( "ID=$id&post_title=$title" ) ),
		);

		foreach ( $ways as $retitle ) {
			$retitle( 'Emma is overrated' );
			$retitle( 'Why I am bored' );
			$this->assertSame( array( 'Emma' ), $listed() );

			$this->save( $editor, $id, '', 'Emma' );
			$this->save( $editor, $id, 'title=' );
		}

		$this->log_in_as( 'editor' );
		$this->autosave( $editor, $id, '', 'A colleague’s headline' );
		wp_restore_post_revision( wp_get_post_autosave( $id )->ID );
		$this->assertSame( array( 'Emma' ), $listed() );

		$this->save( $editor, $id, '', 'Emma' );
		$this->save( $editor, $id, 'title=' );
		$this->save( $editor, $id, '', 'Emmy' );
		$this->assertSame( array( 'Emmy' ), $listed(), 'A typo is corrected.' );
		$this->save( $editor, $id, '', 'Emmyline' );
		$this->assertSame( array( 'Emmyline' ), $listed(), 'A word is finished.' );
		$this->save( $editor, $id, 'title=Persuasion', 'On second thoughts' );
		$this->assertSame( array( 'Persuasion' ), $listed() );
	}

	/**
	 * The block editor restores a revision by saving its fields, and the classic one through core's function.
	 */
	public function test_a_saved_cover_follows_its_link(): void {
		$id     = $this->review( 'cover_url=https://example.org/emma.jpg' );
		$first  = _wp_put_post_revision( $id );
		$copies = array();
		foreach ( array( 'emma', 'kelp' ) as $name ) {
			$copies[ $name ] = $this->create_image( 300, 450 );
			wp_update_post( wp_parse_args( "ID={$copies[ $name ]}&post_parent=$id" ) );
			add_post_meta( $copies[ $name ], '_source_url', "https://example.org/$name.jpg" );
		}
		update_post_meta( $id, '_thumbnail_id', $copies['emma'] );

		$this->save( 'rest', $id, 'cover_url=https://example.org/kelp.jpg' );
		$this->assertSame( $copies['kelp'], get_post_thumbnail_id( $id ) );
		wp_restore_post_revision( $first );
		$this->assertSame( $copies['emma'], get_post_thumbnail_id( $id ) );
		$this->save( 'rest', $id, 'cover_url=https://example.org/salt.jpg' );
		$this->assertSame( 0, get_post_thumbnail_id( $id ) );

		$own = $this->create_image( 300, 450 );
		update_post_meta( $id, '_thumbnail_id', $own );
		wp_restore_post_revision( $first );
		$this->assertSame( $own, get_post_thumbnail_id( $id ), 'An image that the owner chose stays.' );
	}

	/**
	 * Every way of writing a field refuses it, and the old value stays.
	 */
	public function test_characters_that_the_table_cannot_store_are_refused(): void {
		$id = $this->review( 'author=Lem', 'draft' );
		$this->use_latin1();

		$message = $this->send( "$id", 'author=Stanisław Lém 📚&rating=4' )->get_data()['message'];
		$this->assertMatchesRegularExpression( '/^Author cannot be saved\. .* character set.*: ł 📚\. .*utf8mb4/u', $message );
		$this->assertSame( $message, $this->send( "$id/autosaves", 'author=Stanisław 📚' )->get_data()['flyleaf_refused'] );
		$this->assertFalse( update_post_meta( $id, 'flyleaf_book_author', 'Stanisław' ) );
		$this->assertFalse( add_post_meta( $id, 'flyleaf_book_series', 'Stanisław' ) );
		$this->save( 'classic', $id, 'author=Stanisław&publisher=Lém' );
		$this->assert_book( 'author=Lem&publisher=Lém', $id );

		$rejected = \Flyleaf\Book\Classic\rejected_input( $id )['author'];
		$this->assertSame( 'Stanisław', $rejected['text'] );
		$this->assertStringContainsString( ': ł. ', $rejected['error'] );
	}

	/**
	 * A failure is not cached as "no books", and does not let a second row in.
	 */
	public function test_a_failed_query_is_not_an_answer(): void {
		$id = $this->review( 'rating=4' );

		$this->assertFalse( $this->attempt( 'SELECT meta_id, meta_value', fn() => add_post_meta( $id, 'flyleaf_book_rating', 5 ) ) );
		$this->assertInstanceOf( Database_Error::class, $this->attempt( 'book_dates_read IS', fn() => $this->dates_read( '2019' ) ) );
		$this->assertSame( array( $id ), array_keys( $this->dates_read( '2019' ) ) );
	}

	/**
	 * The old date stays until it is safe among the earlier reads, and the next save completes the change.
	 *
	 * @dataProvider editors
	 * @param string $editor How to save.
	 */
	public function test_a_failed_write_loses_no_read( string $editor ): void {
		$id   = $this->review( 'finished=2018-02-03' );
		$save = fn() => 'rest' === $editor ? $this->send( "$id", 'status=reading' )->get_status() : $this->save( $editor, $id, 'status=reading' );

		$status = $this->attempt( "'flyleaf_book_earlier_reads', '2018", $save );
		$this->assertTrue( 500 === $status || isset( \Flyleaf\Book\Classic\rejected_input( $id )['status'] ) );
		$this->assert_book( 'status=reading&finished=2018-02-03', $id );

		$this->save( $editor, $id );
		$this->assert_book( 'status=reading&earlier_reads=2018-02-03', $id );
	}

	/**
	 * Runs some work while the queries that contain a text fail.
	 *
	 * @param string   $text Part of the SQL.
	 * @param callable $work The work.
	 * @return mixed What it returns or throws.
	 */
	private function attempt( string $text, callable $work ): mixed {
		try {
			return $this->while_failing( '/' . preg_quote( $text, '/' ) . '/', $work );
		} catch ( Database_Error $error ) {
			return $error;
		}
	}

	/**
	 * Has WordPress take the meta table for latin1. Altering it would end the test's transaction.
	 */
	private function use_latin1(): void {
		if ( ! $GLOBALS['wpdb']->dbh instanceof \mysqli ) {
			$this->markTestSkipped( 'SQLite has no character sets.' );
		}
		add_filter( 'pre_get_col_charset', fn( $charset, $table, $column ) => 'meta_value' === $column ? 'latin1' : $charset, 10, 3 );
	}
}
