<?php
/**
 * Keeps the Navigation block's list valid when it holds a Page List, as it does until the owner makes a menu.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_Block;

/**
 * Drops the Page List's own `<ul>`, which core puts directly inside the menu's. The HTML API cannot remove a tag.
 *
 * @param string               $html   The rendered list.
 * @param array<string, mixed> $parsed The parsed block.
 * @param WP_Block             $block  The block.
 */
function unwrap_page_list( string $html, array $parsed, WP_Block $block ): string {
	$opening = '<ul class="wp-block-page-list">';
	$in_menu = array_key_exists( 'showSubmenuIcon', $block->context );

	return $in_menu && str_starts_with( $html, $opening ) && str_ends_with( $html, '</ul>' )
		? substr( $html, strlen( $opening ), -strlen( '</ul>' ) )
		: $html;
}
