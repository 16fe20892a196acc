<?php
/**
 * The author and series terms follow the fields.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\Names\install;
use function Flyleaf\Book\Names\uninstall;
use function Flyleaf\rebuild_search_index;

/**
 * The author and series terms follow the fields.
 */
class Name_Terms_Test extends Test_Case {

	/**
	 * A post's terms, or every term.
	 *
	 * @param int    $id       The post, or 0.
	 * @param string $taxonomy The taxonomy.
	 */
	private function names( int $id = 0, string $taxonomy = 'flyleaf_author' ): array {
		global $wpdb;

		$of_post = $id ? "AND term_taxonomy_id IN ( SELECT term_taxonomy_id FROM $wpdb->term_relationships WHERE object_id = $id )" : '';
		// phpcs:ignore WordPress.DB -- get_terms() hides some.
		$names = array_map( 'html_entity_decode', $wpdb->get_col( "SELECT name FROM $wpdb->terms t JOIN $wpdb->term_taxonomy tt ON tt.term_id = t.term_id WHERE taxonomy = '$taxonomy' $of_post" ) );
		sort( $names, SORT_STRING );

		return $names;
	}

	/**
	 * Ends the request, as far as the terms go.
	 */
	private function end_request(): void {
		\Flyleaf\Book\Names\Sync::run();
	}

	/**
	 * Every way to write a field.
	 */
	public function test_every_write(): void {
		$key = 'flyleaf_book_author';
		$id  = $this->create_review(
			array(
				'author' => 'Milo Ash & Rose Birch',
				'series' => 'Salt & Tides, Part One',
			)
		);
		$this->assertSame( array( 'Milo Ash', 'Rose Birch' ), $this->names( $id ) );
		$this->assertSame( array( 'Salt & Tides, Part One' ), $this->names( $id, 'flyleaf_series' ) );

		$this->log_in_as( 'editor' );
		$meta_id = fn() => add_post_meta( $id, $key, get_post_meta( $id, $key, true ) );
		$writes  = array(
			'By Update' => fn( $name ) => update_post_meta( $id, $key, $name ),
			'By Rest'   => fn( $name ) => $this->rest( 'POST', "wp/v2/posts/$id", array( 'meta' => array( $key => $name ) ) ),
			'By Mid'    => fn( $name ) => update_metadata_by_mid( 'post', $meta_id(), $name ),
			'By Add'    => fn( $name ) => delete_post_meta( $id, $key ) && add_post_meta( $id, $key, $name ),
		);
		foreach ( $writes as $name => $write ) {
			$write( $name );
			$this->assertSame( array( array( $name ), array( $name ) ), array( $this->names( $id ), $this->names() ) );
		}

		delete_post_meta_by_key( $key );
		$this->assertSame( array(), $this->names() );
		wp_delete_post( $id, true );
		$this->assertSame( array(), $this->names( 0, 'flyleaf_series' ) );
	}

	/**
	 * A term keeps its ID, which menus and loops store, when a revision is restored.
	 */
	public function test_revision(): void {
		$id       = $this->create_review( array( 'author' => 'Milo Ash' ) );
		$term_id  = get_the_terms( $id, 'flyleaf_author' )[0]->term_id;
		$revision = _wp_put_post_revision( $id );
		update_post_meta( $id, 'flyleaf_book_author', 'Milo Ash, Rose Birch' );
		wp_restore_post_revision( $revision );

		$this->assertSame( array( $term_id ), array_column( get_the_terms( $id, 'flyleaf_author' ), 'term_id' ) );
		$this->assertSame( array( 'Milo Ash' ), $this->names() );
	}

	/**
	 * Only a public post with no password has terms.
	 */
	public function test_status(): void {
		$id = $this->create_review( array( 'author' => 'Milo Ash' ) );
		foreach ( array( 'post_status=draft', 'post_status=private', 'post_status=pending', 'post_status=trash', 'post_password=x', 'post_date=2099-01-01&post_date_gmt=2099-01-01' ) as $change ) {
			wp_update_post( wp_parse_args( "ID=$id&$change" ) );
			$this->assertSame( array(), $this->names(), $change );
			wp_update_post( wp_parse_args( "ID=$id&post_status=draft&post_password=&post_date=2001-01-01&post_date_gmt=2001-01-01" ) );
			wp_publish_post( $id );
			$this->assertSame( array( 'Milo Ash' ), $this->names( $id ), $change );
		}
	}

