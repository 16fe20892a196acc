<?php
/**
 * Fixes to the Navigation block's markup.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_Block;
use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\enqueue_style;

/**
 * Removes a Page List's own `<ul>` inside a Navigation block, where core nests it invalidly in the menu's `<ul>`.
 *
 * A menu holds a Page List until the owner edits it. This cuts the string because the HTML API cannot remove a tag.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function unwrap_page_list( string $html, array $parsed, WP_Block $block ): string {
	$opening = '<ul class="wp-block-page-list">';
	$in_menu = array_key_exists( 'showSubmenuIcon', $block->context );

	return $in_menu && str_starts_with( $html, $opening ) && str_ends_with( $html, '</ul>' )
		? substr( $html, strlen( $opening ), -strlen( '</ul>' ) )
		: $html;
}

/**
 * Starts a Navigation block's overlay with a Home link, unless it has one or the owner designed the overlay.
 *
 * The overlay covers the site's title, which is the usual way home.
 * This splices the string because the HTML API cannot add a tag.
 */
function add_home_link( string $html ): string {
	$start = strpos( $html, 'class="wp-block-navigation__responsive-container-content"' );
	if ( false === $start || str_contains( $html, 'wp-block-navigation__overlay-container' ) ) {
		return $html;
	}

	enqueue_style( 'site/css/overlay-menu.css' );
	if ( links_home( $html ) ) {
		return $html;
	}

	$item = sprintf(
		'<li class="wp-block-navigation-item flyleaf-home-link"><a class="wp-block-navigation-item__content" href="%s" rel="home"%s>%s</a></li>',
		esc_url( home_url( '/' ) ),
		is_front_page() && ! is_paged() ? ' aria-current="page"' : '',
		esc_html_x( 'Home', 'Link to the front page', 'flyleaf' )
	);

	// A site with no pages has no list.
	$list = strpos( $html, 'wp-block-navigation__container', $start );
	if ( false === $list ) {
		$item = '<ul class="wp-block-navigation__container flyleaf-home-link">' . $item . '</ul>';
	}

	return substr_replace( $html, $item, (int) strpos( $html, '>', false === $list ? $start : $list ) + 1, 0 );
}

/**
 * Whether any link in some HTML leads to the front page.
 */
function links_home( string $html ): bool {
	$homes = array( home_url( '/' ) );

	// A menu keeps the address that a page had before it became the front page.
	$front = 'page' === get_option( 'show_on_front' ) ? (int) get_option( 'page_on_front' ) : 0;
	if ( $front ) {
		array_push( $homes, home_url( (string) get_page_uri( $front ) ), home_url( "/?page_id=$front" ) );
	}

	$normalize = fn( string $url ): string => untrailingslashit( set_url_scheme( $url, 'https' ) );
	$homes     = array_map( $normalize, array( ...$homes, ...array_map( 'wp_make_link_relative', $homes ) ) );

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_name' => 'a' ) ) ) {
		$url = $tags->get_attribute( 'href' );
		if ( is_string( $url ) && '' !== $url && in_array( $normalize( $url ), $homes, true ) ) {
			return true;
		}
	}

	return false;
}
