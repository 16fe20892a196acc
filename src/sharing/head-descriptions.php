<?php
/**
 * Keeps spoilers and hidden text out of the descriptions that any plugin prints in a post's head.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Closure;
use WP_HTML_Tag_Processor;
use WP_Post;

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
