<?php
/**
 * The schema of an import request.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

const SOURCES = array( 'goodreads', 'storygraph', 'flyleaf' );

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
	$post  = array(
		'title'          => $text,
		'slug'           => $text,
		'status'         => $text,
		'excerpt'        => $text,
		'genres'         => array(
			'type'  => 'array',
			'items' => $texts,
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
			'twinTexts' => $texts,
			'book'      => array( 'type' => 'object' ),
			'date'      => array(
				'type'    => array( 'null', 'string' ),
				'pattern' => '^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?$',
			),
			'tags'      => $texts,
			'content'   => $text,
			'post'      => array(
				'type'       => array( 'null', 'object' ),
				'required'   => array_keys( $post ),
				// Version 1.0 did not send these.
				'properties' => $post + array(
					'hasBanner'     => $flag,
					'isHandWritten' => $flag,
				),
			),
		),
	);
}
