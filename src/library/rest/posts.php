<?php
/**
 * The parameters and fields that the Library adds to `wp/v2/posts`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Rest;

use Flyleaf\Book\Field;
use Flyleaf\Query\Query_Var;
use WP_REST_Request;

use function Flyleaf\Book\cover_image_id;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\status_labels;
use function Flyleaf\Shared\Text\clean_text;

use const Flyleaf\Library\Listing\LISTING_VAR;

/**
 * Declares the parameters.
 *
 * @param array<string, mixed> $params The collection's parameters.
 * @return array<string, mixed>
 */
function add_params( array $params ): array {
	return $params + array(
		'library'        => array(
			'description' => __( 'Limit the result to reviews that the current user may edit. The other library parameters need this one.', 'flyleaf' ),
			'type'        => 'boolean',
		),
		'libraryFilters' => array(
			'description'          => __( 'Conditions on book fields, by name.', 'flyleaf' ),
			'type'                 => 'object',
			'properties'           => array_map( __NAMESPACE__ . '\filter_schema', fields() ),
			'additionalProperties' => false,
		),
		'libraryCover'   => array(
			'description' => __( 'Whether a review has a cover image, a featured image that is not a banner, or a cover link.', 'flyleaf' ),
			'type'        => 'boolean',
		),
		'libraryOrderby' => array(
			'description' => __( 'The book field to sort by.', 'flyleaf' ),
			'type'        => 'string',
			'enum'        => array_keys( fields() ),
		),
	);
}

/**
 * The schema of a field's filter operators.
 *
 * @return array<string, mixed>
 */
function filter_schema( Field $field ): array {
	$range = fn( array $bound ): array => array_fill_keys( array( 'min', 'max' ), $bound );

	$conditions = match ( true ) {
		'date' === $field->type          => $range(
			array(
				'type'    => 'string',
				'pattern' => '^[0-9]{4}-[0-9]{2}-[0-9]{2}$',
			)
		),
		'status' === $field->type => array(
			'in' => array(
				'type'     => 'array',
				'minItems' => 1,
				'items'    => array(
					'type' => 'string',
					'enum' => array_keys( status_labels() ),
				),
			),
		),
		'string' === $field->json_type() => array( 'contains' => array( 'type' => 'string' ) ),
		default                          => $range(
			array(
				'type'    => 'number',
				'minimum' => PHP_INT_MIN,
				'maximum' => PHP_INT_MAX,
			)
		),
	};

	return array(
		'type'                 => 'object',
		'properties'           => $conditions + array( 'empty' => array( 'type' => 'boolean' ) ),
		'additionalProperties' => false,
	);
}

/**
 * Puts the parameters on the query, for add_listing_clauses().
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function add_listing_to_query( array $args, WP_REST_Request $request ): array {
	if ( ! $request['library'] ) {
		return $args;
	}

	$text = (string) clean_text( (string) ( $args['s'] ?? '' ) );
	unset( $args['s'] );

	$listing = array(
		'text'    => $text,
		'filters' => (array) $request['libraryFilters'],
		'cover'   => $request['libraryCover'],
		'orderby' => (string) $request['libraryOrderby'],
	);

	return array(
		LISTING_VAR             => $listing,
		// Setting this adds an ID tie-breaker, so that no review moves between pages.
		Query_Var::STICKY_FIRST => false,
		'ignore_sticky_posts'   => true,
		'cache_results'         => false,
	) + $args;
}

/**
 * Adds three fields to posts in the `edit` context.
 */
function register_fields(): void {
	$schema = array(
		'context'  => array( 'edit' ),
		'readonly' => true,
	);

	register_rest_field(
		'post',
		'flyleaf_can',
		array(
			'get_callback' => fn( array $post ): array => permissions( (int) ( $post['id'] ?? 0 ) ),
			'schema'       => $schema + array(
				'description' => __( 'What the current user may do to the post.', 'flyleaf' ),
				'type'        => 'object',
				'properties'  => array_fill_keys( array( 'edit', 'publish', 'trash' ), array( 'type' => 'boolean' ) ),
			),
		)
	);

	register_rest_field(
		'post',
		'flyleaf_thumbnail',
		array(
			'get_callback' => fn( array $post ): string => (string) get_the_post_thumbnail_url( (int) ( $post['id'] ?? 0 ), 'medium' ),
			'schema'       => $schema + array(
				'description' => __( 'The address of the featured image, at medium size.', 'flyleaf' ),
				'type'        => 'string',
			),
		)
	);

	register_rest_field(
		'post',
		'flyleaf_cover',
		array(
			'get_callback' => fn( array $post ): string => uploaded_cover_url( (int) ( $post['id'] ?? 0 ) ),
			'schema'       => $schema + array(
				'description' => __( 'The address of the book’s cover in the media library, at medium size.', 'flyleaf' ),
				'type'        => 'string',
			),
		)
	);
}

/**
 * The URL of a post's cover in the media library, or ''.
 */
function uploaded_cover_url( int $post_id ): string {
	$id = cover_image_id( $post_id );

	return $id ? (string) wp_get_attachment_image_url( $id, 'medium' ) : '';
}

/**
 * What the current user may do to a post.
 *
 * @return array{edit: bool, publish: bool, trash: bool}
 */
function permissions( int $post_id ): array {
	$can_edit = current_user_can( 'edit_post', $post_id );

	return array(
		'edit'    => $can_edit,
		'publish' => $can_edit && current_user_can( 'publish_post', $post_id ),
		'trash'   => current_user_can( 'delete_post', $post_id ),
	);
}
