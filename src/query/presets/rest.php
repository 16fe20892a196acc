<?php
/**
 * Presets and the order of sticky posts as parameters of the REST API.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Flyleaf\Query\Query_Var;
use WP_REST_Request;

use function Flyleaf\Query\Loops\pin_sticky_posts;
use function Flyleaf\Query\only_readable;

/**
 * Adds the parameters to every public post type. Each type has hooks of its own, and adding one twice does nothing.
 */
function extend_rest_collections(): void {
	foreach ( get_post_types( array( 'show_in_rest' => true ), 'objects' ) as $type ) {
		if ( $type->public || is_post_type_viewable( $type ) ) {
			add_filter( "rest_{$type->name}_collection_params", __NAMESPACE__ . '\add_preset_rest_params' );
			// Last, so that a plugin which replaces an argument cannot undo the preset.
			add_filter( "rest_{$type->name}_query", __NAMESPACE__ . '\apply_rest_preset', PHP_INT_MAX, 2 );
		}
	}
}

/**
 * Declares the parameters.
 *
 * @param array<string, mixed> $params The collection's parameters.
 * @return array<string, mixed>
 */
function add_preset_rest_params( array $params ): array {
	return $params + array(
		'preset'       => array(
			'description' => __( 'Apply a Query Loop preset. An unknown name changes nothing.', 'flyleaf' ),
			'type'        => 'string',
		),
		'presetPost'   => array(
			'description' => __( 'The ID of the post that the preset starts from.', 'flyleaf' ),
			'type'        => 'integer',
			'minimum'     => 0,
		),
		'stickyFirst'  => array(
			'description' => __( 'Order the result as a Query Loop does, with or without sticky posts first.', 'flyleaf' ),
			'type'        => 'boolean',
		),
		'excludeShown' => array(
			'description' => __( 'Leave out these posts, even if they are sticky or hand-picked.', 'flyleaf' ),
			'type'        => 'array',
			'items'       => array( 'type' => 'integer' ),
		),
	);
}

/**
 * Applies the parameters.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function apply_rest_preset( array $args, WP_REST_Request $request ): array {
	$args  += array_filter( array( Query_Var::EXCLUDE => $request['excludeShown'] ) );
	$preset = Preset::named( $request['preset'] );
	if ( ! $preset && ! isset( $request['stickyFirst'] ) ) {
		return $args;
	}

	$args['ignore_sticky_posts'] = ! $request['stickyFirst'];

	$changed = $preset?->apply( $args, (int) $request['presetPost'], (int) $request['page'], true ) ?? $args;
	if ( ( $changed['orderby'] ?? null ) !== ( $args['orderby'] ?? null ) ) {
		// After this filter, core puts some of the request's orders back.
		unset( $request['orderby'] );
	}

	return pin_sticky_posts( $preset ? only_readable( $changed ) : $changed );
}