	/**
	 * Spellings share a term, which shows the commonest.
	 */
	public function test_spellings(): void {
		$first = $this->create_review( array( 'author' => 'Anne Bronte' ) );
		update_post_meta( $first, 'flyleaf_book_author', 'Anne Brontë' );
		$this->assertSame( array( 'Anne Brontë' ), $this->names() );

		$others = array_map( fn( $author ) => $this->create_review( compact( 'author' ) ), array( 'Bronte, Anne', 'ANNE BRONTE', 'ANNE BRONTE' ) );
		$this->assertSame( array( 'ANNE BRONTE' ), $this->names() );
		$this->assertSame( 4, get_term_by( 'slug', 'anne-bronte', 'flyleaf_author' )->count );

		wp_trash_post( $others[2] );
		$this->assertSame( array( 'Anne Brontë' ), $this->names() );
	}

	/**
	 * Any text is kept as typed, and gets a page of its own.
	 */
	public function test_odd_names(): void {
		$names = array( '0', '???', '!!!', 'C', 'C++', '<b>"A"</b> \\ 100%ab', 'A &amp; B', "O'Brien [gallery]", '源氏物語', 'feed', str_repeat( '語', 40 ), str_repeat( '語', 41 ), str_repeat( 'Long & ', 60 ) . 'x' );
		foreach ( $names as $number => $series ) {
			$id   = $this->create_review( compact( 'series' ), array( 'post_title' => "Book $number" ) );
			$html = $this->render_page( get_term_link( get_the_terms( $id, 'flyleaf_series' )[0] ) );

			$this->assertSame( array( "Book $number" ), $this->titles( $html ), $series );
			if ( strlen( $series ) < 200 ) {
				$this->assertSame( array( $series ), $this->names( $id, 'flyleaf_series' ) );
			}
		}
	}

	/**
	 * A term that the owner wrote on outlives its books.
	 */
	public function test_description_is_kept(): void {
		$id     = $this->create_review( array( 'author' => 'Milo Ash, Rose Birch, Flo Vale' ) );
		$terms  = array_column( get_the_terms( $id, 'flyleaf_author' ), 'term_id', 'name' );
		$markup = '<figure><img src="/milo.jpg" alt=""></figure>';
		remove_filter( 'pre_term_description', 'wp_filter_kses' );
		wp_update_term( $terms['Milo Ash'], 'flyleaf_author', array( 'description' => $markup ) );
		add_filter( 'pre_term_description', 'wp_filter_kses' );
		update_term_meta( $terms['Flo Vale'], 'flyleaf_file_under', 'Flo' );

		wp_delete_post( $id, true );
		$this->assertSame( array( 'Flo Vale', 'Milo Ash' ), $this->names() );

		$term = get_the_terms( $this->create_review( array( 'author' => 'Milo ASH' ) ), 'flyleaf_author' )[0];
		$this->assertSame( array( $terms['Milo Ash'], 'Milo ASH', $markup ), array( $term->term_id, $term->name, $term->description ) );

		$this->log_in_as( 'editor' );
		$this->rest( 'POST', "wp/v2/flyleaf_author/{$terms['Flo Vale']}", array( 'meta' => array( 'flyleaf_file_under' => '' ) ) );
		$this->end_request();
		$this->assertSame( array( 'Milo ASH' ), $this->names() );
	}

	/**
	 * No one types a name anywhere else.
	 */
	public function test_fields_are_the_truth(): void {
		$id    = $this->create_review( array( 'author' => 'Milo Ash' ) );
		$draft = $this->create_post( array( 'post_status' => 'draft' ) );
		$term  = get_the_terms( $id, 'flyleaf_author' )[0]->term_id;
		$route = "wp/v2/flyleaf_author/$term";

		$this->log_in_as( 'author' );
		$this->assertSame( 403, $this->rest( 'POST', $route, array( 'description' => 'Mine' ) )->get_status() );

		$this->log_in_as( 'administrator' );
		$this->assertSame( 'flyleaf_derived_name', $this->rest( 'POST', 'wp/v2/flyleaf_author', array( 'name' => 'New' ) )->get_data()['code'] );
		$this->assertSame( 'flyleaf_derived_name', $this->rest( 'POST', $route, array( 'name' => 'New' ) )->get_data()['code'] );
		$this->assertSame( 403, $this->rest( 'DELETE', $route, array( 'force' => true ) )->get_status() );
		$this->assertSame( 'A poet.', $this->rest( 'POST', $route, wp_parse_args( 'name=Milo Ash&description=A poet.' ) )->get_data()['description'] );
		$this->assertFalse( $this->rest( 'GET', 'wp/v2/taxonomies/flyleaf_author', array( 'context' => 'edit' ) )->get_data()['visibility']['show_ui'] );

		wp_update_term( $term, 'flyleaf_author', array( 'name' => 'New' ) );
		$this->assertSame( 200, $this->rest( 'POST', "wp/v2/posts/$id", array( 'flyleaf_author' => array() ) )->get_status() );
		wp_set_object_terms( $draft, array( $term ), 'flyleaf_author' );
		$this->end_request();
		$this->assertSame( array( array( 'Milo Ash' ), array() ), array( $this->names( $id ), $this->names( $draft ) ) );
	}

