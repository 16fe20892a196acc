<?php
/**
 * The templates, on full and empty sites.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Query\Loops\Page;

/**
 * The templates, on full and empty sites.
 */
final class Templates_Test extends Test_Case {

	/**
	 * Each kind of page has the theme's own template, one main heading and no link that leads nowhere.
	 */
	public function test_every_template(): void {
		$review = $this->create_review( array( 'author' => 'Homer' ) );
		$urls   = array(
			'home'       => '/',
			'single'     => get_permalink( $review ),
			'archive'    => get_category_link( 1 ),
			'search'     => '/?s=homer',
			'page'       => get_permalink(
				$this->create_post(
					array(
						'post_type'  => 'page',
						'post_title' => 'About',
					)
				)
			),
			'attachment' => '/?attachment_id=' . $this->create_post( array( 'post_type' => 'attachment' ) ),
			'404'        => '/no/such/page/',
		);

		foreach ( $urls as $slug => $url ) {
			Page::restart();
			$html = $this->render_page( $url );

			$this->assertSame( get_stylesheet() . "//$slug", $GLOBALS['_wp_current_template_id'] );
			$this->assertFileExists( get_stylesheet_directory() . "/templates/$slug.html" );
			$this->assertCount( 1, $this->select( $html, '//h1' ), $url );
			$this->assertSame( array(), $this->select( $html, '//a[not(@href) or @href="" or @href="#"]' ), $url );
		}
	}

	/**
	 * Each template that the editor offers shows the content, and a review keeps its card.
	 */
	public function test_the_templates_to_choose_from(): void {
		$templates = wp_get_theme_data_custom_templates();
		$this->assertCount( 4, $templates );

		foreach ( $templates as $page_template => $template ) {
			$post_type = $template['postTypes'][0];
			$post      = compact( 'post_type', 'page_template' ) + array(
				'post_name'    => $page_template,
				'post_content' => 'Some words.',
			);
			Page::restart();
			$html = $this->render_page( get_permalink( $this->create_review( 'post' === $post_type ? array( 'rating' => 4 ) : array(), $post ) ) );

			$this->assertSame( get_stylesheet() . "//$page_template", $GLOBALS['_wp_current_template_id'] );
			$this->assertSame( array( 'Some words.' ), $this->select( $html, '//main//*[contains(@class, "entry-content")]' ) );
			$this->assertCount( (int) ( 'post' === $post_type ), $this->select( $html, '//div[contains(@class, "flyleaf-book-card ")]' ), $page_template );
			$this->assertCount( (int) str_ends_with( $page_template, 'sidebar' ), $this->select( $html, '//aside' ), $page_template );
		}
	}

	/**
	 * A review is headed by its genre, and by nothing while it has none.
	 */
	public function test_the_genre_above_a_review(): void {
		$url     = get_permalink( $this->create_review( array( 'author' => 'Homer' ) ) );
		$eyebrow = '//main//*[contains(@class, "taxonomy-category")]';

		$this->assertSame( array(), $this->select( $this->render_page( $url ), $eyebrow ) );
		wp_update_term( 1, 'category', array( 'name' => 'Epics' ) );
		Page::restart();
		$this->assertSame( array( 'Epics' ), $this->select( $this->render_page( $url ), $eyebrow ) );
	}

	/**
	 * A site with no posts says so, and offers nothing to search.
	 */
	public function test_an_empty_site(): void {
		$html = $this->render_page( '/' );

		$this->assertSame( array( 'The first reviews are still being written. Do come back.' ), $this->select( $html, '//main//p | //main//input | //main//summary' ) );
	}

	/**
	 * A site with no reviews has dates in place of stars, and no rating filter until something is rated.
	 */
	public function test_a_site_with_no_reviews(): void {
		$this->create_post();
		$filter = '//*[contains(@class, "wp-block-flyleaf-rating-filter")]';

		$html = $this->render_page( '/' );
		$this->assertCount( 1, $this->select( $html, '//li//time' ) );
		$this->assertSame( array(), $this->select( $html, $filter ) );

		$this->create_review( array( 'rating' => 4 ) );
		Page::restart();
		$html = $this->render_page( '/?instant-search=qqqq' );
		$this->assertCount( 1, $this->select( $html, $filter ) );
		$this->assertStringContainsString( 'You can search by', $html );
		$this->assertStringNotContainsString( 'still being written', $html );
	}
}
