<?php
/**
 * Says what the IDs in a review's text stand for, and describes its terms. ../save/class-references.php reads this.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Export;

use WP_Post;
use WP_Term;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_review;
use function Flyleaf\Book\Names\field_of;
use function Flyleaf\Book\Names\find_terms;
use function Flyleaf\Book\Names\keys_of;
use function Flyleaf\Book\Names\split_names;
use function Flyleaf\Import\replace_ids;

use const Flyleaf\Book\Names\FILE_UNDER_META;
use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * A review's `references` cell: a JSON list in the shape of row_schema(), or ''.
 */
function references( WP_Post $post ): string {
	$found = array();
	foreach ( own_terms( $post ) as $term ) {
		$reference = describe_term( $term );
		// Another site would give it this slug.
		$has_usual_slug = sanitize_title( $term->name ) === $term->slug;
		// The other cells are enough for a term that the owner has not edited.
		if ( isset( $reference['description'] ) || isset( $reference['fileUnder'] ) || ! $has_usual_slug ) {
			$found[ "term $term->term_id" ] = $reference;
		}
	}

	$note = function ( string $kind, int $id ) use ( &$found, &$note ): int {
		if ( ! array_key_exists( "$kind $id", $found ) ) {
			$found[ "$kind $id" ] = describe( $kind, $id );
			// A synced pattern has IDs of its own.
			replace_ids( $found[ "$kind $id" ]['content'] ?? '', $note );
		}

		return $id;
	};
	replace_ids( $post->post_content, $note );
	$found = array_values( array_filter( $found ) );

	return $found ? (string) wp_json_encode( $found, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES ) : '';
}

/**
 * A review's authors, series, shelves and genres, with the genres' parents first.
 *
 * @return WP_Term[]
 */
function own_terms( WP_Post $post ): array {
	$terms = array();
	foreach ( get_the_category( $post->ID ) as $genre ) {
		array_push( $terms, ...term_path( $genre ) );
	}
	// A review that is not public is not in its author's term.
	foreach ( array_keys( TAXONOMIES ) as $field ) {
		$names = split_names( $field, (string) get_field( $post->ID, $field ) );
		array_push( $terms, ...array_values( find_terms( $field, keys_of( $field, $names ) ) ) );
	}
	$shelves = get_the_tags( $post );

	return is_array( $shelves ) ? array( ...$terms, ...$shelves ) : $terms;
}

/**
 * What another site can recognise something by. It is empty if the thing is gone, or this user may not see it.
 *
 * @param string $kind `post`, `term` or `user`.
 * @return array<string, mixed>
 */
function describe( string $kind, int $id ): array {
	if ( 'user' === $kind ) {
		$user = get_userdata( $id );

		return $user ? compact( 'kind', 'id' ) + array( 'slug' => $user->user_nicename ) : array();
	}

	$found = 'term' === $kind ? get_term( $id ) : get_post( $id );

	return match ( true ) {
		$found instanceof WP_Term => describe_term( $found ),
		$found instanceof WP_Post => describe_post( $found ),
		default                   => array(),
	};
}

/**
 * Does that for a term.
 *
 * @return array<string, mixed>
 */
function describe_term( WP_Term $term ): array {
	$is_visible = field_of( $term->taxonomy ) ? $term->count > 0 : is_taxonomy_viewable( $term->taxonomy );
	if ( ! $is_visible && ! current_user_can( 'manage_categories' ) ) {
		return array();
	}

	$reference = array(
		'kind'        => 'term',
		'id'          => $term->term_id,
		'type'        => $term->taxonomy,
		'path'        => array_column( term_path( $term ), 'name' ),
		'slug'        => $term->slug,
		'description' => $term->description,
		'fileUnder'   => field_of( $term->taxonomy ) ? get_term_meta( $term->term_id, FILE_UNDER_META, true ) : '',
	);

	return array_filter( $reference );
}

/**
 * Does that for a review, an attachment, a synced pattern or any other post.
 *
 * @return array<string, mixed>
 */
function describe_post( WP_Post $post ): array {
	$is_pattern = 'wp_block' === $post->post_type;
	$is_public  = '' === $post->post_password && 'publish' === get_post_status( $post )
		&& ( $is_pattern || is_post_type_viewable( $post->post_type ) );
	// A pattern that is not public shows nothing, even to its writer.
	if ( ! $is_public && ( $is_pattern || 'trash' === $post->post_status || ! can_export( $post ) ) ) {
		return array();
	}

	$reference = array(
		'kind' => 'post',
		'id'   => $post->ID,
		'type' => $post->post_type,
	);
	if ( 'attachment' === $post->post_type ) {
		return $reference + array( 'url' => image_url( $post->ID ) );
	}
	if ( 'post' === $post->post_type && is_review( $post->ID ) ) {
		$book = array( 'title' => book_title( $post->ID ) );
		foreach ( array( 'author', 'isbn', 'series_position' ) as $name ) {
			$book[ $name ] = (string) get_field( $post->ID, $name );
		}

		return $reference + array(
			'sourceId' => export_id( $post->ID, $post->guid ),
			'book'     => $book,
		);
	}

	$reference += array(
		'title' => $post->post_title,
		'slug'  => $post->post_name,
	);

	return $is_pattern ? $reference + array( 'content' => $post->post_content ) : $reference;
}
