<?php
/**
 * Reads the loops of the template ahead of rendering it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use function Flyleaf\Shared\current_template;
use function Flyleaf\Shared\forget_current_template;
use function Flyleaf\Shared\is_header_or_footer;
use function Flyleaf\Shared\walk_template;

/**
 * The templates for lists of posts, in the order that core's template-loader.php tries them.
 *
 * Core picks a template only after the main query has run, and has no function that does it sooner.
 */
const LIST_TEMPLATES = array(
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

/**
 * The markup of the template that will show the main query.
 */
function upcoming_template(): string {
	foreach ( LIST_TEMPLATES as $applies => $find ) {
		if ( $applies() && $find() ) {
			break;
		}
	}

	$markup = current_template();
	// The page may still become a 404.
	forget_current_template();

	return $markup;
}

/**
 * The Query Loops in a template, in order. Those in a post's card are left out.
 *
 * @param array<array<string, mixed>> $blocks     Parsed blocks.
 * @param bool                        $everywhere Whether to open the header and footer too, at a query each.
 * @return list<array<string, mixed>>
 */
function find_loops( array $blocks, bool $everywhere ): array {
	$should_enter = fn( array $block ): bool => 'core/post-template' !== $block['blockName']
		&& ( $everywhere || ! is_header_or_footer( $block ) );

	$loops = array();
	foreach ( walk_template( $blocks, $should_enter ) as $block ) {
		if ( 'core/query' === $block['blockName'] ) {
			$loops[] = $block;
		}
	}

	return $loops;
}

/**
 * Whether a loop's blocks list its posts.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 */
function has_post_template( array $blocks ): bool {
	foreach ( $blocks as $block ) {
		$name = $block['blockName'];
		if ( 'core/post-template' === $name || ( 'core/query' !== $name && has_post_template( $block['innerBlocks'] ) ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Whether a loop's blocks include any but its posts and those that are known not to ask for a total.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 */
function may_show_total( array $blocks ): bool {
	$plain = '~^core/(group|columns?|heading|paragraph|buttons?|separator|spacer|query-no-results)$~';
	foreach ( $blocks as $block ) {
		$name     = $block['blockName'] ?? 'core/paragraph';
		$is_plain = preg_match( $plain, $name ) && ! may_show_total( $block['innerBlocks'] );
		if ( 'core/post-template' !== $name && ! $is_plain ) {
			return true;
		}
	}

	return false;
}
