<?php
/**
 * The author and series taxonomies. Their terms are derived from the fields of public reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP_Taxonomy;

use function Flyleaf\Shared\public_statuses;

/**
 * The taxonomies, by the field that each follows.
 */
const TAXONOMIES = array(
	'author' => 'flyleaf_author',
	'series' => 'flyleaf_series',
);

/**
 * Registers them.
 */
function register_taxonomies(): void {
	foreach ( TAXONOMIES as $field => $taxonomy ) {
		register_taxonomy(
			$taxonomy,
			'post',
			array(
				'labels'                => labels( $field ),
				'public'                => true,
				'show_in_rest'          => true,
				'rest_controller_class' => Rest_Controller::class,
				'show_in_quick_edit'    => false,
				'meta_box_cb'           => false,
				'rewrite'               => array(
					'slug'       => "book-$field",
					'with_front' => false,
				),
			)
		);
	}
}

/**
 * A taxonomy's labels. They say "book author", because a post has an author too.
 *
 * @return array<string, string>
 */
function labels( string $field ): array {
	return 'author' === $field ? array(
		'name'                   => __( 'Book authors', 'flyleaf' ),
		'singular_name'          => __( 'Book author', 'flyleaf' ),
		'all_items'              => __( 'All book authors', 'flyleaf' ),
		'search_items'           => __( 'Search authors', 'flyleaf' ),
		'edit_item'              => __( 'Edit author', 'flyleaf' ),
		'view_item'              => __( 'View author', 'flyleaf' ),
		'not_found'              => __( 'No authors found.', 'flyleaf' ),
		'no_terms'               => __( 'No authors', 'flyleaf' ),
		'items_list'             => __( 'List of authors', 'flyleaf' ),
		'items_list_navigation'  => __( 'Pages of authors', 'flyleaf' ),
		'desc_field_description' => __( 'Shown at the top of the author’s page.', 'flyleaf' ),
		'back_to_items'          => __( '← Go to Book authors', 'flyleaf' ),
		'item_link'              => __( 'Book author link', 'flyleaf' ),
		'item_link_description'  => __( 'A link to an author’s page.', 'flyleaf' ),
	) : array(
		'name'                   => _x( 'Book series', 'plural', 'flyleaf' ),
		'singular_name'          => _x( 'Book series', 'singular', 'flyleaf' ),
		'all_items'              => __( 'All book series', 'flyleaf' ),
		'search_items'           => __( 'Search series', 'flyleaf' ),
		'edit_item'              => __( 'Edit series', 'flyleaf' ),
		'view_item'              => __( 'View series', 'flyleaf' ),
		'not_found'              => __( 'No series found.', 'flyleaf' ),
		'no_terms'               => __( 'No series', 'flyleaf' ),
		'items_list'             => __( 'List of series', 'flyleaf' ),
		'items_list_navigation'  => __( 'Pages of series', 'flyleaf' ),
		'desc_field_description' => __( 'Shown at the top of the page of the series.', 'flyleaf' ),
		'back_to_items'          => __( '← Go to Book series', 'flyleaf' ),
		'item_link'              => __( 'Book series link', 'flyleaf' ),
		'item_link_description'  => __( 'A link to the page of a series.', 'flyleaf' ),
	);
}

/**
 * Returns the field that a taxonomy follows, or null for any other taxonomy.
 */
function field_of( mixed $taxonomy ): ?string {
	return is_string( $taxonomy ) ? array_flip( TAXONOMIES )[ $taxonomy ] ?? null : null;
}

/**
 * Counts the posts of every public status, as those are the posts that get terms.
 *
 * @param string[] $statuses The statuses that core counts.
 * @return string[]
 */
function count_public_statuses( array $statuses, WP_Taxonomy $taxonomy ): array {
	return field_of( $taxonomy->name ) ? public_statuses() : $statuses;
}

/**
 * Keeps names out of a post's CSS classes. A book can have twenty authors, and a grid has many books.
 *
 * @param string[] $taxonomies Those whose terms become classes.
 * @return string[]
 */
function omit_post_classes( array $taxonomies ): array {
	return array_diff( $taxonomies, TAXONOMIES );
}
