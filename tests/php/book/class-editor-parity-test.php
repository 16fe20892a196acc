<?php
/**
 * The server's side of the fixtures that tests/unit/book/editor-parity.test.ts also runs.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

use Flyleaf\Book\Book;
use Flyleaf\Book\Field;
use WP_Block;

use function Flyleaf\Book\book_title_html;
use function Flyleaf\Book\Classic\text_input;
use function Flyleaf\Book\enqueue_editor_assets;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Book\split_authors;

/**
 * The site shows a book as the editor does.
 */
class Editor_Parity_Test extends Test_Case {

	/**
	 * Authors are split at commas, except before a suffix.
	 */
	public function test_authors() {
		foreach ( $this->fixture( 'book-authors' ) as $case ) {
			$this->assertSame( $case['names'], split_authors( $case['input'] ) );
		}
	}

	/**
	 * Each type of field has the same empty value, keyboard and error message.
	 */
	public function test_field_types() {
		$cases = array_column( $this->fixture( 'book-field-types' ), null, 'type' );
		$this->assertSame( array_keys( Field::TYPES ), array_keys( $cases ) );
		add_filter( 'flyleaf_book_fields', fn() => $cases );

		foreach ( fields() as $type => $field ) {
			$parsed = parse_value( $type, '?' );
			$this->assertSame( $cases[ $type ]['empty'], $field->empty_value() );
			$this->assertSame( array( $cases[ $type ]['inputMode'] ), $this->select( text_input( '', $field, '' ), '//@inputmode' ) );
			$this->assertSame( $cases[ $type ]['error'], is_wp_error( $parsed ) ? explode( 'is not valid. ', $parsed->get_error_message() )[1] : null );
		}
	}

	/**
	 * A binding gives the same text, stars and URL.
	 */
	public function test_bindings() {
		global $wp_locale;

		$added = array(
			'translator' => array( 'template' => 'Translated by %s' ),
			'words'      => array( 'type' => 'integer' ),
		);
		add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + $added );
		update_option( 'timezone_string', 'America/Los_Angeles' );
		$english = $wp_locale->number_format;

		foreach ( $this->fixture( 'book-bindings' ) as $case ) {
			update_option( 'date_format', $case['dateFormat'] ?? 'F j, Y' );
			$post_id = $this->create_review( $case['fields'], array( 'post_title' => 'Why We Can’t Wait' ) );
			$block   = new WP_Block( parse_blocks( '<!-- wp:paragraph /-->' )[0], array( 'postId' => $post_id ) );
			$value   = fn( $attribute ) => get_block_bindings_source( 'flyleaf/book' )->get_value( $case['args'], $block, $attribute );

			$block->context['postId']  = $post_id;
			$wp_locale->number_format  = $case['numberFormat'] ?? $english;
			list( $text, $html, $url ) = array_map( $value, array( 'alt', 'content', 'url' ) );
			$wp_locale->number_format  = $english;

			$name = wp_json_encode( $case );
			$this->assertSame( $case['text'], $text, $name );
			$this->assertSame( $case['text'], null === $html ? null : $this->select( "<p>$html</p>", '//p' )[0], $name );
			$this->assertSame( isset( $case['stars'] ) ? array( "--flyleaf-rating:{$case['stars']}" ) : array(), $this->select( "<p>$html</p>", '//*[@class="flyleaf-stars"]/@style' ), $name );
			if ( 'buy_url' === $case['args']['key'] ) {
				$this->assertSame( $case['url'] ?? $case['text'], $url, $name );
			}
		}
	}

	/**
	 * Scripts get the locale's separators as text.
	 */
	public function test_scripts_get_the_number_format() {
		global $wp_locale;

		$english = $wp_locale->number_format;

		$wp_locale->number_format['thousands_sep'] = '&nbsp;';
		enqueue_editor_assets();
		$wp_locale->number_format = $english;

		$this->assertStringContainsString( 'window.flyleafNumberFormat = {"thousands_sep":"\u00a0","decimal_point":"."};', wp_scripts()->get_inline_script_data( 'flyleaf-book-editor', 'before' ) );
	}

	/**
	 * A title has the same subtitle, and the same markup.
	 */
	public function test_titles() {
		foreach ( $this->fixture( 'book-titles' ) as $case ) {
			$book = Book::of_values( array_intersect_key( $case, array_flip( array( 'title', 'series' ) ) ) );
			$html = book_title_html( $book );

			$this->assertSame( $case['parts'] ?? array( $case['title'], '' ), $book->split_title() );
			$this->assertSame( array( $case['title'] ), $this->select( "<p>$html</p>", '//p' ) );
			$this->assertSame( $case['html'] ?? $html, $html );
		}
	}

	/**
	 * A typographic cover has the same text, colour, motif and size.
	 */
	public function test_covers() {
		foreach ( $this->fixture( 'book-covers' ) as $case ) {
			$fields  = array(
				'author'    => $case['author'],
				'cover_url' => $case['url'] ?? '',
				'rating'    => 4,
			);
			$post_id = $this->create_review(
				$fields,
				array(
					'post_title'   => $case['postTitle'],
					'post_content' => 'A review.',
				)
			);
			$this->go_to( get_permalink( $post_id ) );
			$html = do_blocks( '<!-- wp:post-featured-image {"className":"is-style-book-cover"} /-->' );

			$this->assertSame( array( $case['className'], $case['label'] ), $this->select( $html, '//*[@role="img"]/@class | //*[@role="img"]/@aria-label' ) );
			$this->assertSame( array( $case['title'], $case['authors'] ?? $case['author'] ), $this->select( $html, '//*[@class="flyleaf-cover__title" or @class="flyleaf-cover__author"]' ) );
			$this->assertSame( (array) ( $case['url'] ?? null ), $this->select( $html, '//*[@class="flyleaf-cover__image"]/@src' ) );
		}
	}
}
