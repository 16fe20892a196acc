<?php
/**
 * Detects spoilers and hidden text in the descriptions that plugins generate from a post, by comparing n-grams.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use WP_Post;

use function Flyleaf\Book\Blocks\public_content;
use function Flyleaf\Shared\referenced_pattern;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\walk_blocks;

use const Flyleaf\Book\Blocks\SPOILER_CLASS;

/**
 * Search engines show about this many characters.
 */
const DESCRIPTION_LENGTH = 160;

/**
 * An n-gram of this length that is in both the description and the content counts as copied.
 */
const COPIED_NGRAM_LENGTH = 12;

/**
 * A description with this many copied n-grams was generated from the content, whatever other text it has.
 */
const MIN_COPIED_NGRAMS = 30;

/**
 * An n-gram of this length reveals a spoiler if the post contains it only inside spoilers.
 */
const SPOILER_NGRAM_LENGTH = 5;

/**
 * Truncates an excerpt to about the length of the description that it replaces, if any.
 *
 * @param string $excerpt The excerpt, as HTML.
 * @return string Plain text.
 */
function shorten_excerpt( string $excerpt, string $description = '' ): string {
	$length = max( DESCRIPTION_LENGTH, mb_strlen( $description ) );
	$text   = plain_text( $excerpt );

	return mb_strlen( $text ) <= $length ? $text : preg_replace( '/ \S{0,30}$/u', '', mb_substr( $text, 0, $length - 1 ) ) . '…';
}

/**
 * Replaces an SEO plugin's template variables with the excerpt where they reveal a spoiler.
 *
 * @param mixed    $values    Values by variable.
 * @param mixed    $source    The plugin's copy of the post's properties, or of a term's.
 * @param string[] $variables The variables that are generated from the content.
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
 * Whether a description was generated from a post's content and includes part of a spoiler, or of hidden text.
 *
 * @param string $description Plain text or HTML.
 */
function reveals_spoiler( string $description, WP_Post $post ): bool {
	$letters = alphanumerics( $description );
	$copy    = '' === $letters ? null : public_copy( $post, is_left_out_of_descriptions( ... ) );
	if ( ! $copy ) {
		return false;
	}

	// A description may start with the book's facts, and only a spoiler may name its author.
	$facts   = alphanumerics( encode( with_book_facts( '', $post ) ) );
	$excerpt = public_content( $post->post_content, is_left_out_of_excerpts( ... ) );

	// An excerpt skips more blocks, and so has other words side by side.
	$safe     = $facts . alphanumerics( $copy->post_content ) . " $facts" . alphanumerics( $excerpt );
	$full     = implode( ' ', array_map( alphanumerics( ... ), readable_versions( $post->post_content ) ) );
	$ngrams   = ngrams( $letters, COPIED_NGRAM_LENGTH );
	$copied   = array_filter( $ngrams, fn( $ngram ) => str_contains( $full, $ngram ) );
	$revealed = array_filter( ngrams( $letters, SPOILER_NGRAM_LENGTH ), fn( $ngram ) => str_contains( $full, $ngram ) && ! str_contains( $safe, $ngram ) );

	return $revealed && count( $copied ) >= min( count( $ngrams ) / 2, MIN_COPIED_NGRAMS ) && ! is_custom_description( $letters, $post );
}

/**
 * What a plugin may have read: the content as it is stored, as it renders, and each of its patterns.
 *
 * @return string[] Block markup.
 */
function readable_versions( string $content ): array {
	$blocks   = iterator_to_array( walk_blocks( parse_blocks( $content ) ), false );
	$patterns = array_map( referenced_pattern( ... ), $blocks );

	return array_unique( array( $content, public_content( $content ), ...$patterns ) );
}

/**
 * Whether the owner wrote a description: it is the start of the manual excerpt, or of a meta value, where plugins store one.
 */
function is_custom_description( string $letters, WP_Post $post ): bool {
	$meta       = map_deep( (array) get_post_meta( $post->ID ), 'maybe_unserialize' );
	$candidates = array( $post->post_excerpt );
	array_walk_recursive(
		$meta,
		function ( mixed $value ) use ( &$candidates ): void {
			// A plugin's copy of the content is not a description.
			if ( is_string( $value ) && ! str_contains( $value, SPOILER_CLASS ) && ! str_contains( $value, '<!--' ) ) {
				$candidates[] = $value;
			}
		}
	);

	return (bool) array_filter( $candidates, fn( $text ) => str_starts_with( alphanumerics( $text ), $letters ) );
}

/**
 * Strips all but letters and digits, because plugins differ in how they treat spaces, quotes and dashes.
 *
 * @param string $html Plain text or HTML.
 */
function alphanumerics( string $html ): string {
	return (string) preg_replace( '/[^\p{L}\p{N}]+/u', '', plain_text( $html ) );
}

/**
 * Every substring of the given length, or the whole text if it is shorter.
 *
 * @param int $length The length in characters.
 * @return list<string>
 */
function ngrams( string $letters, int $length ): array {
	return preg_match_all( "/(?=(.{{$length}}))/u", $letters, $matches ) ? $matches[1] : array( $letters );
}
