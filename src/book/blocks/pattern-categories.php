<?php
/**
 * The inserter's categories for the theme's patterns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

/**
 * Registers the categories. Each of the theme's patterns is in one.
 */
function register_pattern_categories(): void {
	$categories = array(
		'flyleaf-book-reviews' => array( __( 'Book Reviews', 'flyleaf' ), __( 'What to start with: a review, its card and a grid of them all.', 'flyleaf' ) ),
		'flyleaf-cards'        => array( __( 'Book cards', 'flyleaf' ), __( 'Other ways to show the book that a post reviews.', 'flyleaf' ) ),
		'flyleaf-lists'        => array( __( 'Book lists', 'flyleaf' ), __( 'Shelves, rankings and wrap-ups.', 'flyleaf' ) ),
		'flyleaf-pages'        => array( __( 'Book pages', 'flyleaf' ), __( 'Whole pages.', 'flyleaf' ) ),
		'flyleaf-writing'      => array( __( 'Book writing', 'flyleaf' ), __( 'Parts of a review, and of a page about you.', 'flyleaf' ) ),
	);

	foreach ( $categories as $name => list( $label, $description ) ) {
		register_block_pattern_category( $name, compact( 'label', 'description' ) );
	}
}
