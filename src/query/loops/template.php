<?php
/**
 * Reads the loops of the template ahead of rendering it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use function Flyleaf\Shared\referenced_pattern;

/**
 * The markup of the template that will show the main query. Mirrors template-loader.php, for lists of posts.
 */
function upcoming_template(): string {
	$finders = array(
		'is_search'            => 'get_search_template',
		'is_front_page'        => 'get_front_page_template',
		'is_home'              => 'get_home_template',
		'is_post_type_archive' => 'get_post_type_archive_template',
		'is_tax'               => 'get_taxonomy_template',
		'is_category'          => 'get_category_template',
		'is_tag'               => 'get_tag_template',
		'is_author'            => 'get_author_template',
		'is_date'              => 'get_date_template',
		'is_archive'           => 'get_archive_template',
		'__return_true'        => 'get_index_template',
	);

	foreach ( $finders as $applies => $find ) {
		if ( $applies() && $find() ) {
			break;
		}
	}

	// Core stores the template in two globals. Clear them, as the page may still become a 404.
	$markup = (string) ( $GLOBALS['_wp_current_template_content'] ?? '' );
	unset( $GLOBALS['_wp_current_template_content'], $GLOBALS['_wp_current_template_id'] );

	return $markup;
}

/**
 * The Query Loops in some blocks, in order, through patterns and template parts. Those in a post's card are left out.
 *
 * @param array<array<string, mixed>> $blocks     Parsed blocks.
 * @param bool                        $everywhere Whether to open the header and footer too, at a query each.
 * @param string[]                    $opened     Markup that is being read, since a pattern can include itself.
 * @return array<array<string, mixed>>
 */
function find_loops( array $blocks, bool $everywhere, array $opened = array() ): array {
	$loops = array();
	foreach ( $blocks as $block ) {
		if ( 'core/query' === $block['blockName'] ) {
			$loops[] = $block;
		}

		$markup = 'core/template-part' === $block['blockName'] ? part_markup( $block['attrs'], $everywhere ) : referenced_pattern( $block );
		if ( '' !== $markup && ! in_array( $markup, $opened, true ) ) {
			array_push( $loops, ...find_loops( parse_blocks( $markup ), $everywhere, array( ...$opened, $markup ) ) );
		} elseif ( 'core/post-template' !== $block['blockName'] ) {
			array_push( $loops, ...find_loops( $block['innerBlocks'], $everywhere, $opened ) );
		}
	}

	return $loops;
}

/**
 * The markup of a template part.
 *
 * @param array<string, mixed> $attributes The Template Part block's attributes.
 * @param bool                 $everywhere Whether to read a header or footer.
 */
function part_markup( array $attributes, bool $everywhere ): string {
	$slug = $attributes['slug'] ?? null;
	if ( ! is_string( $slug ) || ( ! $everywhere && array_intersect( array( $slug, $attributes['tagName'] ?? '' ), array( 'header', 'footer' ) ) ) ) {
		return '';
	}

	return get_block_template( get_stylesheet() . "//$slug", 'wp_template_part' )->content ?? '';
}

/**
 * Whether a loop's blocks list its posts.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 */
function has_post_template( array $blocks ): bool {
	foreach ( $blocks as $block ) {
		if ( 'core/post-template' === $block['blockName'] || ( 'core/query' !== $block['blockName'] && has_post_template( $block['innerBlocks'] ) ) ) {
			return true;
		}
	}

	return false;
}
