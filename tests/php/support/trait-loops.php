<?php
/**
 * Builds and reads Query Loops.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * Block markup for loops, and what they show.
 */
trait Loops {

	/**
	 * A Query Loop of post titles, oldest first, with the class `loop-<id>`.
	 *
	 * @param int    $id         Its `queryId`.
	 * @param array  $query      Its `query`, where it differs.
	 * @param string $controls   Blocks to put before the posts.
	 * @param array  $attributes Its other attributes.
	 */
	protected function loop( int $id, array $query = array(), string $controls = '', array $attributes = array() ): string {
		$attributes += array(
			'queryId'            => $id,
			'enhancedPagination' => true,
			'query'              => $query + array(
				'postType' => 'post',
				'perPage'  => 50,
				'orderBy'  => 'date',
				'order'    => 'asc',
				'inherit'  => false,
			),
		);

		return get_comment_delimited_block_content(
			'core/query',
			$attributes,
			"<div class=\"wp-block-query loop-$id\">$controls<!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --><!-- wp:query-total /--><!-- wp:query-pagination --><!-- wp:query-pagination-numbers /--><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div>"
		);
	}

	/**
	 * The post titles that a page shows in its loops, or in one made by loop().
	 *
	 * @param string   $html The page.
	 * @param int|null $id   The loop.
	 * @return string[]
	 */
	protected function titles( string $html, ?int $id = null ): array {
		$loop = null === $id ? '' : "//div[contains(concat(@class, ' '), ' loop-$id ')]";

		return $this->select( $html, "$loop//li//*[contains(@class, 'wp-block-post-title')]" );
	}

	/**
	 * Customises a template, as the Site Editor does.
	 *
	 * @param string $slug    The template.
	 * @param string $content Its blocks.
	 */
	protected function use_template( string $slug, string $content ): void {
		$saved = get_page_by_path( $slug, OBJECT, array( 'wp_template' ) );
		$id    = $this->create_post(
			array(
				'ID'           => $saved->ID ?? 0,
				'post_type'    => 'wp_template',
				'post_name'    => $slug,
				'post_content' => $content,
			)
		);
		wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );
	}

	/**
	 * Publishes reviews a day apart, in the order given.
	 *
	 * @param array<string, array> $books Fields by title; a `post` key holds post columns.
	 * @return array<string, int> Ids by title.
	 */
	protected function shelve( array $books ): array {
		$ids = array();
		foreach ( $books as $title => $fields ) {
			$post = ( $fields['post'] ?? array() ) + array(
				'post_title'   => (string) $title,
				// Text, as a book with none lists other books; but no word, so that no search finds it.
				'post_content' => '…',
				'post_date'    => gmdate( 'Y-m-d H:i:s', strtotime( '2020-01-01' ) + count( $ids ) * DAY_IN_SECONDS ),
			);
			unset( $fields['post'] );
			$ids[ $title ] = $this->create_review( $fields, $post );
		}

		return $ids;
	}
}
