<?php
/**
 * Text that the page hides shows nowhere else.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Search\Index;
use Flyleaf\Shared\Database_Error;
use WP_Block_Patterns_Registry;

use function Flyleaf\Book\Blocks\public_content;
use function Flyleaf\rebuild_search_index;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Sharing\description_filter;
use function Flyleaf\Sharing\post_description;

use const Flyleaf\Book\Blocks\PATTERN_RETRY_EVENT;

// phpcs:disable WordPress.NamingConventions -- These tests fire plugins' hooks.

/**
 * Excerpts, feeds, descriptions, searches and cards all agree with the page.
 */
final class Public_Text_Test extends Test_Case {

	private const SHOWN  = '<!-- wp:paragraph --><p>A fine mystery.</p><!-- /wp:paragraph -->';
	private const SECRET = '<!-- wp:paragraph --><p>Zebulon hid the knife.</p><!-- /wp:paragraph -->';
	private const HIDDEN = array( 'metadata' => array( 'blockVisibility' => false ) );

	/**
	 * The ways in which a page leaves text out.
	 *
	 * @return array<string, string[]>
	 */
	public static function hiding_places(): array {
		$places = array( 'outline', 'label', 'hidden', 'hidden in a pattern', 'trashed pattern', 'override', 'book', 'book in a pattern', 'post' );

		return array_combine( $places, array_chunk( $places, 1 ) );
	}

	/**
	 * Each reader of a post has what the page has.
	 *
	 * @dataProvider hiding_places
	 * @param string $place Where the word is.
	 */
	public function test_what_the_page_hides_shows_nowhere( string $place ): void {
		$id   = $this->review( self::SHOWN . "\n" . $this->hide( $place ) );
		$page = $this->render_page( get_permalink( $id ) );
		// WordPress 6.8 has no Hide block, and shows those blocks.
		if ( str_starts_with( $place, 'hidden' ) && ! is_wp_version_compatible( '6.9' ) ) {
			$this->assertStringContainsString( 'Zebulon', $page );
			$this->assertSame( array( array( $id ), array( $id ) ), $this->search( 'zebulon' ) );
			return;
		}

		$filter = description_filter() ?? strval( ... );
		$texts  = array(
			'page'    => $page,
			'preview' => post_description( get_post( $id ) ),
			'plugin'  => $filter( wp_strip_all_tags( get_post( $id )->post_content ) ),
			'feed'    => $this->feed_summary(),
			'engine'  => wp_strip_all_tags( apply_filters( 'relevanssi_post_content', get_post( $id )->post_content ) ),
			'synced'  => apply_filters( 'ep_post_sync_args', get_post( $id )->to_array() )['post_content'],
		);
		foreach ( $texts as $name => $text ) {
			$this->assertStringContainsString( 'fine mystery', $text, $name );
			$this->assertStringNotContainsString( 'Zebulon', $text, $name );
		}
		$this->assertSame( array( array(), array() ), $this->search( 'zebulon' ) );
		$this->assertSame( array( array( $id ), array( $id ) ), $this->search( 'fine MYSTERY' ) );

		$over_rest = fn( $search ) => array_column( $this->rest( 'GET', 'wp/v2/search', compact( 'search' ) )->get_data(), 'id' );
		$this->assertSame( array( array(), array( $id ) ), array( $over_rest( 'zebulon' ), $over_rest( 'fine mystery' ) ) );
	}

	/**
	 * An outline with nothing in it is not even a spoiler, and each part comes back once it is written.
	 */
	public function test_an_outline_has_only_its_written_parts(): void {
		$outline = $this->registered( 'text-spoiler' ) . $this->registered( 'text-verdict' );
		$this->assertSame( '', get_the_excerpt( $this->review( $outline ) ) );

		$id = $this->review( preg_replace( '~(Read it if.*?<p>)~s', '$1You like trains.', $outline ) );
		$this->assertSame( 'The verdict Read it if You like trains.', get_the_excerpt( $id ) );
		$this->assertSame( array( array( $id ), array( $id ) ), $this->search( 'verdict' ) );
		$this->assertSame( array( array(), array() ), $this->search( 'skip' ) );
	}

