<?php
/**
 * Keeps every character on a site whose tables are in latin1 or utf8mb3, or says that it cannot.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use WP_Error;

use function Flyleaf\Shared\unstorable_characters;

/**
 * The columns that an import writes text to, and their tables.
 */
const TEXT_COLUMNS = array(
	'post_title'    => 'posts',
	'post_content'  => 'posts',
	'post_excerpt'  => 'posts',
	'post_password' => 'posts',
	'meta_value'    => 'postmeta', // phpcs:ignore WordPress.DB.SlowDBQuery -- Not a query.
	'name'          => 'terms',
	'description'   => 'term_taxonomy',
);

/**
 * The characters of a text that one of TEXT_COLUMNS cannot hold.
 *
 * @return string[]
 */
function lost_characters( string $text, string $column ): array {
	global $wpdb;

	return unstorable_characters( $text, $wpdb->{TEXT_COLUMNS[ $column ]}, $column );
}

/**
 * Writes those characters as entities, or as JSON escapes in a block's attributes.
 */
function storable_html( string $html, string $column ): string {
	$lost = lost_characters( $html, $column );
	if ( ! $lost ) {
		return $html;
	}

	$escape   = fn( string $character ): string => trim( (string) wp_json_encode( $character ), '"' );
	$entities = array_combine( $lost, array_map( entity( ... ), $lost ) );
	$escapes  = array_combine( $lost, array_map( $escape, $lost ) );
	$encode   = fn( array $found ): string => strtr( $found[0], isset( $found[1] ) ? $escapes : $entities );

	return preg_replace_callback( '/(<!--\s+wp:.*?-->)|[\x80-\xFF]+/s', $encode, $html ) ?? strtr( $html, $entities );
}

/**
 * The entity for one character outside ASCII. PHP's functions for this need mbstring.
 */
function entity( string $character ): string {
	$point = ord( $character ) & ( 0x7F >> strlen( $character ) );
	foreach ( str_split( substr( $character, 1 ) ) as $byte ) {
		$point = ( $point << 6 ) | ( ord( $byte ) & 0x3F );
	}

	return "&#$point;";
}

/**
 * Checks plain text, which has no entities.
 *
 * @return WP_Error|null Why it cannot be stored.
 */
function check_storable( string $text, string $column ): ?WP_Error {
	global $wpdb;

	$lost    = lost_characters( $text, $column );
	$charset = $lost ? $wpdb->get_col_charset( $wpdb->{TEXT_COLUMNS[ $column ]}, $column ) : false;
	if ( ! is_string( $charset ) ) {
		return null;
	}

	/* translators: 1: Some letters or symbols. 2: A character set, such as latin1. */
	$message = __( 'Your site’s database cannot store “%1$s”, because its tables use the old character set %2$s. Ask your host to convert them to utf8mb4, then import the file again.', 'flyleaf' );

	return new WP_Error( 'flyleaf_unstorable', sprintf( $message, implode( ' ', $lost ), $charset ) );
}
