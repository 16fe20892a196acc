<?php
/**
 * Edits the head: adds the Open Graph tags that no plugin has printed, and keeps spoilers and hidden text out of
 * descriptions. It is buffered, which is the only way to see what any plugin prints there.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Closure;
use WP_HTML_Tag_Processor;
use WP_Post;

/**
 * Removes spoilers from the descriptions that `wp_head` prints, and adds the Open Graph tags that it lacks.
 */
function buffer_head(): void {
	// Both are prepared now: content filters may start buffers, which is not allowed in an output handler.
	$tags   = open_graph_tags();
	$filter = description_filter();
	if ( ! $tags && ! $filter ) {
		return;
	}

	// The handler runs more than once if a plugin flushes.
	ob_start( fn( string $html, int $phase ): string => add_open_graph( $filter ? filter_descriptions( $html, $filter ) : $html, $phase & PHP_OUTPUT_HANDLER_START ? $tags : array() ) );

	$level = ob_get_level();
	$flush = function () use ( &$flush, $level ): void {
		remove_action( 'wp_head', $flush, PHP_INT_MAX );
		// If a plugin has left a buffer open inside this one, both are flushed when the request ends.
		if ( ob_get_level() === $level ) {
			ob_end_flush();
		}
	};
	add_action( 'wp_head', $flush, PHP_INT_MAX );
}

/**
 * The tags to offer for the current page.
 *
 * @return array<string, string> Plain text by property.
 */
function open_graph_tags(): array {
	if ( is_404() ) {
		return array();
	}

	/**
	 * Filters the current page's Open Graph and Twitter tags. Return false to print none.
	 *
	 * @param array<string, string>|false $tags Plain text by property, such as `og:title`.
	 */
	$tags = apply_filters( 'flyleaf_open_graph_tags', preview_tags() );

	return is_array( $tags ) ? without_empty( array_map( 'strval', array_filter( $tags, 'is_scalar' ) ) ) : array();
}

/**
 * Puts tags before the rest of the head, since chat apps read only the start of a page.
 *
 * A plugin that prints `og:title` has a set of its own. One that prints only an image, say, keeps that and gets the rest.
 *
 * @param array<string, string> $tags Plain text by property.
 */
function add_open_graph( string $head, array $tags ): string {
	$printed = $tags ? printed_properties( $head ) : array();
	if ( in_array( 'og:title', $printed, true ) ) {
		return $head;
	}

	$html = '';
	foreach ( $tags as $property => $content ) {
		if ( ! in_array( root_property( (string) $property ), $printed, true ) ) {
			$html .= sprintf( '<meta %s="%s" content="%s" />' . "\n", str_starts_with( (string) $property, 'twitter:' ) ? 'name' : 'property', esc_attr( (string) $property ), encode( $content ) );
		}
	}

	return $html . $head;
}

/**
 * The root properties of the `meta` tags in some HTML.
 *
 * @return list<string>
 */
function printed_properties( string $html ): array {
	// Saves parsing a head that is nearly all CSS.
	if ( ! preg_match( '/["\'=](?:og|twitter|article):/i', $html ) ) {
		return array();
	}

	$properties = array();
	$tags       = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_name' => 'META' ) ) ) {
		$properties[] = root_property( strtolower( (string) ( $tags->get_attribute( 'property' ) ?? $tags->get_attribute( 'name' ) ) ) );
	}

	return $properties;
}

/**
 * The property that another belongs to: `og:image` for `og:image:width`.
 */
function root_property( string $property ): string {
	return implode( ':', array_slice( explode( ':', $property ), 0, 2 ) );
}

/**
 * A function that takes them out of a description of the post being viewed, if it may have any.
 *
 * It works on the output: most plugins load the post by id, and changing what they get would mean faking it in the object cache.
 *
 * @return (Closure(string): string)|null
 */
function description_filter(): ?Closure {
	$post = get_queried_object();
	if ( ! $post instanceof WP_Post || ! public_copy( $post, is_left_out_of_descriptions( ... ) ) ) {
		return null;
	}

	$excerpt = get_the_excerpt( opening( $post ) );

	return fn( string $text ): string => reveals_spoiler( $text, $post ) ? shorten_excerpt( $excerpt, $text ) : $text;
}

/**
 * Passes each description in some HTML through a function: plain, Open Graph, Twitter and JSON-LD.
 *
 * @param callable(string): string $filter Returns the text to use.
 */
function filter_descriptions( string $html, callable $filter ): string {
	$tags = new WP_HTML_Tag_Processor( $html );

	while ( $tags->next_tag() ) {
		if ( is_description_tag( $tags ) ) {
			$text     = (string) $tags->get_attribute( 'content' );
			$filtered = $filter( $text );
			if ( $filtered !== $text ) {
				$tags->set_attribute( 'content', $filtered );
			}
		} elseif ( 'SCRIPT' === $tags->get_tag() && 'application/ld+json' === $tags->get_attribute( 'type' ) ) {
			$data = json_decode( $tags->get_modifiable_text() );
			if ( filter_json_descriptions( $data, $filter ) ) {
				$tags->set_modifiable_text( (string) wp_json_encode( $data, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ) );
			}
		}
	}

	return $tags->get_updated_html();
}

/**
 * Whether the current tag is a `meta` named `description`, with or without a prefix such as `og:`.
 */
function is_description_tag( WP_HTML_Tag_Processor $tags ): bool {
	return 'META' === $tags->get_tag()
		&& preg_grep( '/(^|[:.])description$/i', array_map( fn( $name ) => (string) $tags->get_attribute( $name ), array( 'name', 'property', 'itemprop' ) ) );
}

/**
 * Filters every `description` in decoded JSON, in place.
 *
 * @param mixed                    $data   The JSON, with objects as objects.
 * @param callable(string): string $filter Returns the text to use.
 * @return bool Whether any changed.
 */
function filter_json_descriptions( mixed $data, callable $filter ): bool {
	$has_changed = false;
	if ( $data instanceof \stdClass && is_string( $data->description ?? null ) ) {
		$text              = $data->description;
		$data->description = $filter( $text );
		$has_changed       = $data->description !== $text;
	}

	foreach ( is_scalar( $data ) ? array() : (array) $data as $value ) {
		$has_changed = filter_json_descriptions( $value, $filter ) || $has_changed;
	}

	return $has_changed;
}