	/**
	 * A block that some screens show is public.
	 */
	public function test_hidden_on_phones_is_public(): void {
		$on_phones = array( 'metadata' => array( 'blockVisibility' => array( 'viewport' => array( 'mobile' => false ) ) ) );
		$id        = $this->review( $this->group( $on_phones, self::SECRET ) );

		$this->assertSame( 'Zebulon hid the knife.', get_the_excerpt( $id ) );
		$this->assertSame( array( array( $id ), array( $id ) ), $this->search( 'zebulon' ) );
	}

	/**
	 * A review shows one card, whichever of its own it hides.
	 */
	public function test_a_card_that_does_not_show_is_no_card(): void {
		$card = $this->registered( 'book-review-card' );
		$own  = array(
			$this->group( self::HIDDEN, $card ),
			$this->synced( $card, array( 'post_status' => 'trash' ) ),
			$this->synced( $card ),
			$this->group( array( 'className' => 'flyleaf-optional' ), $card ),
		);

		foreach ( $own as $index => $content ) {
			$page = $this->render_page( get_permalink( $this->review( $content . self::SHOWN ) ) );
			$this->assertCount( 1, $this->select( $page, '//*[contains(concat(@class, " "), "flyleaf-book-card ")]' ), "Card $index" );
		}
	}

	/**
	 * The page of a review whose text is all hidden is that of a book with no text.
	 */
	public function test_text_that_does_not_show_is_no_text(): void {
		$is_bare = fn( string $content ) => str_contains( $this->render_page( get_permalink( $this->review( $content ) ) ), 'flyleaf-comment-form' );

		$this->assertTrue( $is_bare( $this->hide( 'trashed pattern' ) ) );
		$this->assertFalse( $is_bare( $this->synced( self::SHOWN ) ) );
		$this->assertSame( is_wp_version_compatible( '6.9' ), $is_bare( $this->hide( 'hidden' ) ) );
	}

	/**
	 * A plugin may render the post, and so its patterns, to describe it.
	 */
	public function test_a_spoiler_in_a_synced_pattern(): void {
		$spoiler = $this->synced( $this->synced( $this->group( array( 'className' => 'flyleaf-spoiler' ), self::SECRET ) ) );
		$post    = get_post( $this->review( $spoiler . self::SHOWN ) );
		$text    = wp_strip_all_tags( do_blocks( $post->post_content ) );
		$this->go_to( get_permalink( $post ) );

		$this->assertStringContainsString( 'Zebulon', $text );
		$this->assertSame( 'A fine mystery.', ( description_filter() ?? strval( ... ) )( $text ) );
		$this->assertSame( array( '%excerpt%' => 'A fine mystery.' ), apply_filters( 'rank_math/replacements', array( '%excerpt%' => $text ), $post ) );
		$this->assertSame( 'This review contains spoilers.', get_the_excerpt( $this->review( $spoiler ) ) );
	}

	/**
	 * As in core, an excerpt skips a pattern, which is often the same notice in every review.
	 */
	public function test_a_description_may_skip_a_synced_pattern(): void {
		$id = $this->review( self::SHOWN . $this->synced( '<p>A free copy.</p>' ) . self::SECRET . $this->hide( 'outline' ) );
		$this->go_to( get_permalink( $id ) );
		$description = post_description( get_post( $id ) );

		$this->assertStringNotContainsString( 'free copy', $description );
		$this->assertSame( $description, description_filter()( $description ) );
	}

