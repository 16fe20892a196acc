<?php
/**
 * Tests the choice of a rating symbol.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Book;

use Flyleaf\Book\Rating_Symbol;
use Flyleaf\Tests\Test_Case;
use WP_Theme_JSON_Resolver;

use function Flyleaf\Sharing\post_description;

/**
 * Who may choose it, and what follows from the choice.
 */
final class Rating_Symbol_Test extends Test_Case {

	private const ROUTE = '/flyleaf/v1/design/rating-symbol';

	/**
	 * Asks for a symbol as the editor does, and returns the status.
	 */
	private function choose( mixed $symbol ): int {
		return $this->rest( 'PUT', self::ROUTE, compact( 'symbol' ) )->get_status();
	}

	/**
	 * It takes `edit_theme_options`, and no more than that.
	 */
	public function test_only_a_designer_chooses(): void {
		wp_set_current_user( 0 );
		$this->assertSame( 401, $this->choose( 'heart' ) );

		$this->log_in_as( 'editor' );
		wp_get_current_user()->add_cap( 'manage_options' );
		$this->assertSame( 403, $this->choose( 'heart' ) );
		$this->assertSame( 'star', Rating_Symbol::chosen()->name );

		wp_get_current_user()->remove_cap( 'manage_options' );
		wp_get_current_user()->add_cap( 'edit_theme_options' );
		$this->assertSame( 200, $this->choose( 'heart' ) );
		$this->assertSame( 'heart', $this->rest( 'GET', self::ROUTE )->get_data()['symbol'] );
	}

	/**
	 * An unknown symbol is refused, and one that is stored anyway gives stars.
	 */
	public function test_an_unknown_symbol(): void {
		$this->log_in_as( 'administrator' );

		foreach ( array( 'anvil', '', null, array( 'heart' ) ) as $odd ) {
			$this->assertSame( 400, $this->choose( $odd ) );
			set_theme_mod( Rating_Symbol::THEME_MOD, $odd );
			$this->assertSame( 'star', Rating_Symbol::chosen()->name );
		}
	}

	/**
	 * A change purges page caches, and saving the same symbol again does not.
	 */
	public function test_a_change_purges_the_site(): void {
		$this->log_in_as( 'administrator' );
		$before = did_action( 'flyleaf_purge_site' );

		array_map( $this->choose( ... ), array( 'star', 'moon', 'moon', 'star' ) );

		$this->assertSame( $before + 2, did_action( 'flyleaf_purge_site' ) );
	}

	/**
	 * The editor replaces all the owner's styles to switch variation or to reset them.
	 */
	public function test_it_outlasts_the_styles(): void {
		$this->log_in_as( 'administrator' );
		$this->choose( 'cup' );

		$route = '/wp/v2/global-styles/' . WP_Theme_JSON_Resolver::get_user_global_styles_post_id();
		$reset = $this->rest( 'PUT', $route, array_fill_keys( array( 'settings', 'styles' ), array() ) );

		$this->assertSame( 200, $reset->get_status() );
		$this->assertSame( 'cup', Rating_Symbol::chosen()->name );
	}

	/**
	 * A symbol, its chips, a heading, and how a description starts.
	 */
	public static function symbols(): array {
		return array(
			array( 'star', array( '4 stars & up', '4 to 4.75 stars' ), 'Five-star picks', '★★★★¼ (4.25' ),
			array( 'heart', array( '4 hearts & up', '4 to 4.75 hearts' ), 'Top-rated books', '♥♥♥♥¼ (4.25' ),
			array( 'book', array( '4 out of 5 & up', '4 to 4.75 out of 5' ), 'Top-rated books', '📖📖📖📖¼ (4.25' ),
		);
	}

	/**
	 * The drawing, the words and the plain text all follow the choice.
	 *
	 * @dataProvider symbols
	 * @param string[] $chips The active filters.
	 */
	public function test_the_site_follows_it( string $name, array $chips, string $heading, string $text ): void {
		set_theme_mod( Rating_Symbol::THEME_MOD, $name );
		$id = $this->create_review( array( 'rating' => 4.25 ) );

		$html  = $this->render_page( '/?query-rating=4&query-stars=4' );
		$links = $this->select( $html, '//*[contains(@class,"flyleaf-active-filters")]//a' );
		$this->assertSame( array( ...$chips, 'Clear all' ), $links );

		$css = implode( '', wp_styles()->get_data( 'flyleaf-book-stars', 'after' ) );
		$this->assertSame( 1, substr_count( $css, 'mask-image' ) );
		$this->assertStringContainsString( Rating_Symbol::all()[ $name ]->path, $css );
		$this->assertStringStartsWith( $text, post_description( get_post( $id ) ) );

		ob_start();
		require get_theme_file_path( 'patterns/query-five-star-picks.php' );
		$this->assertSame( array( $heading ), $this->select( (string) ob_get_clean(), '//h2' ) );
	}

	/**
	 * Reading the choice costs no query, even before one is made.
	 */
	public function test_it_costs_no_query(): void {
		set_theme_mod( 'custom_css_post_id', -1 );
		wp_cache_flush();
		wp_load_alloptions();

		$this->assertSame( array(), $this->statements_of( Rating_Symbol::chosen( ... ) ) );
	}
}
