<?php
/**
 * The Review Index block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Index;

use function Flyleaf\Book\Table\book_summaries;
use function Flyleaf\Query\name_urls;
use function Flyleaf\Shared\enqueue_style;

/**
 * The most books on a page. An index with more shows a letter at a time.
 */
const PER_PAGE = 200;

/**
 * Renders the block.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 */
function render( array $attributes ): string {
	enqueue_style( 'browse/index/index.css' );

	$letters = reviews_by_letter( $attributes['groupBy'] );
	$id      = wp_unique_prefixed_id( "index-{$attributes['groupBy']}-" );

	/**
	 * Filters the most books that an index shows on a page.
	 *
	 * @param int $per_page An index with more shows a letter at a time.
	 */
	$per_page = max( 1, (int) apply_filters( 'flyleaf_index_per_page', PER_PAGE ) );

	$html = match ( true ) {
		! $letters => '<p>' . esc_html( empty_message( $attributes['groupBy'] ) ) . '</p>',
		array_sum( array_column( $letters, 'count' ) ) <= $per_page => whole_index_html( $id, $letters, $attributes ),
		default => one_letter_html( $id, $letters, $attributes, $per_page ),
	};

	return sprintf( '<div %s>%s</div>', get_block_wrapper_attributes( array( 'class' => 'flyleaf-index' ) ), $html );
}

/**
 * Every letter, with links that jump down the page.
 *
 * @param string                                           $id         The id of the row of letters.
 * @param array<string, array{count: int, groups: string}> $letters    From reviews_by_letter().
 * @param array<string, mixed>                             $attributes The block's attributes.
 */
function whole_index_html( string $id, array $letters, array $attributes ): string {
	$urls = array();
	foreach ( array_keys( $letters ) as $letter ) {
		$urls[ $letter ] = "#$id-" . rawurlencode( $letter );
	}

	$by    = $attributes['groupBy'];
	$lines = letter_lines( $letters, $by );

	return letters_html( $id, index_name( $by ), $urls, null ) . sections_html( $id, $lines, $attributes );
}

/**
 * One page of one letter, with links that load the others.
 *
 * @param string                                           $id         The id of the row of letters.
 * @param array<string, array{count: int, groups: string}> $letters    From reviews_by_letter().
 * @param array<string, mixed>                             $attributes The block's attributes.
 * @param int                                              $per_page   The most books to show.
 */
function one_letter_html( string $id, array $letters, array $attributes, int $per_page ): string {
	$by    = $attributes['groupBy'];
	$pages = array_map( fn( array $letter ) => (int) ceil( $letter['count'] / $per_page ), $letters );
	$urls  = array();
	foreach ( array_keys( $letters ) as $letter ) {
		$urls[ $letter ] = position_url( $by, $id, $letter );
	}

	list( $current, $page ) = requested_position( $by, $pages );

	$lines = page_lines( $letters[ $current ]['groups'], $by, ( $page - 1 ) * $per_page, $per_page );

	return letters_html( $id, index_name( $by ), $urls, $current )
		. sections_html( $id, array( $current => $lines ), $attributes )
		. pages_html( index_name( $by ), $page, $pages[ $current ], fn( int $number ) => position_url( $by, $id, $current, $number ) );
}

/**
 * Some letters with their entries. Only these posts are loaded.
 *
 * @param string                                   $id         The id of the row of letters.
 * @param array<string, array<array{int, string}>> $sections   Lines, by letter.
 * @param array<string, mixed>                     $attributes The block's attributes.
 */
function sections_html( string $id, array $sections, array $attributes ): string {
	$all  = array_merge( ...array_values( $sections ) );
	$urls = 'title' === $attributes['groupBy'] ? array() : name_urls( $attributes['groupBy'], array_unique( array_column( $all, 1 ) ) );
	$ids  = array_unique( array_column( $all, 0 ) );

	// On an old blog most meta is other plugins', and only one that hides reviews would read it here.
	$needs_all = has_filter( 'flyleaf_can_see_fields' );
	$has_genre = str_contains( (string) get_option( 'permalink_structure' ), '%category%' );
	_prime_post_caches( $ids, $needs_all || $has_genre, $needs_all );
	$books = book_summaries( $ids );

	$html = '';
	foreach ( $sections as $letter => $lines ) {
		$html .= sprintf(
			'<div class="flyleaf-index__section"><h%1$d id="%2$s">%3$s</h%1$d>%4$s</div>',
			$attributes['headingLevel'],
			esc_attr( "$id-$letter" ),
			esc_html( letter_label( $letter ) ),
			entries_html( $lines, $books, $urls, $attributes )
		);
	}

	return $html;
}

/**
 * Returns an index's accessible name.
 *
 * @param string $group_by `title`, `author` or `series`.
 */
function index_name( string $group_by ): string {
	return match ( $group_by ) {
		'author' => __( 'Index of authors', 'flyleaf' ),
		'series' => __( 'Index of series', 'flyleaf' ),
		default  => __( 'Index of titles', 'flyleaf' ),
	};
}

/**
 * Returns the message for an empty index.
 *
 * @param string $group_by `title`, `author` or `series`.
 */
function empty_message( string $group_by ): string {
	return match ( $group_by ) {
		'author' => __( 'No authors to list yet.', 'flyleaf' ),
		'series' => __( 'No series to list yet.', 'flyleaf' ),
		default  => __( 'No reviews to list yet.', 'flyleaf' ),
	};
}
