<?php
/**
 * Importing into tables that cannot hold every character.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use ReflectionProperty;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\get_field;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\Text\plain_text;

require_once __DIR__ . '/class-import-case.php';

/**
 * Importing into tables that cannot hold every character.
 */
final class Import_Charsets_Test extends Import_Case {

	/**
	 * Skips SQLite.
	 */
	protected function setUp(): void {
		if ( defined( 'SQLITE_DB_DROPIN_VERSION' ) ) {
			$this->markTestSkipped( 'SQLite has only UTF-8.' );
		}
	}

	/**
	 * Puts the tables back.
	 */
	protected function tearDown(): void {
		global $wpdb;

		if ( ! defined( 'SQLITE_DB_DROPIN_VERSION' ) ) {
			$this->convert_tables( "$wpdb->charset COLLATE $wpdb->collate" );
		}
	}

	/**
	 * Converts the tables, outside the test's transaction.
	 *
	 * @param string $charset As SQL.
	 */
	private function convert_tables( string $charset ): void {
		global $wpdb;

		run_sql( 'ROLLBACK' );
		foreach ( array( 'posts', 'postmeta', 'terms', 'termmeta', 'term_taxonomy' ) as $table ) {
			run_sql( "ALTER TABLE {$wpdb->$table} CONVERT TO CHARACTER SET $charset" );
		}
		run_sql( 'START TRANSACTION' );

		foreach ( array( 'col_meta', 'table_charset' ) as $cache ) {
			( new ReflectionProperty( 'wpdb', $cache ) )->setValue( $wpdb, array() );
		}
	}

	/**
	 * A character set, and a word that it cannot hold.
	 */
	public static function charsets(): array {
		return array(
			'latin1'  => array( 'latin1', 'Stanisław 雪', 'ł 雪' ),
			'utf8mb3' => array( 'utf8mb3', 'Whale 🐋 𠮷', '🐋 𠮷' ),
		);
	}

	/**
	 * One such row must not make the query fail for its whole batch.
	 *
	 * @dataProvider charsets
	 *
	 * @param string $charset The tables'.
	 * @param string $word    What they cannot hold.
	 * @param string $lost    Which of its characters.
	 */
	public function test_fails_a_row_whose_field_cannot_be_stored_and_matches_the_rest( string $charset, string $word, string $lost ): void {
		$this->convert_tables( $charset );
		$this->log_in_as( 'editor' );
		$rows = array(
			$this->row( array( 'title' => 'Émile – “a”' ) ),
			$this->row(
				array(
					'title'  => 'Solaris',
					'author' => $word,
				)
			),
			$this->row( array( 'title' => $word ) ),
			$this->row( array( 'title' => 'Emma' ), array( 'tags' => array( str_repeat( $word, 12 ) ) ) ),
		);

		$first = $this->import( $rows );
		$again = $this->import( $rows, 'publish', self::SECOND );

		$this->assertSame( array( 'existing', 'failed', 'existing', 'failed' ), array_column( $again, 'result' ) );
		$this->assertSame( array_column( $first, 'postId' ), array_column( $again, 'postId' ) );
		$this->assertMatchesRegularExpression( "/“{$lost}”.* (latin1|utf8).*utf8mb4/", $first[1]['message'] );
		$this->assertCount( 2, get_posts( array( 'post_status' => 'any' ) ) );
	}

	/**
	 * A translator's name does not cost the review, and the Library can find and sort what was imported.
	 *
	 * @dataProvider charsets
	 *
	 * @param string $charset The tables'.
	 * @param string $word    What they cannot hold.
	 * @param string $lost    Which of its characters.
	 */
	public function test_the_library_after_an_import( string $charset, string $word, string $lost ): void {
		$this->convert_tables( $charset );
		$this->log_in_as( 'editor' );
		$row    = $this->row( array_fill_keys( array( 'title', 'contributors' ), $word ), array( 'tags' => array( $word, 'other' ) ) );
		$result = $this->import( array( $row ), 'draft' )[0];
		$names  = fn( $taxonomy ) => array_map( plain_text( ... ), wp_get_object_terms( $result['postId'], $taxonomy, array( 'fields' => 'names' ) ) );
		$sort   = fn( $slug, $change ) => $this->rest( 'POST', 'flyleaf/v1/shelves/' . get_term_by( 'slug', $slug, 'post_tag' )->term_id, $change );

		$this->assertSame( 'created', $result['result'] );
		$this->assertMatchesRegularExpression( "/Contributors.*$lost/", $result['message'] );

		$found = $this->rest( 'GET', 'wp/v2/posts', wp_parse_args( 'library=1&status=draft' ) + array( 'search' => $word ) );
		$this->assertSame( array( $result['postId'] ), array_column( $found->get_data(), 'id' ) );

		$sort( sanitize_title( $word ), array( 'name' => "My $word" ) );
		$sort( 'other', array( 'name' => "$word books" ) + wp_parse_args( 'isGenre=1' ) );
		wp_cache_flush();
		$this->assertSame( array( array( "My $word" ), array( "$word books" ) ), array( $names( 'post_tag' ), $names( 'category' ) ) );

		$this->import( array( $this->row( array( 'title' => 'Emma' ), array( 'tags' => array( $word ) ) ) ), 'draft', self::SECOND );
		$this->assertSame( '1', wp_count_terms( 'post_tag' ), 'The old name leads to the renamed shelf.' );
	}

	/**
	 * As an author too, whose text WordPress filters.
	 *
	 * @dataProvider charsets
	 *
	 * @param string $charset The tables'.
	 * @param string $word    What they cannot hold.
	 */
	public function test_keeps_every_character_of_html( string $charset, string $word ): void {
		$this->convert_tables( $charset );
		$this->log_in_as( 'author' );
		$note    = array(
			'id'      => 'a',
			'content' => $word,
		);
		$details = array(
			'excerpt'   => $word,
			'footnotes' => array( $note ),
		);
		$more    = array(
			'content' => "<p>$word \\</p><!-- wp:flyleaf/book {\"book\":{\"title\":\"Ł𠮷\"}} /-->",
			'tags'    => array( $word ),
		);
		$rows    = array( $this->own_row( array( 'title' => $word ), $details, $more ), $this->row( array( 'title' => 'Emma' ), $more ) );

		list( $id, $other ) = array_column( $this->import( $rows ), 'postId' );

		wp_cache_flush();
		$post = get_post( $id );
		$this->assertSame( array( $word, $word, "$word \\" ), array( book_title( $id ), plain_text( $post->post_excerpt ), plain_text( $post->post_content ) ) );
		$this->assertSame( 'Ł𠮷', parse_blocks( $post->post_content )[1]['attrs']['book']['title'] );
		$this->assertSame( array( $note ), json_decode( $post->footnotes, true ) );
		$this->assertSame( array( $word ), array_map( fn( $tag ) => plain_text( $tag->name ), get_tags() ) );
		$this->assertSame( array( sanitize_title( $word ), sanitize_title( $word ) ), array( $post->post_name, get_the_tags( $other )[0]->slug ) );
		$this->assertSame( 'Jane Austen', get_field( $id, 'author' ) );
		$this->assertSame( array( null, null ), array_column( $this->import( $rows, 'publish', self::SECOND ), 'message' ) );
	}
}
