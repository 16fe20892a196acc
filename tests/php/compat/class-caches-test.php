<?php
/**
 * Page caches, object caches and database replicas.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Compat;

use Flyleaf\Search\Index;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Shared\restart_job;

require_once __DIR__ . '/plugin-functions.php';

/**
 * Page caches, object caches and database replicas.
 */
final class Caches_Test extends Test_Case {

	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- The stand-ins fire their plugins' hooks.

	private const CONTROLS = '<!-- wp:search /--><!-- wp:flyleaf/rating-filter /--><!-- wp:flyleaf/term-filter /--><!-- wp:flyleaf/sort /--><!-- wp:flyleaf/active-filters /-->';

	/**
	 * Publishes a page and visits it.
	 *
	 * @param string $content Its blocks.
	 */
	private function visited_page( $content ) {
		$id = $this->create_post(
			array(
				'post_type'    => 'page',
				'post_content' => $content,
			)
		);
		$this->render_page( get_permalink( $id ) );

		return $id;
	}

	/**
	 * Makes a change in a request of its own, and gives what each cache was told at the end of it.
	 *
	 * @param callable $change The change.
	 */
	private function purges_after( $change ) {
		remove_all_actions( 'shutdown' );
		$change();

		$purges = array();
		foreach ( array( 'clean_post_cache', 'cache_enabler_clear_page_cache_by_post', 'cache_enabler_clear_site_cache', 'flyleaf_test_cache_cleared', ...apply_filters( 'surge_flush_actions', array() ) ) as $hook ) {
			add_action(
				$hook,
				function ( $post_id ) use ( &$purges, $hook ) {
					$purges[ $hook ][] = $post_id;
				}
			);
		}
		do_action( 'shutdown' );

		return $purges;
	}

	/**
	 * Any change to a published review purges the pages that count it, once. Nothing else does.
	 */
	public function test_purging_pages() {
		$pages = array( $this->visited_page( '<!-- wp:pattern {"slug":"flyleaf/page-index"} /-->' ), $this->visited_page( '<!-- wp:flyleaf/reading-statistics /-->' ) );
		$this->visited_page( 'About' );
		$id    = $this->create_review( array( 'rating' => 4 ), array( 'post_status' => 'draft' ) );
		$genre = wp_insert_term( 'Sea', 'category' )['term_id'];
		$save  = fn( $post ) => wp_update_post( array( 'ID' => $id ) + $post );

		$changes = array(
			array( false, fn() => $save( array( 'meta_input' => array( 'flyleaf_book_rating' => 3 ) ) ) ),
			array( false, fn() => $this->create_post() ),
			array( true, fn() => wp_publish_post( $id ) ),
			array( false, fn() => wp_insert_comment( array( 'comment_post_ID' => $id ) ) ),
			array( true, fn() => update_post_meta( $id, 'flyleaf_book_rating', 5 ) ),
			array( true, fn() => wp_set_post_categories( $id, $genre ) ),
			array( true, fn() => wp_update_term( $genre, 'category', array( 'name' => 'Ocean' ) ) ),
			array( true, fn() => $save( array( 'post_password' => 'pw' ) ) ),
			array( true, fn() => $save( array( 'post_status' => 'draft' ) ) ),
			array( true, fn() => wp_publish_post( $id ) ),
			array( true, fn() => wp_delete_post( $id, true ) ),
		);
		foreach ( $changes as $number => list( $purges, $change ) ) {
			$this->assertSame( $purges ? array_fill_keys( array( 'clean_post_cache', 'cache_enabler_clear_page_cache_by_post' ), $pages ) : array(), $this->purges_after( $change ), "Change $number" );
		}
	}

	/**
	 * A block in an archive's template purges the site, until it is taken out.
	 */
	public function test_purging_the_site() {
		$publish = fn() => $this->create_review( array( 'rating' => 4 ) );

		$this->use_template( 'home', '<!-- wp:flyleaf/reading-statistics /-->' );
		$this->render_page( '/' );
		$this->assertEqualsCanonicalizing( array( 'cache_enabler_clear_site_cache', 'flyleaf_test_cache_cleared', 'flyleaf_purge_site' ), array_keys( $this->purges_after( $publish ) ) );

		$this->use_template( 'home', '<!-- wp:site-title /-->' );
		$this->render_page( '/' );
		$this->assertSame( array(), $this->purges_after( $publish ) );
	}

