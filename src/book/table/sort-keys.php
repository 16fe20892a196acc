<?php
/**
 * Sort keys as the table stores them: in ASCII, so that no character set or collation can change their order.
 *
 * Which words are articles depends on the page's language, so a title's key keeps its first word until it is used.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Table;

use function Flyleaf\Book\Names\author_sort_key;
use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\Text\leading_articles;
use function Flyleaf\Shared\Text\neutral_title_key;

const MAX_KEY_LENGTH = 191;
const KEY_TYPE       = 'varchar(' . MAX_KEY_LENGTH . ')';

/**
 * The columns whose keys may begin with an article.
 */
const TITLE_KEYS = array( 'title_key', 'post_title_key', 'series_key' );

/**
 * Writes each byte beyond ASCII as `~` and two hex digits, which keeps the order.
 */
function encode_key( string $key ): string {
	$encoded = (string) preg_replace_callback( '/[~-\xFF]/', fn( array $byte ) => '~' . bin2hex( $byte[0] ), $key );

	return substr( $encoded, 0, MAX_KEY_LENGTH );
}

/**
 * Reverses encode_key().
 */
function decode_key( string $key ): string {
	return rawurldecode( strtr( $key, '~', '%' ) );
}

/**
 * A title's key, or null if it has no letter or digit.
 *
 * @param string $title Plain text.
 */
function stored_title_key( string $title ): ?string {
	$key = encode_key( neutral_title_key( $title ) );

	return '' === trim( $key ) ? null : $key;
}

/**
 * The key of a series, or of the first of some authors.
 *
 * @param string $field `author` or `series`.
 */
function name_sort_key( string $field, string $name ): ?string {
	if ( 'series' === $field || '' === $name ) {
		return stored_title_key( $name );
	}

	$key = encode_key( author_sort_key( $name ) );

	return '' === $key ? null : $key;
}

/**
 * What to drop from the start of a title's key: an article, or the space that says that it has none.
 *
 * @return string[]
 */
function ignored_starts(): array {
	$as_start = fn( string $article ): string => encode_key( str_ends_with( $article, "'" ) ? $article : "$article " );

	return array( ' ', ...array_map( $as_start, array_values( leading_articles() ) ) );
}

/**
 * Makes titles' keys ready to compare.
 *
 * @template K of array-key
 * @param array<K, string|null> $keys As stored.
 * @return array<K, string>
 */
function drop_articles( array $keys ): array {
	$starts = implode( '|', array_map( fn( string $start ) => preg_quote( $start, '/' ), ignored_starts() ) );

	return (array) preg_replace( "/^(?:$starts)|'/", '', array_map( 'strval', $keys ) );
}

/**
 * The same in SQL.
 */
function drop_articles_sql( string $column ): string {
	global $wpdb;

	$cases = '';
	foreach ( ignored_starts() as $start ) {
		$pattern = literal_sql( $wpdb->esc_like( $start ) . '%' );
		$cases  .= " WHEN $column LIKE $pattern THEN " . ( strlen( $start ) + 1 );
	}

	return "REPLACE( SUBSTR( $column, CASE$cases ELSE 1 END ), " . literal_sql( "'" ) . ", '' )";
}
