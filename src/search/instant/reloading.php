<?php
/**
 * For a loop whose search box and filters load a whole page.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant;

use Flyleaf\Query\Loops\Page;
use WP_HTML_Tag_Processor;

/**
 * Makes its controls lead to the loop, which may be far down the page.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function link_to_loop( string $html, array $parsed ): string {
	$page    = Page::current();
	$reloads = empty( $parsed['attrs']['enhancedPagination'] ) || $page->scripts->must_reload;
	if ( ! $reloads || ! preg_match( '/\bflyleaf-(instant-search|filter)\b/', $html ) ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	$tags->next_tag();
	$id = (string) ( $tags->get_attribute( 'id' ) ?? 'loop-' . (int) ( $parsed['attrs']['queryId'] ?? 0 ) );
	$tags->set_attribute( 'id', $id );

	while ( $tags->next_tag() ) {
		$name = 'FORM' === $tags->get_tag() ? 'action' : 'href';
		$url  = (string) $tags->get_attribute( $name );
		// Core's URLs are absolute, and those from loop_url() are not.
		$is_control = 'action' === $name || 'nofollow' === $tags->get_attribute( 'rel' );
		if ( $is_control && str_starts_with( $url, '/' ) && ! str_contains( $url, '#' ) ) {
			$tags->set_attribute( $name, "$url#$id" );
		}
	}

	return $tags->get_updated_html();
}
