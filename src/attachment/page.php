<?php
/**
 * Injects the media while the page renders, so that it shows exactly once however the template is edited.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use WP_Block;

use function Flyleaf\Shared\current_template;
use function Flyleaf\Shared\is_header_or_footer;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\walk_template;

/**
 * Whether a block's post is the attachment being viewed.
 *
 * @param WP_Block $block A block that uses the `postId` context.
 */
function is_for_current_attachment( WP_Block $block ): bool {
	return is_attachment() && ! is_embed() && get_queried_object_id() === (int) ( $block->context['postId'] ?? 0 );
}

/**
 * Marks the media as rendered, so that only the first caller prints it.
 *
 * @return bool False if it was rendered already, or the attachment needs a password.
 */
function claim_media_slot(): bool {
	$is_available = ! get_query_var( 'flyleaf_has_media' ) && ! post_password_required( get_queried_object_id() );
	set_query_var( 'flyleaf_has_media', true );

	return $is_available;
}

/**
 * Adds the media before the attachment's Post Content, and the details after it.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @return array<string, mixed>
 */
function extend_post_content( array $args, string $name ): array {
	if ( 'core/post-content' !== $name ) {
		return $args;
	}

	$render = $args['render_callback'];

	$args['render_callback'] = static function ( array $attributes, string $content, WP_Block $block ) use ( $render ): string {
		if ( ! is_for_current_attachment( $block ) ) {
			return (string) $render( $attributes, $content, $block );
		}

		// Core removes its own player only if the template is an attachment template.
		remove_filter( 'the_content', 'prepend_attachment' );

		$id     = get_queried_object_id();
		$around = claim_media_slot() ? array( media_html( $id ), footer_html( $id ) ) : array( '', '' );
		// Filtering the content gives the media the block's layout, even with no description.
		// It runs last, after shortcodes.
		$wrap = fn( string $description ): string => get_the_ID() === $id && ! doing_filter( 'get_the_excerpt' )
			? implode( $description, $around )
			: $description;

		add_filter( 'the_content', $wrap, PHP_INT_MAX );
		$html = (string) $render( $attributes, $content, $block );
		remove_filter( 'the_content', $wrap, PHP_INT_MAX );

		return $html;
	};

	return $args;
}

/**
 * Shows the media after the title when the template has no Post Content.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function append_media_to_title( string $html, array $parsed, WP_Block $block ): string {
	if ( ! is_for_current_attachment( $block ) || template_has_post_content() || ! claim_media_slot() ) {
		return $html;
	}

	return $html . media_html( get_queried_object_id() ) . footer_html( get_queried_object_id() );
}

/**
 * Whether the template shows the content of the post being viewed.
 */
function template_has_post_content(): bool {
	$should_enter = fn( array $block ): bool => ! is_header_or_footer( $block )
		&& ( 'core/query' !== $block['blockName'] || ! empty( $block['attrs']['query']['inherit'] ) );

	foreach ( walk_template( parse_blocks( current_template() ), $should_enter ) as $block ) {
		if ( 'core/post-content' === $block['blockName'] ) {
			return true;
		}
	}

	return false;
}

/**
 * Hides an attachment's featured image. It is the cover art or poster, which the media already shows.
 *
 * @param string               $html   The rendered Featured Image block.
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_featured_image( string $html, array $parsed, WP_Block $block ): string {
	return is_for_current_attachment( $block ) ? '' : $html;
}

/**
 * Reduces an attachment's title to escaped text, because it often comes from the file's own tags.
 */
function escape_attachment_title( mixed $title, mixed $post_id = 0 ): mixed {
	$is_attachment = $post_id && ! is_admin() && is_attachment() && 'attachment' === get_post_type( (int) $post_id );

	return $is_attachment && is_string( $title ) ? escape_text( plain_text( $title ) ) : $title;
}
