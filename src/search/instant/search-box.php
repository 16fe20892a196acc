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
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_shortcodes;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\plain_text;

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
		if ( is_live( $block ) ) {
			$attributes['buttonPosition'] = 'no-button';
			$attributes['query']          = array();
		}
		$html = (string) $render( $attributes, $content, $block );

		return searches_loop( $block ) ? point_at_loop( $html, $block ) : $html;
	};

	return $args;
}

/**
 * Whether a box searches the loop around it. In one that reloads the page, the owner may have set it up for more.
 */
function searches_loop( WP_Block $block ): bool {
	$searches_site = ! empty( $block->attributes['flyleafSuggest'] ) || ! empty( $block->attributes['query'] );

	return is_live( $block ) || ( isset( $block->context['query'] ) && ! $searches_site );
}

/**
 * Points core's search form at the loop. It stays an ordinary GET form, so it works without JavaScript.
 *
 * @param string $html The form as core renders it.
 */
function point_at_loop( string $html, WP_Block $block ): string {
	$loop     = Loop::of( $block );
	$starting = starting_search( $block );
	$context  = array(
		'param'    => $loop->param( 'search' ),
		'text'     => $loop->url_value( 'search' ) ?? $starting,
		'starting' => $starting,
	);
	// Core's ids count up through the page, so they would differ from one response to the next.
	$input_id = wp_unique_prefixed_id( "flyleaf-search-$loop->id-" );
	enqueue_style( 'search/search.css' );

	$tags = new WP_HTML_Tag_Processor( $html );
	$tags->next_tag();
	$tags->add_class( 'flyleaf-instant-search' );
	$tags->set_attribute( 'data-wp-key', "search-$loop->id" );

	if ( 'FORM' !== $tags->get_tag() ) {
		$tags->next_tag( array( 'tag_name' => 'form' ) );
	}
	$tags->set_attribute( 'action', loop_path( $loop ) );
	if ( is_live( $block ) ) {
		set_attributes( $tags, live_attributes( $block, $context ) );
		$tags->set_attribute( 'data-wp-on--submit', 'actions.submitSearch' );
	}

	$tags->next_tag( array( 'tag_name' => 'label' ) );
	$tags->set_attribute( 'for', $input_id );

	$tags->next_tag( array( 'tag_name' => 'input' ) );
	set_attributes(
		$tags,
		array(
			'id'           => $input_id,
			'name'         => $context['param'],
			'required'     => false,
			'autocomplete' => 'off',
			'enterkeyhint' => 'search',
			'value'        => as_attribute( $context['text'] ),
		) + ( is_live( $block ) ? input_directives( $context['text'] ) : array() )
	);

	$status = status_html( loop_query( $block ), $context['text'] );
	$hidden = hidden_inputs( loop_url( $loop, array( 'search' => null ) ) );
	$html   = escape_shortcodes( $tags->get_updated_html() );
	if ( is_live( $block ) ) {
		$html = substr_replace( $html, reload_button( $block ), (int) strpos( $html, '</div>' ), 0 );
	}

	return str_replace( '</form>', "$status<div hidden>$hidden</div></form>", $html );
}

/**
 * The directives that search as the visitor types.
 *
 * @return array<string, string|false>
 */
function input_directives( string $text ): array {
	return array(
		'data-wp-bind--value'        => can_bind( $text ) ? 'state.searchText' : false,
		'data-wp-on--focus'          => 'actions.preload',
		'data-wp-on--input'          => 'actions.type',
		'data-wp-on--compositionend' => 'actions.type',
		'data-wp-on--blur'           => 'actions.endSearch',
	);
}

/**
 * A button that shows if the loop's posts turn out to need a reload. They render after the box.
 */
function reload_button( WP_Block $block ): string {
	$text = plain_text( (string) ( $block->attributes['buttonText'] ?? '' ) );

	return sprintf(
		'<button class="wp-block-search__button wp-element-button" hidden data-wp-bind--hidden="!state.mustReload">%s</button>',
		escape_text( '' === $text ? __( 'Search', 'flyleaf' ) : $text )
	);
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
