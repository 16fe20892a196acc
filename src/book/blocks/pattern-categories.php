<?php
/**
 * The inserter's categories for the theme's patterns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

/**
 * Registers them.
 */
function register_pattern_categories(): void {
	$categories = array(
		'flyleaf-book-reviews' => array(
			'label'       => __( 'Book Reviews', 'flyleaf' ),
			'description' => __( 'Cards and lists that show your reviews.', 'flyleaf' ),
		),
		'flyleaf-cards'        => array(
			'label'       => __( 'Book cards', 'flyleaf' ),
			'description' => __( 'The book that a post reviews.', 'flyleaf' ),
		),
		'flyleaf-lists'        => array(
			'label'       => __( 'Book lists', 'flyleaf' ),
			'description' => __( 'Grids, shelves and rankings of your reviews.', 'flyleaf' ),
		),
		'flyleaf-pages'        => array(
			'label'       => __( 'Book pages', 'flyleaf' ),
			'description' => __( 'Whole pages, and the outline of a review.', 'flyleaf' ),
		),
		'flyleaf-writing'      => array(
			'label'       => __( 'Book writing', 'flyleaf' ),
			'description' => __( 'Parts of a review, and of a page about you.', 'flyleaf' ),
		),
	);

	foreach ( $categories as $name => $properties ) {
		register_block_pattern_category( $name, $properties );
	}
}
