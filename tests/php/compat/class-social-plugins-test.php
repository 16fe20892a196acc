<?php
/**
 * Plugins that describe a review to social networks get its cover and rating.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals, WordPress.NamingConventions.ValidHookName -- The plugins' hooks.

/**
 * Each stand-in offers its own image and description to its plugin's filters.
 */
class Social_Plugins_Test extends Test_Case {

	private const SPOILER = '<!-- wp:paragraph {"className":"flyleaf-spoiler"} --><p class="flyleaf-spoiler">He dies.</p><!-- /wp:paragraph -->';
	private const VERDICT = '<!-- wp:paragraph --><p>Fine &amp; short.</p><!-- /wp:paragraph -->';
	private const COVER   = 'https://example.org/cover.jpg?size=L';
	private const FACTS   = '★★★★½ (4.5 out of 5) · by Jane Austen';
	private const OURS    = array( self::COVER, self::FACTS . ' · Fine &amp; short.', 'summary' );
	private const THEIRS  = array( 'banner.png', 'Theirs', 'summary_large_image' );

	/**
	 * Each stand-in, and the meta in which its plugin keeps what the owner chose.
	 */
	public static function plugins(): array {
		return array(
			array( 'yoast', array( '_yoast_wpseo_opengraph-image', '_yoast_wpseo_metadesc' ) ),
			array( 'rank_math', array( 'rank_math_facebook_image_id', 'rank_math_description' ) ),
			array( 'seo_framework', array( '_social_image_url', '_genesis_description' ) ),
			array( 'jetpack', array( '_wpas_options', 'advanced_seo_description' ) ),
		);
	}

	/**
	 * The plugin's description may be empty, the excerpt, or have a spoiler.
	 *
	 * @dataProvider plugins
	 * @param string $plugin The stand-in.
	 */
	public function test_a_review_has_its_cover_and_rating( string $plugin ): void {
		$id = $this->view_review();

		foreach ( array( '', 'Fine &amp; short.', 'He dies. Fine &amp; short.' ) as $description ) {
			$this->assertSame( self::OURS, $this->$plugin( $id, $description ) );
		}
	}

	/**
	 * Its image and its description.
	 *
	 * @dataProvider plugins
	 * @param string   $plugin The stand-in.
	 * @param string[] $keys   Its meta keys.
	 */
	public function test_the_owners_choice_wins( string $plugin, array $keys ): void {
		$this->assertSame( self::THEIRS, $this->$plugin( $this->view_review( array( 'meta_input' => array_fill_keys( $keys, '1' ) ) ), 'Theirs' ) );
	}

	/**
	 * So is a post that is no review.
	 *
	 * @dataProvider plugins
	 * @param string $plugin The stand-in.
	 */
	public function test_a_hidden_review_is_left_to_the_plugin( string $plugin ): void {
		$post = $this->create_post();
		$this->go_to( get_permalink( $post ) );
		$this->assertSame( self::THEIRS, $this->$plugin( $post, 'Theirs' ) );
		$this->assertSame( self::THEIRS, $this->$plugin( $this->view_review( array( 'post_password' => 'secret' ) ), 'Theirs' ) );

		add_filter( 'flyleaf_can_see_fields', '__return_false' );
		$this->assertSame( self::THEIRS, $this->$plugin( $this->view_review(), 'Theirs' ) );
	}

	/**
	 * The owner's template for all posts keeps its words.
	 */
	public function test_a_description_from_a_template_is_extended(): void {
		$id = $this->view_review();

		$this->assertSame( self::FACTS . ' · Read my review', $this->yoast( $id, 'Read my review' )[1] );
		$this->assertSame( self::FACTS . ' · Read my review', $this->rank_math( $id, 'Read my review' )[1] );
	}

	/**
	 * Nor a term that has a review's id.
	 */
	public function test_the_seo_framework_keeps_its_search_description(): void {
		$id = $this->view_review();

		$this->assertSame( 'Theirs', apply_filters( 'the_seo_framework_generated_description', 'Theirs', null, 'search' ) );
		$this->assertSame( 'Theirs', apply_filters( 'the_seo_framework_generated_description', 'Theirs', compact( 'id' ) + array( 'tax' => 'category' ), 'opengraph' ) );
		$this->assertSame( self::OURS[1], apply_filters( 'the_seo_framework_generated_description', 'Theirs', compact( 'id' ), 'twitter' ) );
	}

	/**
	 * A linked cover, and then an uploaded one.
	 */
	public function test_a_federated_review(): void {
		$post  = get_post( $this->view_review() );
		$image = array(
			'type'      => 'Image',
			'url'       => self::COVER,
			'mediaType' => 'image/jpeg',
			'name'      => 'Cover of A post',
		);

		$this->assertSame( '<p>' . self::FACTS . '</p>Text', apply_filters( 'activitypub_the_content', 'Text', $post ) );
		$this->assertSame( self::FACTS . ' · Text', apply_filters( 'activitypub_transform_set', 'Text', 'summary', $post ) );
		$this->assertSame( array( 'en' => self::FACTS . ' · Text' ), apply_filters( 'activitypub_transform_set', array( 'en' => 'Text' ), 'summary_map', $post ) );
		$this->assertSame( $image, apply_filters( 'activitypub_transform_set', array( 'url' => 'banner.png' ), 'image', $post ) );
		$this->assertSame( array( $image, 'banner' ), apply_filters( 'activitypub_attachments', array( 'banner' ), $post ) );

		$cover = $this->create_image( 200, 300 );
		update_post_meta( $post->ID, 'flyleaf_book_cover_id', $cover );
		$this->assertSame( array( $cover, 0 ), array_column( apply_filters( 'activitypub_attachment_ids', array( array( 'id' => 0 ) ), $post ), 'id' ) );
		$this->assertSame( array(), apply_filters( 'activitypub_attachments', array(), $post ) );
	}

