<?php
/**
 * The schema of an import's rows, and the pieces that schemas are built from.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

/**
 * Where a file can be from. Mirrors read/formats; both must match tests/fixtures/import-rules.json.
 */
const SOURCES = array(
	'goodreads',
	'storygraph',
	'librarything',
	'hardcover',
	'bookwyrm',
	'openreads',
	'flyleaf',
	'spreadsheet',
);

/**
 * The schema of one row. Mirrors SentRow in send/batches.ts. export/references.php writes its references.
 *
 * @return array<string, mixed>
 */
function row_schema(): array {
	$text     = array( 'type' => 'string' );
	$flag     = array( 'type' => 'boolean' );
	$integer  = array( 'type' => 'integer' );
	$book     = array( 'type' => 'object' );
	$nullable = array( 'type' => array( 'null', 'string' ) );
	$texts    = list_schema( $text );
	$paths    = list_schema( $texts );

	$details   = array( 'type', 'slug', 'title', 'content', 'url', 'sourceId', 'description', 'fileUnder' );
	$reference = array_fill_keys( $details, $text ) + array(
		'kind' => $text + array( 'enum' => array( 'post', 'term', 'user' ) ),
		'id'   => $integer,
		'book' => $book,
		'path' => $texts,
	);

	$flags = array( 'isSticky', 'allowsComments', 'hasBanner', 'isHandWritten', 'hasUndatedRead', 'hasBookTitle' );
	$post  = array(
		...array_fill_keys( array( 'title', 'slug', 'status', 'excerpt', 'password', 'image' ), $text ),
		...array_fill_keys( $flags, $flag ),
		'genres'     => $paths,
		'footnotes'  => list_schema( object_schema( array_fill_keys( array( 'id', 'content' ), $text ) ) ),
		'references' => list_schema( object_schema( $reference, array( 'kind', 'id' ) ) ),
	);

	$row = array(
		'line'       => $integer,
		'sourceId'   => $nullable,
		'hasTwin'    => $flag,
		'exclude'    => list_schema( $integer ),
		'twinTexts'  => $texts,
		'book'       => $book,
		'formerName' => object_schema( array_fill_keys( array( 'title', 'author', 'position' ), $text ) ),
		'isPrivate'  => $flag,
		'date'       => $nullable + array( 'pattern' => '^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?$' ),
		'genres'     => $paths,
		'tags'       => $texts,
		'content'    => $text,
		'post'       => array( 'type' => array( 'null', 'object' ) ) + object_schema( $post ),
	);

	return object_schema( $row, array( 'book' ) );
}

/**
 * The schema of a list.
 *
 * @param array<string, mixed> $items The schema of each item.
 * @return array<string, mixed>
 */
function list_schema( array $items ): array {
	return array( 'type' => 'array' ) + compact( 'items' );
}

/**
 * The schema of an object.
 *
 * @param array<string, mixed> $properties Their schemas.
 * @param string[]|null        $required   Their names, if not all are.
 * @return array<string, mixed>
 */
function object_schema( array $properties, ?array $required = null ): array {
	$required ??= array_keys( $properties );

	return array( 'type' => 'object' ) + compact( 'properties', 'required' );
}

/**
 * The schema of a whole number that has a default.
 *
 * @return array<string, mixed>
 */
function count_schema( int $minimum, int $default ): array {
	return array( 'type' => 'integer' ) + compact( 'minimum', 'default' );
}
