<?php
/**
 * The IDs in an exported text. tests/e2e/library/moving.spec.ts compares whole pages.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Import\Export\references;
use function Flyleaf\Import\replace_ids;

require_once __DIR__ . '/class-import-case.php';

/**
 * The IDs in an exported text. tests/e2e/library/moving.spec.ts compares whole pages.
 */
final class Import_References_Test extends Import_Case {

	/**
	 * Logs in.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
	}

	/**
	 * A row whose Book block shows Emma.
	 *
	 * @param int $old_id Emma's ID on the other site.
	 */
	private function list_row( int $old_id ): array {
		$emma = array(
			'kind'     => 'post',
			'id'       => $old_id,
			'sourceId' => 'r2',
			'book'     => $this->row( array( 'title' => 'Emma' ) )['book'],
		);

		return $this->own_row(
			array( 'title' => 'Sanditon' ),
			array( 'references' => array( $emma ) ),
			array( 'content' => "<!-- wp:flyleaf/book {\"postId\":$old_id} /-->" )
		);
	}

	/**
	 * Imports a row of Flyleaf's own export, and gives its post's ID.
	 *
	 * @param array $row The row.
	 */
	private function import_own( array $row ): int {
		return $this->import( array( $row ), 'publish', self::FIRST, 'flyleaf' )[0]['postId'];
	}

	/**
	 * The ID in a post's first Book block.
	 *
	 * @param int $id The post.
	 */
	private function shown_by( int $id ): int {
		return parse_blocks( get_post( $id )->post_content )[0]['attrs']['postId'];
	}

	/**
	 * Markup, with each ID as its kind's letter: a post, a term or a user.
	 */
	public static function markup(): array {
		return array_map(
			fn( $markup ) => array( $markup ),
			array(
				'<!-- wp:flyleaf/book {"postId":#p,"book":{"title":"7 \u0026amp; é"},"style":{}} --><p>7</p><!-- /wp:flyleaf/book -->',
				'<!-- wp:image {"id":#p,"width":"7px"} --><img data-id="#p" class="wp-image-#p"/><!-- /wp:image -->',
				'<!-- wp:block {"ref":#p,"content":{"Photo":{"id":#p,"alt":"7"}}} /-->',
				'<!-- wp:group {"style":{"background":{"backgroundImage":{"id":#p}}}} /-->',
				'<!-- wp:query {"queryId":7,"query":{"perPage":7,"author":"#u,#u","exclude":[#p],"taxQuery":{"category":[#t,#t]}}} /-->',
				'<!-- wp:query {"query":{"author":"","taxQuery":{"include":{"post_tag":[#t]},"exclude":{}}}} /-->',
				'<!-- wp:latest-posts {"categories":[{"id":#t,"count":7}],"postsToShow":7} /-->',
				'<!-- wp:navigation-link {"id":#t,"kind":"taxonomy"} /--><!-- wp:navigation-link {"id":#p} /-->',
				'[gallery columns="7" ids="#p, #p"] <!-- wp:image { "width": 7 } /--> <!-- wp:image {"id":7,} /-->',
			)
		);
	}

	/**
	 * And nothing else changes.
	 *
	 * @dataProvider markup
	 *
	 * @param string $markup From markup().
	 */
	public function test_finds_every_id( string $markup ): void {
		$replace = fn( string $kind, int $id ) => $id + 100 * ( 1 + array_search( $kind, array( 'post', 'term', 'user' ), true ) );
		$marks   = array( '#p', '#t', '#u' );

		$this->assertSame( str_replace( $marks, array( '107', '207', '307' ), $markup ), replace_ids( str_replace( $marks, '7', $markup ), $replace ) );
	}

	/**
	 * It shows no book until then, not even another review of the same one. Linking it is not an edit.
	 */
	public function test_a_book_block_waits_for_its_review(): void {
		$other = $this->create_review( array( 'author' => 'Bram Stoker' ), array( 'post_title' => 'Dracula' ) );
		$emma  = fn( string $id ) => $this->own_row( array( 'title' => 'Emma' ), array(), array( 'sourceId' => $id ) + array( 'hasTwin' => true ) );
		$twin  = $this->import_own( $emma( 'r1' ) );

		$list = $this->import_own( $this->list_row( $other ) );
		$this->assertSame( '', do_blocks( get_post( $list )->post_content ) );

		$wanted = $this->import_own( $emma( 'r2' ) );
		$this->assertSame( $wanted, $this->shown_by( $list ) );
		$this->assertSame( array( $twin, $list, $wanted ), $this->undo_first()['trashed'] );
	}

