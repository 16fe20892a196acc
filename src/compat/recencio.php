<?php
/**
 * Recencio keeps reviews as a post type of its own, with meta and taxonomies. With the plugin off, WordPress knows none of them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Recencio;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Source;
use WP_Post;

use function Flyleaf\Adopt\Values\field_for_label;
use function Flyleaf\Compat\add_source;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\lower_case;

use const Flyleaf\Adopt\Values\GENRES;

const POST_TYPE = 'rcno_review';

/**
 * Field names by meta key. `book_gr_review` is Goodreads' average, and `reviews_book_cover_url` is where a click on the cover leads.
 */
const FIELDS = array(
	'book_title'             => 'title',
	'admin_rating'           => 'rating',
	'book_isbn13'            => 'isbn',
	'book_isbn'              => 'isbn',
	'book_page_count'        => 'length',
	'book_series_number'     => 'series_position',
	'book_pub_date'          => 'year',
	'book_pub_format'        => 'format',
	'book_illustrator'       => 'contributors',
	'book_gr_url'            => 'goodreads_url',
	'reviews_book_cover_id'  => 'cover_id',
	'reviews_book_cover_src' => 'cover_url',
);

/**
 * The shortcodes that show parts of a review inside its own text.
 */
const SHORTCODES = array( 'rcno-book', 'rcno-purchase-links', 'rcno-review-box', 'rcno-score-box' );

// First, since other plugins add their boxes to its reviews too.
add_source(
	fn() => new Source(
		'recencio',
		'Recencio',
		read( ... ),
		'rcno_',
		post_type: POST_TYPE,
		address_bases: address_bases( ... )
	),
	8
);
add_action( 'init', __NAMESPACE__ . '\hide_shortcodes', 99 );

/**
 * Reads a review.
 */
function read( Finding $finding, WP_Post $post ): void {
	$finding->read_meta( $post->ID, 'rcno_', FIELDS );

	foreach ( term_names( $post->ID ) as $field => $names ) {
		// A book has one series.
		$finding->read_stored( $field, 'series' === $field ? $names[0] : implode( GENRES === $field || ! preg_grep( '/,/', $names ) ? ', ' : '; ', $names ) );
	}

	$scores = array_filter( column_of( $post->ID, 'rcno_review_score_criteria', 'score' ), 'is_numeric' );
	$finding->read_stored( 'rating', $scores ? round( array_sum( $scores ) / count( $scores ), 2 ) : '' );
	$finding->read_stored( 'buy_url', column_of( $post->ID, 'rcno_review_buy_links', 'link' )[0] ?? '' );
}

/**
 * With the plugin off, a review that is now a post would show its shortcodes as text.
 */
function hide_shortcodes(): void {
	foreach ( array_filter( SHORTCODES, fn( string $name ) => ! shortcode_exists( $name ) ) as $name ) {
		add_shortcode( $name, '__return_empty_string' );
	}
}

/**
 * One key of each item in a list that is stored as meta.
 *
 * @return list<mixed>
 */
function column_of( int $post_id, string $meta_key, string $column ): array {
	return array_column( (array) get_post_meta( $post_id, $meta_key, true ), $column );
}

/**
 * A review's terms, by the field that their taxonomy is named after. Owners rename taxonomies and add their own.
 *
 * @return array<string, string[]>
 */
function term_names( int $post_id ): array {
	global $wpdb;

	// Core reads only registered taxonomies.
	$terms = select_rows( "SELECT taxonomy, name FROM $wpdb->term_relationships link JOIN $wpdb->term_taxonomy tt ON tt.term_taxonomy_id = link.term_taxonomy_id JOIN $wpdb->terms t ON t.term_id = tt.term_id WHERE object_id = %d ORDER BY term_order, t.term_id", array( $post_id ) );

	$names = array();
	foreach ( $terms as $term ) {
		$field = str_starts_with( $term->taxonomy, 'rcno_' ) ? field_for_label( strtr( substr( $term->taxonomy, strlen( 'rcno_' ) ), '-_', '  ' ) ) : null;
		if ( $field ) {
			$names[ $field ][] = $term->name;
		}
	}

	return $names;
}

/**
 * What comes before a review's slug: the owner's word for "review", which older versions kept as a slug.
 *
 * @return string[]
 */
function address_bases(): array {
	$settings = (array) get_option( 'rcno_reviews_settings' );
	$label    = (string) preg_replace( '/\s+/', '-', trim( (string) ( $settings['rcno_review_labels']['singular'] ?? '' ) ) );

	return array_filter(
		array(
			get_post_type_object( POST_TYPE )->rewrite['slug'] ?? '',
			lower_case( $label ),
			(string) ( $settings['rcno_review_slug'] ?? '' ),
			'review',
		)
	);
}