	/**
	 * A field that was written with SQL is caught by WP-Cron, or by a rebuild.
	 */
	public function test_direct_writes(): void {
		global $wpdb;

		$id = $this->create_review( array( 'author' => 'Milo Ash' ) );
		foreach ( array(
			'Rose Birch' => fn() => array( do_action( 'flyleaf_check_jobs' ), do_action( 'flyleaf_sync_names' ) ),
			'Flo Vale'   => rebuild_search_index( ... ),
		) as $name => $repair ) {
			$this->end_request();
			$wpdb->update( $wpdb->postmeta, array( 'meta_value' => $name ), array( 'post_id' => $id ) ); // phpcs:ignore WordPress.DB
			$repair();
			$this->assertSame( array( $name ), $this->names() );
		}
		$this->assertSame( 'daily', wp_get_schedule( 'flyleaf_check_jobs' ) );
	}

	/**
	 * Back from another theme, the terms keep their descriptions and show nothing that has become private.
	 */
	public function test_theme_was_away(): void {
		global $wpdb;

		array_map( fn() => $this->create_post(), range( 1, 25 ) );
		$kept   = $this->create_review( array( 'author' => 'Milo Ash' ) );
		$hidden = $this->create_review( array( 'author' => 'Rose Birch' ) );
		wp_update_term( get_the_terms( $kept, 'flyleaf_author' )[0]->term_id, 'flyleaf_author', array( 'description' => 'A poet.' ) );
		$this->end_request();
		uninstall();
		$wpdb->update( $wpdb->posts, array( 'post_password' => 'x' ), array( 'ID' => $hidden ) ); // phpcs:ignore WordPress.DB
		install();

		$this->assertSame( array(), $this->rest( 'GET', 'wp/v2/flyleaf_author' )->get_data() );
		$this->assertSame( array( 'A poet.' ), $this->select( $this->render_page( '/book-author/milo-ash/' ), '//*[contains(@class, "term-description")]' ) );
		do_action( 'flyleaf_sync_names' );
		$this->assertSame( array( 'Milo Ash' ), $this->names() );
	}

	/**
	 * The terms that release 1.1 made stay in view, and are still checked daily.
	 */
	public function test_update_from_1_1(): void {
		$id = $this->create_review( array( 'author' => 'Milo Ash' ) );
		uninstall();
		update_option( 'flyleaf_names', maybe_unserialize( 'a:2:{s:8:"is_built";b:1;s:6:"cursor";N;}' ) );
		wp_schedule_event( time() + HOUR_IN_SECONDS, 'daily', 'flyleaf_sync_names' );
		install();

		$this->assertSame( array( 'Milo Ash' ), $this->names( $id ) );
		$this->assertFalse( wp_get_schedule( 'flyleaf_sync_names' ) );
		$this->assertSame( 'daily', wp_get_schedule( 'flyleaf_check_jobs' ) );
	}

	/**
	 * After any run of edits, each post has the terms that its field names, and there are no others.
	 */
	public function test_random_edits(): void {
		$dice    = new Dice( 13 );
		$authors = array( 'Milo Ash', 'Rose Birch', 'Flo Vale', 'Quin Oak' );
		$ids     = array_map( fn() => $this->create_post(), range( 1, 3 ) );
		$typed   = array_fill_keys( $ids, array() );

		for ( $step = 0; $step < 40; $step++ ) {
			$id = $dice->pick( $ids );
			if ( $dice->pick( array( true, true, false ) ) ) {
				$typed[ $id ] = array_unique( array( $dice->pick( $authors ), $dice->pick( $authors ) ) );
				update_post_meta( $id, 'flyleaf_book_author', implode( $dice->pick( array( ', ', ' & ', ' and ', '; ' ) ), $typed[ $id ] ) );
			} else {
				wp_update_post( wp_parse_args( "ID=$id&post_status=" . $dice->pick( array( 'publish', 'publish', 'draft', 'private' ) ) ) );
			}

			$public = array_filter( $typed, is_post_publicly_viewable( ... ), ARRAY_FILTER_USE_KEY );
			$this->assertEqualsCanonicalizing( $public[ $id ] ?? array(), $this->names( $id ), "Step $step" );
			$this->assertEqualsCanonicalizing( array_unique( array_merge( ...$public ) ), $this->names(), "Step $step" );
		}
	}
}
