<?php
/**
 * Adds a page for each whole-page pattern to a demo site, and prints the address of every post, page, file and term.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use WP_Block_Patterns_Registry;

( static function (): void {
	foreach ( WP_Block_Patterns_Registry::get_instance()->get_all_registered() as $pattern ) {
		if ( str_starts_with( $pattern['name'], 'flyleaf/page-' ) || 'flyleaf/post-review' === $pattern['name'] ) {
			$page = array(
				'post_type'    => 'page',
				'post_status'  => 'publish',
				'post_title'   => $pattern['name'],
				'post_content' => $pattern['content'],
			);
			wp_insert_post( wp_slash( $page ) );
		}
	}

	$posts = get_posts(
		array(
			'post_type'   => array( 'post', 'page', 'attachment' ),
			'post_status' => array( 'publish', 'inherit' ),
			'numberposts' => -1,
		)
	);

	echo wp_json_encode(
		array_merge(
			array_map( 'get_permalink', $posts ),
			array_map( 'get_term_link', array_merge( get_categories(), get_categories( array( 'taxonomy' => 'post_tag' ) ) ) )
		)
	);
} )();
