<?php
/**
 * For sites whose tables are in latin1 or utf8mb3, which turn some characters into "?" or refuse them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * The columns that the theme writes text to, and their tables.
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
 * The character set of one of those, or '' if it is unknown.
 */
function charset_of( string $column ): string {
	global $wpdb;

	$charset = $wpdb->get_col_charset( $wpdb->{TEXT_COLUMNS[ $column ]}, $column );

	return is_string( $charset ) ? $charset : '';
}

/**
 * The characters of a text that a column would not give back, such as "ł" in a latin1 table or an emoji in utf8mb3.
 *
 * @param string $column One of TEXT_COLUMNS.
 * @return list<string> Each of them once.
 */
function unstorable_characters( string $text, string $column ): array {
	global $wpdb;

	$charset = preg_match_all( '/[^\x00-\x7F]/u', $text, $found ) ? charset_of( $column ) : '';
	if ( '' === $charset || 'utf8mb4' === $charset ) {
		return array();
	}

	$characters = array_values( array_unique( $found[0] ) );
	// As hex, because WordPress refuses some queries that hold such characters.
	$sent   = "CONVERT( X'" . bin2hex( implode( ' ', $characters ) ) . "' USING " . ( $wpdb->charset ? $wpdb->charset : 'utf8mb4' ) . ' )';
	$stored = select_value( "SELECT CONVERT( $sent USING $charset )" );

	return array_values( array_diff( $characters, explode( ' ', $stored ) ) );
}

/**
 * Writes those characters as entities, or as JSON escapes in a block's attributes.
 */
function storable_html( string $html, string $column ): string {
	$lost = unstorable_characters( $html, $column );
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
 * The entity for one character outside ASCII, in the form that WordPress gives an emoji. PHP's functions for this need mbstring.
 */
function entity( string $character ): string {
	$point = ord( $character[0] ) & ( 0x7F >> strlen( $character ) );
	foreach ( str_split( substr( $character, 1 ) ) as $byte ) {
		$point = ( $point << 6 ) | ( ord( $byte ) & 0x3F );
	}

	return sprintf( '&#x%x;', $point );
}
