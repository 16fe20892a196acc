<?php
/**
 * Reads what posts are filtered and sorted by, straight from WordPress's tables.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use Flyleaf\Book\Field;

use function Flyleaf\Book\plain_text;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Search\Text\name_key;
use function Flyleaf\Search\Text\neutral_title_key;
use function Flyleaf\Search\Text\surname_sort_key;

const ATTRIBUTES = array( 'rating', 'length', 'author', 'series', 'series_position', 'author_order', 'title_order', 'category', 'post_tag' );

/**
 * Groups published posts by an attribute. The index stores what this returns, so the two agree.
 *
 * @param string     $attribute One of ATTRIBUTES.
 * @param int[]|null $ids       The posts, or null for all.
 * @return array<int|string, int[]> Post ids, by value.
 */
function stored_groups( string $attribute, ?array $ids = null ): array {
	global $wpdb;

	$groups = array();
	$values = array();
	// phpcs:ignore WordPress.DB -- Callers cache the result, and the SQL holds only constants and integers.
	foreach ( (array) $wpdb->get_results( attribute_sql( $attribute ) . ' AND ' . published_sql( $ids ), ARRAY_N ) as list( $id, $stored ) ) {
		$values[ $stored ] ??= attribute_values( $attribute, (string) $stored );
		foreach ( $values[ $stored ] as $value ) {
			$groups[ $value ][ (int) $id ] = (int) $id;
		}
	}
	unset( $groups[''] );

	return $groups;
}

/**
 * Selects a post's id and its stored value. The fields of a protected post stay out.
 *
 * @param string $attribute One of ATTRIBUTES.
 */
function attribute_sql( string $attribute ): string {
	global $wpdb;

	$meta = fn( string $field ): string => "$wpdb->postmeta book ON book.post_id = ID AND book.meta_key = '" . Field::META_PREFIX . "$field' AND post_password = ''";

	return match ( $attribute ) {
		'category', 'post_tag' => "SELECT ID, term_id FROM $wpdb->posts JOIN $wpdb->term_relationships link ON object_id = ID JOIN $wpdb->term_taxonomy term ON term.term_taxonomy_id = link.term_taxonomy_id WHERE taxonomy = '$attribute'",
		'title_order'          => "SELECT ID, COALESCE( meta_value, post_title ) FROM $wpdb->posts LEFT JOIN {$meta( 'title' )} WHERE 1=1",
		'author_order'         => "SELECT ID, meta_value FROM $wpdb->posts JOIN {$meta( 'author' )} WHERE 1=1",
		default                => "SELECT ID, meta_value FROM $wpdb->posts JOIN {$meta( $attribute )} WHERE 1=1",
	};
}

/**
 * The groups that a stored value puts its post in.
 *
 * @param string $attribute One of ATTRIBUTES.
 * @param string $stored    The value.
 * @return string[]
 */
function attribute_values( string $attribute, string $stored ): array {
	return match ( $attribute ) {
		'rating', 'length' => (float) $stored > 0 ? array( (string) (float) $stored ) : array(),
		'author'           => array_map( __NAMESPACE__ . '\group_name', split_authors( $stored ) ),
		'series'           => array( group_name( $stored ) ),
		'author_order'     => array( Index\shorten( surname_sort_key( split_authors( $stored )[0] ?? '' ) ) ),
		'title_order'      => array( Index\shorten( neutral_title_key( plain_text( $stored ) ) ) ),
		default            => array( Index\shorten( $stored ) ),
	};
}

/**
 * The group of an author or a series.
 *
 * @param string $name As displayed.
 */
function group_name( string $name ): string {
	return Index\shorten( name_key( $name ) );
}

/**
 * The condition that a post is published.
 *
 * @param int[]|null $ids The posts to consider, at least one, or null for all.
 */
function published_sql( ?array $ids = null ): string {
	global $wpdb;

	$statuses = implode( "','", array_map( 'sanitize_key', get_post_stati( array( 'public' => true ) ) ) );

	return "$wpdb->posts.post_status IN ( '$statuses' )" . ( null === $ids ? '' : " AND $wpdb->posts.ID IN ( " . implode( ',', array_map( 'intval', $ids ) ) . ' )' );
}