	/**
	 * It is not repeated, and renders as usual afterwards.
	 */
	public function test_a_federated_card_is_plain(): void {
		$post = get_post( $this->view_review( array( 'post_content' => '<!-- wp:pattern {"slug":"flyleaf/card-compact"} /-->' ) ) );

		do_action( 'activitypub_before_get_content', $post );
		$html = apply_filters( 'activitypub_the_content', do_blocks( $post->post_content ), $post );

		$this->assertSame( array( 'A post', 'Jane Austen', '★★★★½ (4.5 out of 5)' ), $this->select( $html, '//p[normalize-space()]' ) );
		$this->assertSame( self::FACTS, apply_filters( 'activitypub_transform_set', 'Content warnings', 'summary', $post ) );
		$this->assertStringContainsString( 'flyleaf-stars', do_blocks( $post->post_content ) );
	}

	/**
	 * Creates a review with a linked cover, and goes to it.
	 *
	 * @param array $post The post's values.
	 */
	private function view_review( array $post = array() ): int {
		$fields = array(
			'author'    => 'Jane Austen',
			'rating'    => 4.5,
			'cover_url' => self::COVER,
		);
		$id     = $this->create_review( $fields, $post + array( 'post_content' => self::SPOILER . self::VERDICT ) );
		$this->go_to( get_permalink( $id ) );

		return $id;
	}

	/**
	 * Yoast SEO filters an object that holds the page's values.
	 *
	 * @param int    $id          The post.
	 * @param string $description The plugin's.
	 * @return string[] The image, the description and the card.
	 */
	private function yoast( int $id, string $description ): array {
		$page = (object) array(
			'open_graph_images' => array( array( 'url' => self::THEIRS[0] ) ),
			'twitter_card'      => self::THEIRS[2],
			'model'             => (object) array(
				'object_type'             => 'post',
				'object_id'               => $id,
				'description'             => get_post_meta( $id, '_yoast_wpseo_metadesc', true ),
				'open_graph_description'  => null,
				'open_graph_image_source' => get_post_meta( $id, '_yoast_wpseo_opengraph-image', true ) ? 'set-by-user' : 'featured-image',
				'twitter_image_source'    => 'featured-image',
			),
		);
		$page = apply_filters( 'wpseo_frontend_presentation', $page );

		return array( implode( array_column( $page->open_graph_images, 'url' ) ), apply_filters( 'wpseo_opengraph_desc', $description, $page ), $page->twitter_card );
	}

	/**
	 * Rank Math filters each tag, and X gets the same as Facebook.
	 *
	 * @param int    $id          The post.
	 * @param string $description The plugin's.
	 * @return string[] As for yoast().
	 */
	private function rank_math( int $id, string $description ): array {
		$image = apply_filters( 'rank_math/opengraph/facebook/image_array', array( 'url' => apply_filters( 'rank_math/opengraph/facebook/image', self::THEIRS[0] ) ) );
		$text  = apply_filters( 'rank_math/opengraph/facebook/og_description', $description );
		$this->assertSame( $image['url'], apply_filters( 'rank_math/opengraph/twitter/image', self::THEIRS[0] ) );
		$this->assertSame( $text, apply_filters( 'rank_math/opengraph/twitter/twitter_description', $description ) );

		return array( $image['url'], $text, apply_filters( 'rank_math/opengraph/twitter/card_type', self::THEIRS[2] ) );
	}

	/**
	 * The SEO Framework filters only what it generates, and falls back to the first card that is supported.
	 *
	 * @param int    $id          The post.
	 * @param string $description The plugin's.
	 * @return string[] As for yoast().
	 */
	private function seo_framework( int $id, string $description ): array {
		$images = array( array( 'url' => self::THEIRS[0] ) );

		return array(
			( get_post_meta( $id, '_social_image_url', true ) ? $images : apply_filters( 'the_seo_framework_generated_image_details', $images, null, true, 'social' ) )[0]['url'],
			get_post_meta( $id, '_genesis_description', true ) ? $description : apply_filters( 'the_seo_framework_generated_description', $description, null, 'opengraph' ),
			apply_filters( 'the_seo_framework_supported_twitter_card_types', array( self::THEIRS[2], 'summary' ) )[0],
		);
	}

	/**
	 * Jetpack filters all its tags at once, and adds the owner's image at priority 12.
	 *
	 * @param int    $id          The post.
	 * @param string $description The plugin's.
	 * @return string[] As for yoast().
	 */
	private function jetpack( int $id, string $description ): array {
		$image = array(
			'og:image'     => self::THEIRS[0],
			'twitter:card' => self::THEIRS[2],
		);
		if ( get_post_meta( $id, '_wpas_options', true ) ) {
			add_filter( 'jetpack_open_graph_tags', fn( $tags ) => $image + $tags, 12 );
		}
		$tags = apply_filters( 'jetpack_open_graph_tags', $image + array( 'og:description' => $description ) );

		return array( $tags['og:image'], $tags['og:description'], $tags['twitter:card'] );
	}
}
