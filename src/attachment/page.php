<?php
/**
 * Puts the media into the page as it renders, so that no edit of the template can lose or double it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use WP_Block;

use function Flyleaf\Shared\referenced_pattern;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Whether a block is about the attachment being viewed.
 *
 * @param WP_Block $block A block that uses the `postId` context.
 */
function is_about_attachment( WP_Block $block ): bool {
	return is_attachment() && ! is_embed() && get_queried_object_id() === (int) ( $block->context['postId'] ?? 0 );
}

/**
 * Claims the page's one place for the media.
 *
 * @return bool False if it is taken, or the attachment has a password.
 */
function claim_media(): bool {
	$is_free = ! get_query_var( 'flyleaf_has_media' ) && ! post_password_required( get_queried_object_id() );
	set_query_var( 'flyleaf_has_media', true );

	return $is_free;
}

/**
 * Has the attachment's Post Content render with the media before it and the details after.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @param string               $name Its name.
 * @return array<string, mixed>
 */
function extend_post_content( array $args, string $name ): array {
	if ( 'core/post-content' !== $name ) {
		return $args;
	}

	$render = $args['render_callback'];

	$args['render_callback'] = static function ( array $attributes, string $content, WP_Block $block ) use ( $render ): string {
		if ( ! is_about_attachment( $block ) ) {
			return (string) $render( $attributes, $content, $block );
		}

		// Core takes its own player out only when a template is named for attachments.
		remove_filter( 'the_content', 'prepend_attachment' );

		$id     = get_queried_object_id();
		$around = claim_media() ? array( media_html( $id ), about_html( $id ) ) : array( '', '' );
		// Inside the block, so that it has the block's layout and renders for an empty description; last, so that no shortcode runs.
		$wrap = fn( string $description ): string => get_the_ID() === $id && ! doing_filter( 'get_the_excerpt' ) ? implode( $description, $around ) : $description;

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
 * @param string               $html   The rendered title.
 * @param array<string, mixed> $parsed The parsed block.
 * @param WP_Block             $block  The block.
 */
function follow_title_with_media( string $html, array $parsed, WP_Block $block ): string {
	if ( ! is_about_attachment( $block ) || has_post_content( parse_blocks( (string) ( $GLOBALS['_wp_current_template_content'] ?? '' ) ) ) || ! claim_media() ) {
		return $html;
	}

	return $html . media_html( get_queried_object_id() ) . about_html( get_queried_object_id() );
}

/**
 * Whether some blocks show the content of the post being viewed.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @param string[]                    $opened Markup that is being read, since a pattern can include itself.
 */
function has_post_content( array $blocks, array $opened = array() ): bool {
	foreach ( $blocks as $block ) {
		$is_part  = 'core/template-part' === $block['blockName'] && ! in_array( $block['attrs']['tagName'] ?? '', array( 'header', 'footer' ), true );
		$markup   = $is_part ? get_block_template( get_stylesheet() . '//' . ( $block['attrs']['slug'] ?? '' ), 'wp_template_part' )->content ?? '' : referenced_pattern( $block );
		$is_other = 'core/query' === $block['blockName'] && empty( $block['attrs']['query']['inherit'] );
		$inner    = '' === $markup || in_array( $markup, $opened, true ) ? $block['innerBlocks'] : parse_blocks( $markup );

		if ( 'core/post-content' === $block['blockName'] || ( ! $is_other && has_post_content( $inner, array( ...$opened, $markup ) ) ) ) {
			return true;
		}
	}

	return false;
}

/**
 * An attachment's featured image is its cover art or poster, which the media shows already.
 *
 * @param string               $html   The rendered Featured Image block.
 * @param array<string, mixed> $parsed The parsed block.
 * @param WP_Block             $block  The block.
 */
function drop_cover_art( string $html, array $parsed, WP_Block $block ): string {
	return is_about_attachment( $block ) ? '' : $html;
}

/**
 * Keeps markup out of an attachment's title, which often comes from the file's own tags.
 *
 * @param mixed $title   The title.
 * @param mixed $post_id Its post.
 */
function keep_title_text( mixed $title, mixed $post_id = 0 ): mixed {
	$is_attachment = $post_id && is_string( $title ) && ! is_admin() && is_attachment() && 'attachment' === get_post_type( (int) $post_id );

	return $is_attachment ? escape_text( plain_text( $title ) ) : $title;
}
