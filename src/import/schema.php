<?php
/**
 * What the import takes, and what it leaves on a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

const SOURCES = array( 'goodreads', 'storygraph', 'flyleaf' );

/**
 * Post meta: the id of the import that created the post. It is written last. A clone may have it too; see guid.php.
 */
const IMPORT_META = '_flyleaf_import';

/**
 * Post meta: the key of the row that the post was made from.
 */
const KEY_META = '_flyleaf_import_key';

/**
 * The schema of one row. Mirrors SentRow in batches.ts.
 *
 * @return array<string, mixed>
 */
function row_schema(): array {
	$text  = array( 'type' => 'string' );
	$flag  = array( 'type' => 'boolean' );
	$names = array(
		'type'  => 'array',
		'items' => $text,
	);
	$post  = array(
		'title'          => $text,
		'slug'           => $text,
		'status'         => $text,
		'excerpt'        => $text,
		'genres'         => array(
			'type'  => 'array',
			'items' => $names,
		),
		'password'       => $text,
		'isSticky'       => $flag,
		'allowsComments' => $flag,
		'image'          => $text,
		'hasBookTitle'   => $flag,
	);

	return array(
		'type'       => 'object',
		'required'   => array( 'book' ),
		'properties' => array(
			'line'      => array( 'type' => 'integer' ),
			'sourceId'  => array( 'type' => array( 'null', 'string' ) ),
			'hasTwin'   => $flag,
			'exclude'   => array(
				'type'  => 'array',
				'items' => array( 'type' => 'integer' ),
			),
			'twinTexts' => array(
				'type'  => 'array',
				'items' => array( 'type' => 'string' ),
			),
			'book'      => array( 'type' => 'object' ),
			'date'      => array(
				'type'    => array( 'null', 'string' ),
				'pattern' => '^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?$',
			),
			'tags'      => $names,
			'content'   => $text,
			'post'      => array(
				'type'       => array( 'null', 'object' ),
				'required'   => array_keys( $post ),
				'properties' => $post,
			),
		),
	);
}
