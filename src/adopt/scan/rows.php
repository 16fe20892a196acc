<?php
/**
 * The rows of the preview.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Scan;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Record;
use WP_Post;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\shorten;

/**
 * Describes a finding for the REST API. See admin/types.ts.
 *
 * @param string $post_type The type that the post has, or had before an unfinished adoption.
 * @return array<string, mixed>
 */
function preview_row( WP_Post $post, Finding $finding, string $post_type ): array {
	$names = array_keys( fields() );
	$kept  = array_combine( $names, array_map( fn( string $name ) => isset( $finding->book[ $name ] ) ? null : get_field( $post->ID, $name ), $names ) );

	return array(
		'postId'     => $post->ID,
		'source'     => $finding->source,
		'book'       => (object) $finding->book,
		'sure'       => ! $finding->doubts,
		'kept'       => (object) array_filter( $kept, 'is_scalar' ),
		'genres'     => $finding->genres,
		'words'      => array_map( fn( string $words ) => shorten( $words, 200 ), $finding->words ),
		'doubts'     => $finding->doubts,
		'notes'      => $finding->notes,
		'needsOrder' => $finding->needs_order,
		'postTitle'  => plain_post_title( $post->ID ),
		'postType'   => $post_type,
		'link'       => post_type_exists( $post->post_type ) ? get_permalink( $post ) : null,
	);
}

/**
 * What the owner had chosen for a post whose request was killed, corrections included.
 */
function unfinished_finding( Record $record ): Finding {
	$finding         = new Finding( 'unfinished' );
	$finding->book   = $record->book;
	$genres          = array_diff( $record->added, array( (int) get_option( 'default_category' ) ) );
	$finding->genres = array_values( array_filter( array_map( fn( int $id ) => plain_text( get_cat_name( $id ) ), $genres ) ) );

	return $finding;
}
