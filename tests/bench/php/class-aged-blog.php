<?php
/**
 * Posts with all that gathers around them over the years.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use function Flyleaf\Book\add_check_digit;
use function Flyleaf\Book\parse_value;

/**
 * Collects rows, and writes them past WordPress's hooks.
 */
final class Aged_Blog {

	private const SHELVES = 3000;

	private const PLUGIN_META_ROWS = 40;

	/**
	 * Two on average.
	 */
	private const COMMENT_COUNTS = array( 0, 0, 0, 0, 1, 1, 2, 3, 4, 9 );

	private const RATINGS = array( null, 1, 2, 2.5, 3, 3, 3.5, 3.75, 4, 4, 4, 4.25, 4.5, 5, 5 );

	/**
	 * One book in ten has one of these.
	 */
	private const STATUSES = array( 'to-read', 'to-read', 'to-read', 'to-read', 'reading', 'did-not-finish' );

	/**
	 * The last post's.
	 *
	 * @var int
	 */
	private int $id = 1000;

	/**
	 * The `term_taxonomy_id`s by taxonomy, likeliest first.
	 *
	 * @var int[][]
	 */
	private array $terms;

	/**
	 * Attachments' ids.
	 *
	 * @var int[]
	 */
	private array $covers;

	/**
	 * What is not yet written, by table.
	 *
	 * @var array[]
	 */
	private array $rows = array();

	/**
	 * Adds the genres, shelves and covers.
	 *
	 * @param Prose $prose The source of words and numbers.
	 */
	public function __construct( private Prose $prose ) {
		$shelves = array_map( fn() => $prose->name() . ' ' . $prose->name(), range( 1, self::SHELVES ) );

		$this->covers = add_covers( 100 );
		$this->terms  = array(
			'category' => add_terms( GENRES, 'category' ),
			'post_tag' => add_terms( $shelves, 'post_tag' ),
		);
	}

	/**
	 * A time in the 15 years up to the end of this one, which needs books for the Year in books page.
	 */
	public function random_date(): string {
		$end = gmmktime( 0, 0, 0, 12, 31 );

		return gmdate( 'Y-m-d H:i:s', $end - $this->prose->between( 0, 15 * YEAR_IN_SECONDS ) );
	}

	/**
	 * Adds a post with book fields.
	 *
	 * @param array  $book     Its title, author and series.
	 * @param string $password The post's, if any.
	 */
	public function add_review( array $book, string $password ): void {
		$date = $this->random_date();
		$this->add_post( $book['title'], $date, $password );

		$edition = array(
			'title'  => null,
			'length' => $this->prose->between( 90, 900 ),
			'isbn'   => add_check_digit( '978' . $this->prose->between( 100000000, 999999999 ) ),
			'year'   => $this->prose->between( 1900, 2024 ),
		);
		foreach ( array_filter( $edition + $book + $this->reading( $date ) ) as $name => $text ) {
			$value = parse_value( $name, (string) $text );
			if ( is_scalar( $value ) ) {
				$this->add_meta( "flyleaf_book_$name", $value );
			}
		}
	}

	/**
	 * Adds a post with terms, comments and plugins' meta.
	 *
	 * @param string $title    Plain text.
	 * @param string $date     When it was published.
	 * @param string $password If any.
	 */
	public function add_post( string $title, string $date, string $password = '' ): void {
		// Revisions, uploads and menus took the IDs between.
		$this->id += $this->prose->between( 1, 94 );
		$comments  = $this->prose->pick( self::COMMENT_COUNTS );

		$this->rows['posts'][] = array(
			'ID'            => $this->id,
			'post_author'   => 1,
			'post_title'    => esc_html( $title ),
			'post_name'     => sanitize_title( "$title $this->id" ),
			'post_content'  => $this->prose->review(),
			'post_password' => $password,
			'comment_count' => $comments,
		)
			+ array_fill_keys( array( 'post_date', 'post_date_gmt', 'post_modified', 'post_modified_gmt' ), $date )
			+ array_fill_keys( array( 'post_excerpt', 'to_ping', 'pinged', 'post_content_filtered' ), '' );

		$this->assign_terms( 'category', 2 );
		$this->assign_terms( 'post_tag', 5 );
		for ( $comment = 0; $comment < $comments; $comment++ ) {
			$this->add_comment( $date );
		}
		for ( $key = 0; $key < self::PLUGIN_META_ROWS; $key++ ) {
			$this->add_meta( "_plugin_setting_$key", $key % 4 ? $key : $this->prose->words( 6 ) );
		}
		if ( $this->prose->between( 0, 1 ) ) {
			$this->add_meta( '_thumbnail_id', $this->prose->pick( $this->covers ) );
		}
	}

	/**
	 * Writes the rows so far.
	 */
	public function flush(): void {
		global $wpdb;

		foreach ( $this->rows as $table => $rows ) {
			insert_rows( $wpdb->$table, implode( ', ', array_keys( $rows[0] ) ), $rows );
		}
		$this->rows = array();
	}

	/**
	 * Gives each genre and shelf its count.
	 */
	public function count_terms(): void {
		foreach ( $this->terms as $taxonomy => $terms ) {
			wp_update_term_count_now( $terms, $taxonomy );
		}
	}

	/**
	 * The reader's own fields. One book in twenty of those that were read is a reread.
	 *
	 * @param string $date When the review was published.
	 */
	private function reading( string $date ): array {
		if ( 0 === $this->prose->between( 0, 9 ) ) {
			return array( 'status' => $this->prose->pick( self::STATUSES ) );
		}

		$years_before = fn( int $years ) => gmdate( 'Y-m-d', strtotime( "$date -$years years" ) );
		$is_reread    = 0 === $this->prose->between( 0, 19 );
		$read_before  = $is_reread ? $this->prose->pick( array( array( 1 ), array( 3 ), array( 6, 2 ) ) ) : array();

		return array(
			'rating'        => $this->prose->pick( self::RATINGS ),
			'finished'      => $is_reread || $this->prose->between( 0, 1 ) ? $years_before( 0 ) : null,
			'earlier_reads' => implode( ',', array_map( $years_before, $read_before ) ),
		);
	}

	/**
	 * Gives the last post some terms, by Zipf's law.
	 *
	 * @param string $taxonomy Theirs.
	 * @param int    $most     How many, unless one is drawn twice.
	 */
	private function assign_terms( string $taxonomy, int $most ): void {
		$drawn = array_map( fn() => $this->prose->skewed( $this->terms[ $taxonomy ] ), range( 1, $most ) );

		foreach ( array_unique( $drawn ) as $term ) {
			$this->rows['term_relationships'][] = array(
				'object_id'        => $this->id,
				'term_taxonomy_id' => $term,
			);
		}
	}

	/**
	 * Gives the last post a comment.
	 *
	 * @param string $date When it was written.
	 */
	private function add_comment( string $date ): void {
		$this->rows['comments'][] = array(
			'comment_post_ID'  => $this->id,
			'comment_author'   => $this->prose->name(),
			'comment_content'  => ucfirst( $this->prose->words( 30 ) ) . '.',
			'comment_date'     => $date,
			'comment_date_gmt' => $date,
		);
	}

	/**
	 * Gives the last post a meta row.
	 *
	 * @param string           $meta_key   Its key.
	 * @param string|int|float $meta_value Its value.
	 */
	private function add_meta( string $meta_key, string|int|float $meta_value ): void {
		$this->rows['postmeta'][] = array( 'post_id' => $this->id ) + compact( 'meta_key', 'meta_value' );
	}
}
