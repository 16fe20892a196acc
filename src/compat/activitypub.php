<?php
/**
 * ActivityPub: federates a post without its spoilers, which other servers would show unfolded, and a review with its cover and rating.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\ActivityPub;

use Flyleaf\Sharing\Image;
use WP_Post;

use function Flyleaf\Book\Blocks\contains_card;
use function Flyleaf\Book\Blocks\has_spoiler;
use function Flyleaf\Book\Blocks\is_spoiler;
use function Flyleaf\Book\Blocks\public_content;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Sharing\encode;
use function Flyleaf\Sharing\plain_markup;
use function Flyleaf\Sharing\post_description;
use function Flyleaf\Sharing\public_copy;
use function Flyleaf\Sharing\shared_cover;
use function Flyleaf\Sharing\shared_review;
use function Flyleaf\Sharing\spoiler_notice;
use function Flyleaf\Sharing\use_plain_blocks;
use function Flyleaf\Sharing\with_book_facts;

// Runs last, so that another plugin's transformer is also rebuilt from the copy.
add_filter( 'activitypub_transformer', __NAMESPACE__ . '\transform_copy', PHP_INT_MAX, 2 );
add_action( 'activitypub_before_get_content', __NAMESPACE__ . '\start_hiding_spoilers' );
add_filter( 'activitypub_the_content', __NAMESPACE__ . '\stop_hiding_spoilers', 10, 2 );

add_action( 'activitypub_before_get_content', fn() => use_plain_blocks( true ) );
add_filter( 'activitypub_the_content', __NAMESPACE__ . '\add_facts', 10, 2 );
add_filter( 'activitypub_transform_set', __NAMESPACE__ . '\describe', 10, 3 );
add_filter( 'activitypub_attachment_ids', __NAMESPACE__ . '\attach_uploaded_cover', 10, 2 );
add_filter( 'activitypub_attachments', __NAMESPACE__ . '\attach_linked_cover', 10, 2 );

/**
 * Builds the transformer from the post's public content, without spoilers.
 * It generates the text, the summary and the list of images.
 *
 * @param mixed $transformer Another plugin's transformer, or null.
 * @param mixed $item        What is being federated.
 */
function transform_copy( mixed $transformer, mixed $item ): mixed {
	$factory = array( 'Activitypub\Transformer\Factory', 'get_transformer' );
	$copy    = $item instanceof WP_Post ? public_copy( $item, is_spoiler( ... ) ) : null;
	if ( ! $copy || ! is_callable( $factory ) ) {
		return $transformer;
	}

	if ( '' === plain_text( $copy->post_content ) && has_spoiler( $item->post_content ) ) {
		$copy->post_content .= '<p>' . spoiler_notice() . '</p>';
	}
	$replacement = $factory( $copy );

	return is_wp_error( $replacement ) ? $transformer : $replacement;
}

/**
 * Also hides spoilers at render time, since a block may show another post's content, as a Query Loop does.
 */
function start_hiding_spoilers(): void {
	add_filter( 'render_block', __NAMESPACE__ . '\hide_spoiler', 10, 2 );
}

/**
 * Renders a spoiler as nothing.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_spoiler( mixed $html, array $parsed ): mixed {
	return is_spoiler( $parsed ) ? '' : $html;
}

/**
 * Lets spoilers render again, and restores the global post so that other code cannot save the copy.
 *
 * @param mixed $item The post or its copy.
 */
function stop_hiding_spoilers( mixed $content, mixed $item = null ): mixed {
	remove_filter( 'render_block', __NAMESPACE__ . '\hide_spoiler' );
	if ( $item instanceof WP_Post && ( $GLOBALS['post'] ?? null ) === $item ) {
		$GLOBALS['post'] = get_post( $item->ID ); // phpcs:ignore WordPress.WP.GlobalVariablesOverride
	}

	return $content;
}

/**
 * Starts the text of a review that has no card with its rating and author.
 *
 * @param mixed $item The post or its copy.
 */
function add_facts( mixed $content, mixed $item = null ): mixed {
	use_plain_blocks( is_feed() );
	if ( ! is_string( $content ) ) {
		return $content;
	}

	$review = review_in( $item );
	$facts  = $review && ! has_card( $item ) ? with_book_facts( '', $review ) : '';

	return ( '' === $facts ? '' : '<p>' . encode( $facts ) . '</p>' ) . plain_markup( $content );
}

/**
 * Starts a review's summary, which is all that Mastodon shows of an article, with the same. Its cover replaces a banner.
 *
 * @param mixed $property A property of the federated object.
 * @param mixed $item     What is being federated.
 */
function describe( mixed $value, mixed $property = '', mixed $item = null ): mixed {
	$review = in_array( $property, array( 'summary', 'summary_map', 'preview', 'image' ), true ) ? review_in( $item ) : null;
	if ( ! $review ) {
		return $value;
	}

	// The plugin would summarize a card as its labels.
	$has_card  = has_card( $review );
	$summarize = fn( mixed $text ): string => $has_card || ! is_string( $text ) ? post_description( $review ) : with_book_facts( $text, $review );
	$cover     = shared_cover( $review );

	return match ( true ) {
		'image' === $property                       => $cover ? image_object( $cover ) : $value,
		'preview' === $property && is_array( $value ) => array( 'content' => $summarize( $value['content'] ?? '' ) ) + $value,
		default                                     => map_deep( $value, $summarize ),
	};
}

/**
 * Puts an uploaded cover first among a review's images. The plugin drops repeats.
 *
 * @param mixed $item The post or its copy.
 */
function attach_uploaded_cover( mixed $media, mixed $item = null ): mixed {
	$cover = shared_cover( review_in( $item ) );

	return $cover?->id && is_array( $media ) ? array( get_object_vars( $cover ), ...$media ) : $media;
}

/**
 * Does the same for a linked cover, which the plugin would drop from that list for having no id.
 *
 * @param mixed $item The post or its copy.
 */
function attach_linked_cover( mixed $attachments, mixed $item = null ): mixed {
	$cover = shared_cover( review_in( $item ) );

	return $cover && ! $cover->id && is_array( $attachments ) ? array( image_object( $cover ), ...$attachments ) : $attachments;
}

/**
 * A cover in ActivityStreams' terms.
 *
 * @return array<string, string>
 */
function image_object( Image $cover ): array {
	return array_filter(
		array(
			'type'      => 'Image',
			'url'       => $cover->url,
			'mediaType' => (string) wp_check_filetype( (string) wp_parse_url( $cover->url, PHP_URL_PATH ) )['type'],
			'name'      => $cover->alt,
		)
	);
}

/**
 * The review that is being federated, if it is one.
 */
function review_in( mixed $item ): ?WP_Post {
	return $item instanceof WP_Post ? shared_review( $item->ID ) : null;
}

/**
 * Whether a post's own text shows a card.
 */
function has_card( WP_Post $post ): bool {
	return contains_card( parse_blocks( public_content( $post->post_content ) ) );
}