	/**
	 * Links and forms drop tracking parameters, and keep the rest.
	 */
	public function test_links_carry_no_tracking() {
		$this->shelve( array_fill_keys( array( 'Emma', 'Dune', 'Kim' ), array( 'rating' => 4 ) ) );
		update_option( 'posts_per_page', 1 );
		add_filter( 'flyleaf_index_per_page', fn() => 1 );
		$this->use_template( 'home', $this->loop( 1, array( 'inherit' => true ), self::CONTROLS ) . $this->loop( 2, array( 'perPage' => 1 ), self::CONTROLS ) . '<!-- wp:flyleaf/review-index /-->' );

		$tracking = array_fill_keys( array( 'utm_source', 'UTM_Medium', 'fbclid', 'gclid', 'msclkid', 'mc_eid', '_ga', '_hsenc', 'ref', 'igshid' ), 'traced' );
		$html     = $this->render_page( '/?' . http_build_query( $tracking ) . '&currency=eur&query-rating=3&query-2-page=2' );

		$this->assertStringNotContainsString( 'traced', $html );
		$links = $this->select( $html, '//a[not(ancestor::*[@class="flyleaf-index__entries"])]/@href' );
		$this->assertGreaterThan( 20, count( $links ) );
		$this->assertSame( $links, preg_grep( '/currency=eur/', $links ) );
		$this->assertSame( array( 'eur', 'eur' ), $this->select( $html, '//input[@name="currency"]/@value' ) );
	}

	/**
	 * Distinct searches and filters leave nothing in a persistent object cache.
	 */
	public function test_object_cache_does_not_grow() {
		foreach ( array( 'Emma', 'Dune', 'Kim' ) as $title ) {
			$this->create_review(
				array( 'rating' => 4 ),
				array(
					'post_title'    => $title,
					'post_category' => array( wp_insert_term( $title, 'category' )['term_id'] ),
				)
			);
		}
		foreach ( array( 'home', 'search' ) as $template ) {
			$this->use_template( $template, $this->loop( 1, array( 'inherit' => true ), self::CONTROLS ) . $this->loop( 2, array(), self::CONTROLS ) );
		}
		$visit = function ( $text ) {
			foreach ( array( 's', 'instant-search', 'instant-search-2', 'query-author', 'query-2-category' ) as $name ) {
				$this->render_page( "/?$name=$text" );
			}
			$this->rest( 'GET', 'wp/v2/posts', array( 'search' => $text ) );

			return array_map( 'count', array_intersect_key( $GLOBALS['wp_object_cache']->cache, array_flip( array( 'flyleaf-search', 'post-queries', 'term-queries' ) ) ) );
		};

		// Core keeps a key for each post's revisions.
		$this->rest( 'GET', 'wp/v2/posts' );
		foreach ( array( 'index', 'plain' ) as $path ) {
			Index\catch_up();
			if ( 'plain' === $path ) {
				restart_job( Index\JOB );
			}
			$visit( 'emma' );
			$keys = $visit( 'emma' );
			foreach ( array( 'dune', 'kim', 'nothing' ) as $text ) {
				$this->assertSame( $keys, $visit( $text ), "$path $text" );
			}
		}
	}

	/**
	 * Posts are read for the index and the statistics only once the stand-in for HyperDB has been sent to the primary.
	 */
	public function test_replicas() {
		$this->create_review( array( 'author' => 'Homer' ) );

		// The stand-in is the database object only while the theme's hook runs.
		$real    = $GLOBALS['wpdb'];
		$hyperdb = new class( $real ) {
			/**
			 * Keeps the real object.
			 *
			 * @param \wpdb $real It.
			 */
			public function __construct( private $real ) {}

			/**
			 * Leaves a mark among the statements.
			 */
			public function send_reads_to_masters() {
				$this->real->query( "SELECT 'primary'" );
			}
		};
		$swap    = function ( $database ) {
			$GLOBALS['wpdb'] = $database; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- As a drop-in does.
		};
		add_action( 'flyleaf_use_primary_database', fn() => $swap( $hyperdb ), PHP_INT_MIN );
		add_action( 'flyleaf_use_primary_database', fn() => $swap( $real ), PHP_INT_MAX );

		foreach ( array( fn() => Index\catch_up(), fn() => do_blocks( '<!-- wp:flyleaf/reading-statistics /-->' ) ) as $work ) {
			$reads = array_values( preg_grep( "/'primary'|FROM $real->posts/", $this->statements_of( $work ) ) );
			$this->assertSame( "SELECT 'primary'", $reads[0] );
			$this->assertGreaterThan( 1, count( $reads ) );
		}
	}
}