	/**
	 * The owner wrote it here, so it has no ID from the file.
	 */
	public function test_a_book_block_finds_a_review_that_is_already_there(): void {
		$emma = $this->create_review( array( 'author' => 'Jane Austen' ), array( 'post_title' => 'Emma' ) );

		$this->assertSame( $emma, $this->shown_by( $this->import_own( $this->list_row( $emma + 50 ) ) ) );
	}

	/**
	 * Exports of 1.0 and 1.1 say nothing about their IDs. Only an image with this site's own address keeps its ID.
	 */
	public function test_an_id_with_no_reference_shows_nothing(): void {
		$review  = $this->create_review( array( 'rating' => 4 ), array( 'post_title' => 'Dracula' ) );
		$pattern = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => '<p>Dracula</p>',
			)
		);
		$other   = $this->create_image( 400, 600 );
		$own     = $this->create_image( 400, 600 );
		$genre   = get_the_category( $review )[0]->term_id;
		$image   = sprintf( '<img src="%s" class="wp-image-%d">', wp_get_attachment_url( $own ), $own );
		$content = "<!-- wp:flyleaf/book {\"postId\":$review} /--><!-- wp:block {\"ref\":$pattern} /-->
			<!-- wp:query {\"query\":{\"perPage\":5,\"taxQuery\":{\"category\":[$genre]}}} --><div>
			<!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->
			<img src=\"https://elsewhere.example/a.png\" class=\"wp-image-$other\">$image";
		$this->assertStringContainsString( 'Dracula', do_blocks( $content ) );

		$saved = get_post( $this->import_own( $this->own_row( array( 'title' => 'Emma' ), array(), compact( 'content' ) ) ) )->post_content;

		$this->assertStringNotContainsString( 'Dracula', do_blocks( $saved ) );
		$this->assertStringNotContainsString( "wp-image-$other\"", $saved );
		$this->assertStringContainsString( "wp-image-$own\"", $saved );
	}

	/**
	 * A file changes no description that the site has, and a contributor adds neither descriptions nor patterns.
	 */
	public function test_details_need_the_capability_and_overwrite_nothing(): void {
		$mine       = wp_insert_term( 'Mine', 'post_tag', array( 'description' => 'My words.' ) )['term_id'];
		$bare       = wp_insert_term( 'Bare', 'post_tag' )['term_id'];
		$references = json_decode(
			'[ { "kind": "term", "id": 1, "type": "post_tag", "path": [ "Mine" ], "description": "Theirs." },
			{ "kind": "term", "id": 2, "type": "post_tag", "path": [ "Bare" ], "description": "Theirs." },
			{ "kind": "post", "id": 3, "type": "wp_block", "content": "<p>Hello.</p><!-- wp:block {\"ref\":3} /-->" } ]',
			true
		);
		$row        = fn( string $title ) => $this->own_row( compact( 'title' ), array( 'references' => $references ), array( 'content' => '<!-- wp:block {"ref":3} /-->' ) );
		$state      = fn() => array( get_term( $mine )->description, get_term( $bare )->description, count( get_posts( 'post_type=wp_block' ) ) );

		$this->log_in_as( 'contributor' );
		$this->assertStringContainsString( 'not on this site', $this->import( array( $row( 'Emma' ) ), 'draft' )[0]['message'] );
		$this->assertSame( array( 'My words.', '', 0 ), $state() );

		$this->log_in_as( 'editor' );
		$this->import( array( $row( 'Persuasion' ), $row( 'Sanditon' ) ) );
		$this->assertSame( array( 'My words.', 'Theirs.', 1 ), $state() );
	}

	/**
	 * Anyone can type any ID into a block of their own.
	 */
	public function test_the_export_describes_only_what_the_user_may_see(): void {
		$content = '';
		foreach ( array( array( 'post_status' => 'private' ), array( 'post_password' => 'x' ), array() ) as $at => $post ) {
			$id       = $this->create_review( array( 'title' => "Book $at" ), $post );
			$content .= "<!-- wp:flyleaf/book {\"postId\":$id} /-->";
		}
		$this->log_in_as( 'contributor' );

		$described = json_decode( references( get_post( $this->create_post( array( 'post_content' => $content ) ) ) ), true );

		$this->assertSame( array( 'Book 2' ), array_column( array_column( $described, 'book' ), 'title' ) );
	}
}
