<?php
/**
 * Adds Open Graph tags to the head, unless a plugin has printed them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use WP_HTML_Tag_Processor;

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
