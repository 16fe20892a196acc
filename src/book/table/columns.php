<?php
/**
 * What the table holds for each post. To add a column, add it to both lists here.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Table;

use Flyleaf\Book\Stored_Post;

use function Flyleaf\Book\dates_read;
use function Flyleaf\Book\is_audiobook;
use function Flyleaf\Book\is_page_count;
use function Flyleaf\Book\Names\fit_name;
use function Flyleaf\Book\Names\key_of;
use function Flyleaf\Book\Names\split_names;
use function Flyleaf\Shared\is_listed_type;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Book\READ;

/**
 * The taxonomies whose terms are counted. Each has a column of its own name.
 */
const COUNTED_TAXONOMIES = array( 'category', 'post_tag' );

/**
 * The fields that the column `names` holds as JSON, after the book's title.
 */
const NAME_FIELDS = array( 'author', 'series', 'series_position' );

/**
 * The columns' types, by name. In the database each name begins with `book_`, so that none clashes with a plugin's.
 *
 * @return array<string, string>
 */
function column_types(): array {
	return array(
		'is_public'      => 'tinyint',
		'status'         => 'varchar(20)',
		'rating'         => 'double',
		'pages'          => 'int',
		'minutes'        => 'int',
		'is_audiobook'   => 'tinyint',
		'year'           => 'int',
		'position'       => 'double',
		'dates_read'     => 'text',
		'title_key'      => KEY_TYPE,
		'post_title_key' => KEY_TYPE,
		'author_key'     => KEY_TYPE,
		'series_key'     => KEY_TYPE,
		'author'         => 'text',
		'series'         => 'text',
		'names'          => 'mediumtext',
	) + array_fill_keys( COUNTED_TAXONOMIES, 'text' );
}

/**
 * A post's value of one column, in ASCII, or null if it has none.
 *
 * A protected review has its real values, for the Library. Whatever visitors see must also ask for `is_public`.
 */
function column_value( string $column, Stored_Post $post ): int|float|string|null {
	$text = fn( string $field ): string => (string) $post->field( $field );

	return match ( $column ) {
		'is_public'        => $post->is_review() && ! $post->has_password ? 1 : null,
		// Every review has one, and no other post.
		'status'           => $post->is_review() ? $post->field( 'status' ) ?? READ : null,
		'rating', 'year'   => $post->field( $column ),
		'pages'            => is_page_count( (int) $text( 'length' ), $text( 'format' ) ) ? $post->field( 'length' ) : null,
		'minutes'          => $post->field( 'duration' ),
		'is_audiobook'     => is_audiobook( $text( 'format' ), '' !== $text( 'duration' ) ) ? 1 : null,
		'position'         => position_number( $text( 'series_position' ) ),
		'dates_read'       => date_list( dates_read( $post ) ),
		// Visitors sort every post by this, a protected one too.
		'title_key'        => stored_title_key( $post->has_password ? plain_text( $post->title ) : $post->book_title() ),
		'post_title_key'   => stored_title_key( plain_text( $post->title ) ),
		'author_key'       => name_sort_key( 'author', $text( 'author' ) ),
		'series_key'       => name_sort_key( 'series', $text( 'series' ) ),
		'author', 'series' => name_list( $column, $text( $column ) ),
		'names'            => (string) wp_json_encode( array( $post->book_title(), ...array_map( $text, NAME_FIELDS ) ) ),
		default            => implode( ',', $post->terms[ $column ] ?? array() ),
	};
}

/**
 * Works out the rows of some posts.
 *
 * @param int[]    $ids     Up to POSTS_AT_ONCE.
 * @param string[] $columns The columns wanted.
 * @return array<int, array<string, int|float|string|null>> By post ID. A post that no list shows has none.
 */
function compute_rows( array $ids, array $columns ): array {
	$rows = array();
	foreach ( Stored_Post::read( $ids, (bool) array_intersect( $columns, COUNTED_TAXONOMIES ) ) as $id => $post ) {
		foreach ( is_listed_type( $post->type ) ? $columns : array() as $column ) {
			$rows[ $id ][ $column ] = column_value( $column, $post );
		}
	}

	return $rows;
}

/**
 * Turns a book's number in its series into one that sorts it: 1, then 1-3, then 1.5.
 */
function position_number( string $position ): ?float {
	return '' === $position ? null : (float) $position + strlen( $position ) / 1000000;
}

/**
 * Puts a comma before each date. A list of several begins with `+`, so an index finds a period's books among few others.
 *
 * @param string[]|null $dates From dates_read().
 */
function date_list( ?array $dates ): ?string {
	return null === $dates ? null : implode( ',', array( count( $dates ) > 1 ? '+' : '', ...$dates ) );
}

/**
 * Lists a field's names with commas between.
 *
 * An entry is a sort key, a hash that the spellings of one name share, and the encoded name, with tabs between.
 *
 * @param string $field `author` or `series`.
 */
function name_list( string $field, string $value ): ?string {
	$entries = array();
	foreach ( split_names( $field, $value ) as $name ) {
		$hash               = hash( 'fnv1a64', key_of( $field, $name ) );
		$entries[ $hash ] ??= name_sort_key( $field, $name ) . "\t$hash\t" . rawurlencode( fit_name( $name ) );
	}

	return $entries ? implode( ',', $entries ) : null;
}

/**
 * Counts the terms in some rows.
 *
 * @param array<int, int>    $counts The counts so far, by term ID.
 * @param array<string|null> $lists  The values of a taxonomy's column.
 * @return array<int, int>
 */
function add_term_counts( array $counts, array $lists ): array {
	foreach ( array_count_values( explode( ',', implode( ',', $lists ) ) ) as $id => $count ) {
		$counts[ (int) $id ] = ( $counts[ (int) $id ] ?? 0 ) + $count;
	}
	// That stands for the posts with no term.
	unset( $counts[0] );

	return $counts;
}
