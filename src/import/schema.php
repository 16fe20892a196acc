<?php
/**
 * The schema of an import request.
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
 * The schema of one row. Mirrors SentRow in send/batches.ts.
 *
 * @return array<string, mixed>
 */
function row_schema(): array {
	$text  = array( 'type' => 'string' );
	$flag  = array( 'type' => 'boolean' );
	$texts = array(
		'type'  => 'array',
		'items' => $text,
	);
	$paths = array(
		'type'  => 'array',
		'items' => $texts,
	);
	$note  = array_fill_keys( array( 'id', 'content' ), $text );
	$post  = array(
		'title'          => $text,
		'slug'           => $text,
		'status'         => $text,
		'excerpt'        => $text,
		'genres'         => $paths,
		'password'       => $text,
		'isSticky'       => $flag,
		'allowsComments' => $flag,
		'image'          => $text,
		'hasBanner'      => $flag,
		'isHandWritten'  => $flag,
		'hasUndatedRead' => $flag,
		'hasBookTitle'   => $flag,
		'footnotes'      => list_schema( $note, array_keys( $note ) ),
		'references'     => references_schema(),
	);

	return array(
		'type'       => 'object',
		'required'   => array( 'book' ),
		'properties' => array(
			'line'       => array( 'type' => 'integer' ),
			'sourceId'   => array( 'type' => array( 'null', 'string' ) ),
			'hasTwin'    => $flag,
			'exclude'    => array(
				'type'  => 'array',
				'items' => array( 'type' => 'integer' ),
			),
			'twinTexts'  => $texts,
			'book'       => array( 'type' => 'object' ),
			'formerName' => array(
				'type'       => 'object',
				'required'   => array( 'title', 'author', 'position' ),
				'properties' => array(
					'title'    => $text,
					'author'   => $text,
					'position' => $text,
				),
			),
			'isPrivate'  => $flag,
			'date'       => array(
				'type'    => array( 'null', 'string' ),
				'pattern' => '^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?$',
			),
			'genres'     => $paths,
			'tags'       => $texts,
			'content'    => $text,
			'post'       => array(
				'type'       => array( 'null', 'object' ),
				'required'   => array_keys( $post ),
				'properties' => $post,
			),
		),
	);
}

/**
 * The schema of what export/references.php writes.
 *
 * @return array<string, mixed>
 */
function references_schema(): array {
	$text       = array( 'type' => 'string' );
	$texts      = array( 'type', 'slug', 'title', 'content', 'url', 'sourceId', 'description', 'fileUnder' );
	$properties = array_fill_keys( $texts, $text ) + array(
		'kind' => $text + array( 'enum' => array( 'post', 'term', 'user' ) ),
		'id'   => array( 'type' => 'integer' ),
		'book' => array( 'type' => 'object' ),
		'path' => array(
			'type'  => 'array',
			'items' => $text,
		),
	);

	return list_schema( $properties, array( 'kind', 'id' ) );
}

/**
 * The schema of a list of objects.
 *
 * @param array<string, mixed> $properties Their schemas.
 * @param string[]             $required   Their names.
 * @return array<string, mixed>
 */
function list_schema( array $properties, array $required ): array {
	return array(
		'type'  => 'array',
		'items' => array( 'type' => 'object' ) + compact( 'properties', 'required' ),
	);
}
