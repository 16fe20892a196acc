<?php
/**
 * Turns a Search block inside a Query Loop into that loop's instant search.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant;

use Flyleaf\Query\Loops\Loop;
use WP_Block;
use WP_HTML_Tag_Processor;

use function Flyleaf\Query\Loops\loop_path;
use function Flyleaf\Query\Loops\loop_query;
use function Flyleaf\Query\Loops\loop_url;
use function Flyleaf\Search\Results\starting_search;
use function Flyleaf\Shared\Text\escape_shortcodes;
use function Flyleaf\Shared\Text\escape_text;

/**
 * Gives the Search block its loop's context, and wraps its renderer.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @return array<string, mixed>
 */
function extend_search_block( array $args, string $name ): array {
	if ( 'core/search' !== $name ) {
		return $args;
	}

	$render = $args['render_callback'];

	$args['uses_context']    = array_merge( $args['uses_context'] ?? array(), array( 'query', 'queryId', 'enhancedPagination' ) );
	$args['render_callback'] = static function ( array $attributes, string $content, WP_Block $block ) use ( $render ): string {
		if ( ! is_live( $block ) ) {
			return (string) $render( $attributes, $content, $block );
		}

		$attributes = array_merge(
			$attributes,
			array(
				'buttonPosition' => 'no-button',
				'query'          => array(),
			)
		);

		return make_instant( (string) $render( $attributes, $content, $block ), $block );
	};

	return $args;
}

/**
 * Points core's search form at the loop. It stays an ordinary GET form, so it works without JavaScript.
 *
 * @param string $html The form as core renders it.
 */
function make_instant( string $html, WP_Block $block ): string {
	$loop     = Loop::of( $block );
	$starting = starting_search( $block );
	$url      = loop_url( $loop, array( 'search' => null ) );
	// Core's ids count up through the page, so they would differ from one response to the next.
	$input_id = wp_unique_prefixed_id( "flyleaf-search-{$block->context['queryId']}-" );

	$tags = new WP_HTML_Tag_Processor( $html );
	$tags->next_tag();
	$tags->add_class( 'flyleaf-instant-search' );
	$tags->set_attribute( 'data-wp-key', "search-{$block->context['queryId']}" );

	if ( 'FORM' !== $tags->get_tag() ) {
		$tags->next_tag( array( 'tag_name' => 'form' ) );
	}
	$tags->set_attribute( 'action', loop_path( $loop ) );
	$context = array(
		'param'    => $loop->param( 'search' ),
		'text'     => $loop->url_value( 'search' ) ?? $starting,
		'starting' => $starting,
	);
	set_attributes( $tags, live_attributes( $block, $context ) + array( 'data-wp-on--submit' => 'actions.submitSearch' ) );

	$tags->next_tag( array( 'tag_name' => 'label' ) );
	$tags->set_attribute( 'for', $input_id );

	$tags->next_tag( array( 'tag_name' => 'input' ) );
	set_attributes(
		$tags,
		array(
			'id'                         => $input_id,
			'name'                       => $context['param'],
			'required'                   => false,
			'autocomplete'               => 'off',
			'enterkeyhint'               => 'search',
			'value'                      => as_attribute( $context['text'] ),
			'data-wp-bind--value'        => can_bind( $context['text'] ) ? 'state.searchText' : false,
			'data-wp-on--focus'          => 'actions.preload',
			'data-wp-on--input'          => 'actions.type',
			'data-wp-on--compositionend' => 'actions.type',
			'data-wp-on--blur'           => 'actions.endSearch',
		)
	);

	$status = status_html( loop_query( $block ), $context['text'] );

	return str_replace( '</form>', $status . '<div hidden>' . hidden_inputs( $url ) . '</div></form>', escape_shortcodes( $tags->get_updated_html() ) );
}

/**
 * Whether a search box's value may be bound to the store.
 *
 * Core writes a bound value after every block filter and before shortcodes run, so nothing could escape a bracket in it.
 * A fragment skips that step, so the first key typed brings the binding back.
 */
function can_bind( string $text ): bool {
	// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's filter.
	return ! str_contains( $text, '[' ) || ! apply_filters( 'interactivity_process_directives', true );
}

/**
 * Keeps the text of `?s=` from running as a shortcode in core's blocks that print it.
 *
 * @param string $html A Search or Query Title block.
 */
function escape_search_query( string $html ): string {
	return str_contains( get_search_query( false ), '[' ) ? escape_shortcodes( $html ) : $html;
}

/**
 * Sets several attributes on the current tag.
 *
 * @param array<string, string|bool> $attributes By name. False removes one.
 */
function set_attributes( WP_HTML_Tag_Processor $tags, array $attributes ): void {
	foreach ( $attributes as $name => $value ) {
		$tags->set_attribute( $name, $value );
	}
}

/**
 * Hidden inputs that carry a URL's parameters through a GET form, which drops those of its action.
 *
 * @param string $url From loop_url().
 */
function hidden_inputs( string $url ): string {
	$html = '';
	foreach ( array_filter( explode( '&', explode( '?', $url )[1] ?? '' ) ) as $pair ) {
		$html .= vsprintf(
			'<input type="hidden" name="%s" value="%s">',
			array_map( fn( string $part ) => escape_text( rawurldecode( $part ) ), explode( '=', $pair, 2 ) )
		);
	}

	return $html;
}
