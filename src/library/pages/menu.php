<?php
/**
 * Finds pages in the header's menu, and adds them to it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Pages;

use WP_Navigation_Fallback;
use WP_Post;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\find_blocks;
use function Flyleaf\Shared\walk_blocks;

/**
 * The header's Navigation block.
 *
 * @return array<string, mixed>|null
 */
function header_navigation(): ?array {
	$header = check_queries( fn() => get_block_template( get_stylesheet() . '//header', 'wp_template_part' ) );

	return find_blocks( parse_blocks( $header->content ?? '' ), 'core/navigation' )[0] ?? null;
}

/**
 * The saved menu that the header shows. Null if it has none, or holds its links itself.
 */
function header_menu(): ?WP_Post {
	$block = header_navigation();
	if ( ! $block || $block['innerBlocks'] ) {
		return null;
	}

	$id   = (int) ( $block['attrs']['ref'] ?? 0 );
	$menu = $id ? check_queries( fn() => get_post( $id ) ) : fallback_menu();

	return 'wp_navigation' === $menu?->post_type && 'publish' === $menu->post_status ? $menu : null;
}

/**
 * The menu that core shows by default. It makes one if it finds none, so a failed search is ruled out first.
 */
function fallback_menu(): ?WP_Post {
	$never = fn(): bool => false;
	add_filter( 'wp_navigation_should_create_fallback', $never );
	try {
		$menu = check_queries( WP_Navigation_Fallback::get_fallback( ... ) );
	} finally {
		remove_filter( 'wp_navigation_should_create_fallback', $never );
	}

	return $menu ?? WP_Navigation_Fallback::get_fallback();
}

/**
 * Whether the header links to a page, or will once it is published.
 */
function is_in_menu( WP_Post $page ): bool {
	$menu = header_menu();

	foreach ( walk_blocks( $menu ? parse_blocks( $menu->post_content ) : header_navigation()['innerBlocks'] ?? array() ) as $block ) {
		$attrs      = $block['attrs'];
		$lists_all  = 'core/page-list' === $block['blockName'] && empty( $attrs['parentPageID'] );
		$has_its_id = 'page' === ( $attrs['type'] ?? null ) && (int) ( $attrs['id'] ?? 0 ) === $page->ID;
		if ( $lists_all || $has_its_id || get_permalink( $page ) === ( $attrs['url'] ?? null ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Adds a link to the end of the header's menu, if the user may.
 */
function add_to_menu( WP_Post $page ): void {
	$menu = header_menu();
	if ( ! $menu || is_in_menu( $page ) || ! current_user_can( 'edit_post', $menu->ID ) ) {
		return;
	}

	$link = array(
		'label' => $page->post_title,
		'type'  => 'page',
		'id'    => $page->ID,
		'url'   => get_permalink( $page ),
		'kind'  => 'post-type',
	);

	wp_update_post(
		array(
			'ID'           => $menu->ID,
			'post_content' => wp_slash( $menu->post_content . "\n\n" . get_comment_delimited_block_content( 'core/navigation-link', $link, '' ) ),
		)
	);
}
