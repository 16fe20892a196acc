<?php
/**
 * Makes posts' terms follow their fields.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use Flyleaf\Shared\Database_Error;
use WP_Term;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\use_primary_database;

/**
 * Only a published review with no password has terms, so a name that is not public has none to leak.
 */
final class Sync {

	/**
	 * The posts to check, as keys, by site.
	 *
	 * @var array<int, array<int, true>>
	 */
	private static array $posts = array();

	/**
	 * The `term_taxonomy_id`s of the terms to tidy, as keys, by site.
	 *
	 * @var array<int, array<int, true>>
	 */
	private static array $terms = array();

	/**
	 * Whether run() is at work.
	 *
	 * @var bool
	 */
	private static bool $is_running = false;

	/**
	 * Whether the terms are being changed by this class, and not by a user or a plugin.
	 */
	public static function is_running(): bool {
		return self::$is_running;
	}

	/**
	 * Has the next run check some posts.
	 *
	 * @param int[] $ids The posts.
	 */
	public static function queue_posts( array $ids ): void {
		self::$posts[ get_current_blog_id() ] = ( self::$posts[ get_current_blog_id() ] ?? array() ) + array_fill_keys( $ids, true );
	}

	/**
	 * Has the next run tidy some terms.
	 *
	 * @param int[] $ids Their `term_taxonomy_id`s.
	 */
	public static function queue_terms( array $ids ): void {
		self::$terms[ get_current_blog_id() ] = ( self::$terms[ get_current_blog_id() ] ?? array() ) + array_fill_keys( $ids, true );
	}

	/**
	 * Works through the queues, without ever breaking a save. After a failure every post is checked again.
	 */
	public static function run(): void {
		try {
			self::run_or_throw();
		} catch ( Database_Error ) {
			restart_job( JOB );
		}
	}

	/**
	 * Works through the queues.
	 *
	 * @throws Database_Error If a query fails.
	 */
	public static function run_or_throw(): void {
		$site = get_current_blog_id();
		if ( self::$is_running || ! taxonomy_exists( TAXONOMIES['author'] ) || ( empty( self::$posts[ $site ] ) && empty( self::$terms[ $site ] ) ) ) {
			return;
		}

		use_primary_database();
		self::$is_running = true;
		try {
			while ( ! empty( self::$posts[ $site ] ) ) {
				$ids                  = array_keys( array_slice( self::$posts[ $site ], 0, 500, true ) );
				self::$posts[ $site ] = array_slice( self::$posts[ $site ], count( $ids ), null, true );
				foreach ( array_keys( TAXONOMIES ) as $field ) {
					check_queries( fn() => self::sync( $field, $ids ) );
				}
			}

			foreach ( array_keys( self::$terms[ $site ] ?? array() ) as $id ) {
				$term = get_term_by( 'term_taxonomy_id', $id );
				if ( $term instanceof WP_Term && field_of( $term->taxonomy ) ) {
					check_queries( fn() => tidy_term( $term ) );
				}
			}
			unset( self::$terms[ $site ] );
		} finally {
			self::$is_running = false;
		}
	}

	/**
	 * Sets one taxonomy's terms on those of some posts that have the wrong ones.
	 *
	 * @param int[] $ids At least one post.
	 */
	private static function sync( string $field, array $ids ): void {
		$names  = read_spellings( $field, $ids );
		$terms  = find_terms( $field, array_keys( $names ) );
		$wanted = array_fill_keys( $ids, array() );
		foreach ( $names as $key => $spellings ) {
			$term = $terms[ $key ] ?? create_term( $field, commonest_spelling( $spellings ) );
			if ( ! $term ) {
				continue;
			}
			foreach ( $spellings as $id => $spelling ) {
				$wanted[ $id ][] = $term->term_id;
				if ( name_of( $term ) !== $spelling ) {
					self::queue_terms( array( $term->term_taxonomy_id ) );
				}
			}
		}

		$attached = self::attached_terms( TAXONOMIES[ $field ], $ids );
		foreach ( $wanted as $id => $term_ids ) {
			$current = $attached[ $id ] ?? array();
			if ( array_diff( $term_ids, $current ) || array_diff( $current, $term_ids ) ) {
				wp_set_object_terms( $id, $term_ids, TAXONOMIES[ $field ] );
			}
		}
	}

	/**
	 * Reads the terms that some posts have now.
	 *
	 * @param int[] $ids At least one post.
	 * @return array<int, int[]> Term IDs, by post ID.
	 */
	private static function attached_terms( string $taxonomy, array $ids ): array {
		global $wpdb;

		$attached = array();
		// The object cache is stale in mid-save.
		foreach ( select_rows( "SELECT object_id, term_id FROM $wpdb->term_relationships link JOIN $wpdb->term_taxonomy tt ON tt.term_taxonomy_id = link.term_taxonomy_id WHERE taxonomy = '$taxonomy' AND object_id IN ( " . implode( ',', $ids ) . ' )' ) as $row ) {
			$attached[ (int) $row->object_id ][] = (int) $row->term_id;
		}

		return $attached;
	}
}
