<?php
/**
 * Finds spoilers in the descriptions that other plugins cut from a post's content.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use WP_Post;

use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Book\Blocks\SPOILER_CLASS;

/**
 * A run of this many letters that two texts share was copied.
 */
const COPIED_RUN = 12;

/**
 * A description with this many copied runs was cut from the content, whatever wording stands around them.
 */
const ENOUGH_COPIED_RUNS = 30;

/**
 * A run of this many letters that a post has only with its spoilers in gives some of one away.
 */
const SPOILER_RUN = 5;

/**
 * Cuts an excerpt to about the length of the description that it replaces.
 *
 * @param string $excerpt     The excerpt, as HTML.
 * @param string $description The description.
 * @return string Plain text.
 */
function shorten_excerpt( string $excerpt, string $description ): string {
	// Search engines show about 160 characters.
	$length = max( 160, mb_strlen( $description ) );
	$text   = plain_text( $excerpt );

	return mb_strlen( $text ) <= $length ? $text : preg_replace( '/ \S{0,30}$/u', '', mb_substr( $text, 0, $length - 1 ) ) . '…';
}

/**
 * Takes spoilers out of the values that a plugin puts in a description's template.
 *
 * @param mixed    $values    Values by variable.
 * @param mixed    $source    The plugin's copy of the post's properties, or of a term's.
 * @param string[] $variables The variables that stand for the content.
 */
function variables_without_spoilers( mixed $values, mixed $source, array $variables ): mixed {
	$post_id = is_object( $source ) && ! empty( $source->post_content ) ? (int) ( $source->ID ?? 0 ) : 0;
	$post    = $post_id ? get_post( $post_id ) : null;
	if ( ! $post || ! is_array( $values ) ) {
		return $values;
	}

	foreach ( $variables as $variable ) {
		if ( is_string( $values[ $variable ] ?? null ) && reveals_spoiler( $values[ $variable ], $post ) ) {
			$values[ $variable ] = esc_html( shorten_excerpt( get_the_excerpt( $post ), $values[ $variable ] ) );
		}
	}

	return $values;
}

/**
 * Whether a description was cut from a post's content, with some of a spoiler in it.
 *
 * @param string  $description Plain text or HTML.
 * @param WP_Post $post        The post.
 */
function reveals_spoiler( string $description, WP_Post $post ): bool {
	$letters = letters( $description );
	$copy    = '' === $letters ? null : copy_without_spoilers( $post );
	if ( ! $copy ) {
		return false;
	}

	$whole    = letters( $post->post_content );
	$safe     = letters( $copy->post_content );
	$runs     = letter_runs( $letters, COPIED_RUN );
	$copied   = array_filter( $runs, fn( $run ) => str_contains( $whole, $run ) );
	$revealed = array_filter( letter_runs( $letters, SPOILER_RUN ), fn( $run ) => str_contains( $whole, $run ) && ! str_contains( $safe, $run ) );

	return $revealed && count( $copied ) >= min( count( $runs ) / 2, ENOUGH_COPIED_RUNS ) && ! is_written_by_owner( $letters, $post );
}

/**
 * Whether a description is the start of the post's own excerpt or of some post meta, where plugins keep what is typed.
 *
 * @param string  $letters The description's letters.
 * @param WP_Post $post    The post.
 */
function is_written_by_owner( string $letters, WP_Post $post ): bool {
	$meta = map_deep( (array) get_post_meta( $post->ID ), 'maybe_unserialize' );
	$seen = array( $post->post_excerpt );
	array_walk_recursive(
		$meta,
		function ( mixed $value ) use ( &$seen ): void {
			// A plugin's copy of the content is not a description.
			if ( is_string( $value ) && ! str_contains( $value, SPOILER_CLASS ) ) {
				$seen[] = $value;
			}
		}
	);

	return (bool) array_filter( $seen, fn( $text ) => str_starts_with( letters( $text ), $letters ) );
}

/**
 * A text's letters and digits. Plugins differ in what they do to spaces, quotes and dashes.
 *
 * @param string $html Plain text or HTML.
 */
function letters( string $html ): string {
	return (string) preg_replace( '/[^\p{L}\p{N}]+/u', '', plain_text( $html ) );
}

/**
 * Every run of some length in a text, or the text if it is shorter.
 *
 * @param string $letters The text.
 * @param int    $length  The length in characters.
 * @return list<string>
 */
function letter_runs( string $letters, int $length ): array {
	return preg_match_all( "/(?=(.{{$length}}))/u", $letters, $matches ) ? $matches[1] : array( $letters );
}
