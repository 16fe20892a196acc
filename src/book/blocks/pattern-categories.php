<?php
/**
 * The inserter's categories for the theme's patterns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

/**
 * Registers the categories.
 */
function register_pattern_categories(): void {
	$categories = array(
		'flyleaf-book-reviews' => array( __( 'Book Reviews', 'flyleaf' ), __( 'Cards and lists that show your reviews.', 'flyleaf' ) ),
		'flyleaf-cards'        => array( __( 'Book cards', 'flyleaf' ), __( 'The book that a post reviews.', 'flyleaf' ) ),
		'flyleaf-lists'        => array( __( 'Book lists', 'flyleaf' ), __( 'Grids, shelves and rankings of your reviews.', 'flyleaf' ) ),
		'flyleaf-pages'        => array( __( 'Book pages', 'flyleaf' ), __( 'Whole pages, and the outline of a review.', 'flyleaf' ) ),
		'flyleaf-writing'      => array( __( 'Book writing', 'flyleaf' ), __( 'Parts of a review, and of a page about you.', 'flyleaf' ) ),
	);

	foreach ( $categories as $name => list( $label, $description ) ) {
		register_block_pattern_category( $name, compact( 'label', 'description' ) );
	}
}
