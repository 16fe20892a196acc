<?php
/**
 * Meta that no source knows: which keys the site has, and reading those that the owner maps.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Scan;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Source;
use stdClass;
use WP_Post;

use function Flyleaf\Adopt\can_adopt_post;
use function Flyleaf\Adopt\can_map_key;
use function Flyleaf\Adopt\Values\field_for_label;
use function Flyleaf\Adopt\Values\plugin_text;
use function Flyleaf\Shared\each_post;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\shorten;

/**
 * The start of the keys that WordPress and Flyleaf keep for themselves.
 */
const OWN_KEYS = array( '_edit_', '_encloseme', '_flyleaf_', '_oembed_', '_pingme', '_thumbnail_id', '_wp_', 'enclosure', 'flyleaf_book_', 'footnotes' );

const MAX_KEYS = 300;

/**
 * Reads the keys that the owner has mapped.
 *
 * @param list<array{key: string, field: string, scale?: float}> $mapping Which field each key holds.
 */
function read_mapped_meta( WP_Post $post, array $mapping ): Finding {
	$finding = new Finding( 'meta' );
	foreach ( array_filter( $mapping, fn( array $entry ) => '' !== $entry['field'] ) as $entry ) {
		$finding->read_stored( $entry['field'], get_post_meta( $post->ID, $entry['key'], true ), $entry['scale'] ?? 5 );

		// WP Review keeps stars, points and percentages under one key.
		if ( 'rating' === $entry['field'] && ( $entry['scale'] ?? 5 ) > 20 && ( $finding->book['rating'] ?? 5 ) <= 0.5 ) {
			unset( $finding->book['rating'] );
			$finding->words[] = example_of( $post->ID, $entry['key'] );
			$finding->notes[] = __( 'It is not clear how many stars out of five this is.', 'flyleaf' );
		}
	}

	// A value that cannot be read suggests a wrong field or scale.
	list( $finding->doubts, $finding->notes ) = array( $finding->notes, array() );

	return $finding;
}

/**
 * The keys that the owner could map, the commonest first.
 *
 * @return list<array{key: string, count: int, examples: list<string>, field: string|null, scale: int}>
 */
function list_meta_keys(): array {
	global $wpdb;

	$prefixes = array_filter( array( ...OWN_KEYS, ...array_column( Source::all(), 'meta_prefix' ) ) );
	$unknown  = implode( ' AND ', array_map( fn( string $prefix ) => $wpdb->prepare( 'meta_key NOT LIKE %s', $wpdb->esc_like( $prefix ) . '%' ), $prefixes ) );
	// Advanced Custom Fields keeps each field's own ID under a second key.
	$has_value = "meta_value NOT IN ( '', '0', 'a:0:{}' ) AND SUBSTR( meta_value, 1, 6 ) <> 'field_'";

	$rows = select_rows(
		"SELECT meta_key, COUNT( DISTINCT post_id ) AS posts, MIN( post_id ) AS oldest, MAX( post_id ) AS newest, MAX( SUBSTR( meta_value, 1, 6 ) + 0 ) AS highest
		FROM $wpdb->postmeta JOIN $wpdb->posts ON ID = post_id WHERE " . scanned_sql() . " AND $unknown AND $has_value
		GROUP BY meta_key ORDER BY posts DESC, meta_key LIMIT " . MAX_KEYS
	);

	$keys = array();
	foreach ( array_filter( $rows, fn( stdClass $row ) => can_map_key( $row->meta_key ) ) as $row ) {
		$examples = array_filter( array_map( fn( mixed $id ) => example_of( (int) $id, $row->meta_key ), array( $row->newest, $row->oldest ) ) );
		if ( $examples ) {
			$keys[] = array(
				'key'      => (string) $row->meta_key,
				'count'    => (int) $row->posts,
				'examples' => array_values( array_unique( $examples ) ),
				'field'    => guess_field( $row->meta_key ),
				'scale'    => $row->highest > 10 ? 100 : ( $row->highest > 5 ? 10 : 5 ),
			);
		}
	}

	return $keys;
}

/**
 * A post's value of a key, as short text. Empty if the user may not see the post, or the value is a plugin's own structure.
 */
function example_of( int $post_id, string $meta_key ): string {
	$post  = each_post( array( $post_id ) )->current();
	$value = $post && can_adopt_post( $post ) ? get_post_meta( $post_id, $meta_key, true ) : '';

	return is_array( $value ) && ! array_is_list( $value ) ? '' : shorten( plugin_text( $value ), 40 );
}

/**
 * Guesses the field from a key such as `_ubb_book_rating`. Only one that speaks of books or reviews: an SEO plugin has a title too.
 */
function guess_field( string $meta_key ): ?string {
	$words = strtolower( trim( (string) preg_replace( '/[_\W]+|(?<=[a-z])(?=[A-Z])/', ' ', $meta_key ) ) );
	if ( ! preg_match( '/^(?:.*\b(?:book|review) (.+)|(isbn.*|rating|pages|publisher|series))$/', $words, $parts ) ) {
		return null;
	}

	$label = $parts[2] ?? $parts[1];

	return match ( true ) {
		1 === preg_match( '/^(?:(?:my |star )?rating|score|stars|total)$/', $label ) => 'rating',
		1 === preg_match( '/^(?:cover|image|cover image)(?: url| id)?$/', $label )   => 'cover_url',
		1 === preg_match( '/^goodreads(?: url| link)?$/', $label )                   => 'goodreads_url',
		// A review box has a heading of its own.
		'title' === $label && ! str_contains( $words, 'book' )                       => null,
		default                                                                      => field_for_label( $label ),
	};
}