	/**
	 * Also through another pattern, and when it is trashed, restored or deleted.
	 */
	public function test_the_index_follows_a_synced_pattern(): void {
		$inner = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => self::SHOWN,
			)
		);
		$id    = $this->review( $this->synced( "<!-- wp:block {\"ref\":$inner} /-->" ) );
		$this->assertSame( array( array( $id ), array( $id ) ), $this->search( 'mystery' ) );
		rebuild_search_index();

		wp_update_post(
			array(
				'ID'           => $inner,
				'post_content' => self::SECRET . "<!-- wp:block {\"ref\":$inner} /-->",
			)
		);
		$this->assertSame( array( array(), array( $id ) ), array( $this->found( 'mystery' ), $this->found( 'zebulon' ) ) );

		wp_trash_post( $inner );
		$this->assertSame( array(), $this->found( 'zebulon' ) );
		wp_publish_post( $inner );
		$this->assertSame( array( $id ), $this->found( 'zebulon' ) );
		wp_delete_post( $inner, true );
		$this->assertSame( array(), $this->found( 'zebulon' ) );
		$this->assertTrue( Index\is_ready() );
	}

	/**
	 * A pattern that could not be read is not indexed as an empty one.
	 */
	public function test_a_failed_read_of_a_pattern_stops_the_batch(): void {
		$id = $this->review( $this->synced( self::SECRET ) );

		$this->expectException( Database_Error::class );
		$this->while_failing( '/^SELECT \* FROM \w+posts WHERE ID = /', fn() => Index\entries_of( array( $id ) ) );
	}

	/**
	 * The pattern is saved, and WP-Cron tells the index later.
	 */
	public function test_a_failed_search_for_a_patterns_posts_is_tried_again(): void {
		$block   = $this->synced( self::SECRET );
		$pattern = parse_blocks( $block )[0]['attrs']['ref'];
		$id      = $this->review( $block );
		rebuild_search_index();

		$this->while_failing( '/post_content REGEXP/', fn() => wp_trash_post( $pattern ) );
		$this->assertSame( array( $id ), $this->found( 'zebulon' ) );
		$this->assertIsInt( wp_next_scheduled( PATTERN_RETRY_EVENT, array( $pattern ) ) );

		do_action( PATTERN_RETRY_EVENT, $pattern );
		$this->assertSame( array(), $this->found( 'zebulon' ) );
	}

	/**
	 * Its entries have the hidden text, so it is not used, and the next search builds it again.
	 */
	public function test_an_index_from_1_1_is_rebuilt(): void {
		rebuild_search_index();
		$keys = \Flyleaf\Book\searchable_meta_keys();
		sort( $keys );
		$state = array(
			'signature'  => md5( wp_json_encode( array( 6, $keys ) ) ),
			'post_types' => array( 'post', 'page' ),
			'is_built'   => true,
		);
		Index\upsert( array( array( 'state', '', 0, wp_json_encode( $state ) ) ) );
		\Flyleaf\Shared\forget_memoized();

		$this->assertFalse( Index\is_ready() );
		Index\catch_up();
		$this->assertTrue( Index\is_ready() );
	}

	/**
	 * Whatever the nesting, the words are the page's, and asking twice changes nothing.
	 */
	public function test_any_nesting_agrees_with_the_page(): void {
		$words = fn( string $html ) => preg_match_all( '/word\d+/', $html, $found ) ? $found[0] : array();
		$dice  = new Dice( 26 );

		for ( $round = 0; $round < 40; $round++ ) {
			$content = $this->random_blocks( $dice, 3 );
			$public  = public_content( $content );

			$this->assertSame( $words( do_blocks( $content ) ), $words( $public ), $content );
			$this->assertSame( $public, public_content( $public ), $content );
		}
	}

	/**
	 * Two blocks, each of any kind.
	 */
	private function random_blocks( Dice $dice, int $depth ): string {
		$inner = fn() => $this->random_blocks( $dice, $depth - 1 );
		$kinds = array(
			fn() => '<!-- wp:paragraph --><p>' . wp_unique_id( 'word' ) . '</p><!-- /wp:paragraph -->',
			fn() => '<!-- wp:heading --><h2>' . wp_unique_id( 'word' ) . '</h2><!-- /wp:heading -->',
			fn() => '<!-- wp:paragraph {"placeholder":"Write"} --><p></p><!-- /wp:paragraph -->',
			fn() => $this->group( array( 'className' => 'flyleaf-optional' ), $inner() ),
			fn() => $this->group( self::HIDDEN, $inner() ),
			fn() => $this->synced( $inner() ),
		);
		$kinds = $depth ? $kinds : array_slice( $kinds, 0, 3 );

		return $dice->pick( $kinds )() . $dice->pick( $kinds )();
	}

	/**
	 * Markup that has the word "Zebulon", and does not show it.
	 *
	 * @param string $place One of hiding_places().
	 */
	private function hide( string $place ): string {
		$private  = array(
			'post_title'   => 'Another',
			'post_status'  => 'private',
			'post_content' => self::SECRET,
		);
		$named    = '{"metadata":{"name":"Note","bindings":{"__default":{"source":"core/pattern-overrides"}}}}';
		$field    = '{"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"publisher"}}}}}';
		$override = ',"content":{"Note":{"content":"My own note."}}}';

		return match ( $place ) {
			'outline'             => str_replace( 'Skip it if', 'Zebulon', $this->registered( 'text-verdict' ) ),
			'label'               => $this->group( array( 'className' => 'flyleaf-book-field' ), self::SECRET . "<!-- wp:paragraph $field --><p></p><!-- /wp:paragraph -->" ),
			'hidden'              => $this->group( array(), $this->group( self::HIDDEN, self::SECRET ) ),
			'hidden in a pattern' => $this->synced( $this->hide( 'hidden' ) ),
			'trashed pattern'     => $this->synced( self::SECRET, array( 'post_status' => 'trash' ) ),
			'override'            => str_replace( '}', $override, $this->synced( "<!-- wp:paragraph $named --><p>Zebulon</p><!-- /wp:paragraph -->" ) ),
			'book'                => get_comment_delimited_block_content( 'flyleaf/book', array( 'postId' => $this->create_review( array( 'rating' => 1 ), $private ) ), '<div><p><cite>Zebulon</cite></p></div>' ),
			'book in a pattern'   => $this->synced( $this->hide( 'book' ) ),
			'post'                => $this->synced( self::SECRET, array( 'post_type' => 'post' ) + $private ),
		};
	}

	/**
	 * Creates a review.
	 */
	private function review( string $post_content ): int {
		return $this->create_review( array( 'author' => 'Flo Vale' ), compact( 'post_content' ) );
	}

	/**
	 * A Group block.
	 *
	 * @param array $attributes Its attributes.
	 */
	private function group( array $attributes, string $inner ): string {
		$classes = trim( 'wp-block-group ' . ( $attributes['className'] ?? '' ) );

		return get_comment_delimited_block_content( 'core/group', $attributes, "<div class=\"$classes\">$inner</div>" );
	}

	/**
	 * Creates a synced pattern, and returns the block that shows it.
	 *
	 * @param array $post As for create_post().
	 */
	private function synced( string $post_content, array $post = array() ): string {
		return sprintf( '<!-- wp:block {"ref":%d} /-->', $this->create_post( $post + compact( 'post_content' ) + array( 'post_type' => 'wp_block' ) ) );
	}

	/**
	 * The markup of one of the theme's patterns.
	 */
	private function registered( string $name ): string {
		return WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$name" )['content'];
	}

	/**
	 * What the feed says of its posts.
	 */
	private function feed_summary(): string {
		$this->go_to( '/feed/' );
		ob_start();
		while ( have_posts() ) {
			the_post();
			the_excerpt_rss();
		}

		return (string) ob_get_clean();
	}

	/**
	 * What a search finds with the index, and without it.
	 *
	 * @return int[][]
	 */
	private function search( string $text ): array {
		rebuild_search_index();
		$indexed = $this->found( $text );
		restart_job( Index\JOB );

		return array( $indexed, $this->found( $text ) );
	}

	/**
	 * What the search page lists.
	 *
	 * @return int[]
	 */
	private function found( string $text ): array {
		$this->go_to( '/?s=' . rawurlencode( $text ) );

		return array_column( $GLOBALS['wp_query']->posts, 'ID' );
	}
}
