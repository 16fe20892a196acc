<?php
/**
 * Says what a post's public text is, for everything that reads a post without rendering its page.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use WP_Block;

use function Flyleaf\Book\is_public_review;
use function Flyleaf\Shared\referenced_pattern;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Finds a block that points at a pattern.
 */
const PATTERN_MARKUP = 'wp:(core/)?(block|pattern) ';

/**
 * Content with none of these is public as it is stored. PHP and SQL both use this expression to skip it.
 */
const HIDING_MARKUP = 'flyleaf|blockVisibility|"placeholder"|' . PATTERN_MARKUP;

/**
 * A post's content as its page shows it to anyone. The caller checks the post's own status and password.
 *
 * Patterns are filled in. Left out are hidden blocks, an outline's unwritten parts, and books whose review is private.
 *
 * @param (callable(array<string, mixed>): bool)|null $omit Picks more to leave out, of what HIDING_MARKUP finds.
 * @return string Block markup, never to be saved. It is the same string if there was nothing to change.
 */
function public_content( string $content, ?callable $omit = null ): string {
	return map_blocks( $content, fn( array $block ) => public_block( $block, $omit ) );
}

/**
 * The writer's own words in public_content(). An index of them stays right when a Book block's review turns private.
 *
 * @return string Block markup.
 */
function searchable_content( string $content ): string {
	$public = public_content( $content, is_book_detail( ... ) );

	return has_block( BOOK_BLOCK, $public ) ? map_blocks( $public, without_books( ... ) ) : $public;
}

/**
 * The same as plain text. A shortcode's tags go, and the text between them stays.
 */
function searchable_text( string $content ): string {
	$blank_tag = fn( array $tag ): string => shortcode_exists( $tag[1] ) ? ' ' : $tag[0];
	$html      = preg_replace_callback( '/\[\/?([\w-]+)[^\[\]]*\]/', $blank_tag, searchable_content( $content ) );

	return plain_text( (string) $html );
}

/**
 * Passes each outermost block through a function, unless the content can hide nothing.
 *
 * @param callable(array<string, mixed>): array<string, mixed> $change Returns the block to use.
 */
function map_blocks( string $content, callable $change ): string {
	$blocks  = preg_match( '~' . HIDING_MARKUP . '~', $content ) ? parse_blocks( $content ) : array();
	$changed = array_map( $change, $blocks );

	// @phpstan-ignore argument.type (The blocks keep their shape.)
	return $changed === $blocks ? $content : serialize_blocks( $changed );
}

/**
 * One block of public_content().
 *
 * @param array<string, mixed>                        $block     The parsed block.
 * @param (callable(array<string, mixed>): bool)|null $omit      As for public_content().
 * @param string[]                                    $visited   The patterns around it, since one can include itself.
 * @param mixed                                       $overrides The text that the post gives the pattern around it.
 * @return array<string, mixed>
 */
function public_block( array $block, ?callable $omit, array $visited = array(), mixed $overrides = null ): array {
	// An empty block takes its place. Removing it would misalign its parent's `innerContent`.
	if ( is_hidden_block( $block ) || ( $omit && $omit( $block ) ) ) {
		return bare_block();
	}

	if ( in_array( $block['blockName'], array( 'core/block', 'core/pattern' ), true ) ) {
		$pattern   = referenced_pattern( $block );
		$overrides = $block['attrs']['content'] ?? $overrides;
		$block     = bare_block( in_array( $pattern, $visited, true ) ? array() : parse_blocks( $pattern ) );
		$visited[] = $pattern;
	} elseif ( BOOK_BLOCK === $block['blockName'] ) {
		$block = without_books( $block, keep_public: true );
	} elseif ( is_array( $overrides ) ) {
		$block = apply_override( $block, $overrides );
	}

	foreach ( $block['innerBlocks'] as $index => $inner ) {
		$block['innerBlocks'][ $index ] = public_block( $inner, $omit, $visited, $overrides );
	}

	return is_unwritten( $block ) ? bare_block() : $block;
}

/**
 * Leaves only the writer's own words in each Book block that names a review.
 *
 * @param array<string, mixed> $block       A parsed block of any type.
 * @param bool                 $keep_public Whether to leave alone those whose review anyone may see.
 * @return array<string, mixed>
 */
function without_books( array $block, bool $keep_public = false ): array {
	$post_id = BOOK_BLOCK === $block['blockName'] ? $block['attrs']['postId'] ?? 0 : 0;
	if ( $post_id && ! ( $keep_public && is_public_review( (int) $post_id ) ) ) {
		$block = array( 'attrs' => $block['attrs'] ) + bare_block( array_values( own_words( $block['innerBlocks'] ) ) );
	}
	$block['innerBlocks'] = array_map( fn( $inner ) => without_books( $inner, $keep_public ), $block['innerBlocks'] );

	return $block;
}

/**
 * Whether core's Hide block keeps a block off the page. One that is hidden only on some screens is still public.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_hidden_block( array $block ): bool {
	return false === ( $block['attrs']['metadata']['blockVisibility'] ?? null ) && can_hide_blocks();
}

/**
 * Whether WordPress has Hide block. Before 6.9 it shows such blocks.
 */
function can_hide_blocks(): bool {
	return function_exists( 'wp_render_block_visibility_support' )
		|| function_exists( 'gutenberg_render_block_visibility_support' );
}

/**
 * Whether a block is a book field, or a field with its label. Its saved text is only a stand-in.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_book_detail( array $block ): bool {
	return book_bindings( $block ) || ( is_labelled_field( $block ) && contains_bound_block( $block ) );
}

/**
 * Gives a block of a synced pattern the text that the post has for it, if any.
 *
 * @param array<string, mixed> $block     The parsed block.
 * @param array<mixed>         $overrides Attributes, by the block's name in the pattern.
 * @return array<string, mixed>
 */
function apply_override( array $block, array $overrides ): array {
	$name = $block['attrs']['metadata']['name'] ?? null;
	if ( ! is_string( $name ) || ! isset( $overrides[ $name ] ) ) {
		return $block;
	}

	// Core knows where each attribute goes. The inner blocks have not been checked yet, so they stay unrendered.
	$alone = array(
		'innerBlocks'  => array(),
		'innerContent' => array( $block['innerHTML'] ),
	) + $block;

	$block['innerHTML']    = ( new WP_Block( $alone, array( 'pattern/overrides' => $overrides ) ) )->render();
	$block['innerContent'] = array( $block['innerHTML'], ...bare_block( $block['innerBlocks'] )['innerContent'] );

	return $block;
}

/**
 * A block with no markup of its own.
 *
 * @param array<array<string, mixed>> $inner Parsed blocks.
 * @return array<string, mixed>
 */
function bare_block( array $inner = array() ): array {
	return array(
		'blockName'    => null,
		'attrs'        => array(),
		'innerBlocks'  => $inner,
		'innerHTML'    => '',
		'innerContent' => array_fill( 0, count( $inner ), null ),
	);
}
