<?php
/**
 * Arabic and Hebrew on an English site.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Shared\Text\add_directions;

/**
 * Arabic and Hebrew on an English site.
 */
final class Text_Direction_Test extends Test_Case {

	/**
	 * Most of an element's words decide, and a direction that the writer gave stands.
	 *
	 * @testWith ["<p>Kindle הוא מכשיר טוב.</p>", "<p dir=\"rtl\">Kindle הוא מכשיר טוב.</p>"]
	 *           ["<p>שלום is a greeting.</p>", null]
	 *           ["<p>By <span dir=\"auto\">كاتب تجريبي جدا</span></p>", null]
	 *           ["<p dir=\"ltr\">שלום לך</p>", null]
	 *           ["<p>٣ × 4</p>", null]
	 *           ["<div><p>שלום לך</p><p>Hi</p></div>", "<div><p dir=\"rtl\">שלום לך</p><p>Hi</p></div>"]
	 *           ["<ul><li>שלום לך</li><li>Hi</li><li>2</li></ul>", "<ul dir=\"rtl\"><li>שלום לך</li><li dir=\"ltr\">Hi</li><li>2</li></ul>"]
	 *           ["</p><div><p>שלום</div><p>Hi there", "</p><div><p dir=\"rtl\">שלום</div><p>Hi there"]
	 */
	public function test_markup( string $html, ?string $expected ): void {
		$this->assertSame( $expected ?? $html, add_directions( $html ) );
	}

	/**
	 * A title, a name, the text and a comment, but not the English around a name.
	 */
	public function test_a_review(): void {
		$fields = array(
			'author'   => 'كاتب تجريبي',
			'narrator' => 'קול אחד לדוגמה',
		);
		$post   = array(
			'post_title'   => 'הבית (2)',
			'post_content' => "ספר טוב.\n\nA good book.",
		);
		$id     = $this->create_review( $fields, $post );
		wp_insert_comment(
			array(
				'comment_post_ID' => $id,
				'comment_author'  => 'קורא',
				'comment_content' => 'شكرا!',
			)
		);

		$html = $this->render_page( get_permalink( $id ) );
		$this->assertSame( array( 'הבית (2)', 'كاتب تجريبي', 'ספר טוב.', 'קורא', 'شكرا!' ), $this->select( $html, '//*[@dir="rtl"]' ) );
		$this->assertSame( array( 'קול אחד לדוגמה' ), $this->select( $html, '//p/span[@dir="auto"]' ) );
	}
}
