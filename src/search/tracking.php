<?php
/**
 * Keeps a visitor's tracking parameters out of links.
 *
 * Page caches ignore them, so a link that carried one would be stored, and shown to every later visitor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\tracking_params;

/**
 * Removes tracking parameters from a loop's page links, which core builds from the whole URL.
 *
 * @param string $html A Pagination block.
 */
function strip_tracking_from_links( string $html ): string {
	$names = tracking_params();
	$tags  = new WP_HTML_Tag_Processor( $html );
	while ( $names && $tags->next_tag( array( 'tag_name' => 'a' ) ) ) {
		$url = $tags->get_attribute( 'href' );
		if ( is_string( $url ) ) {
			$tags->set_attribute( 'href', remove_query_arg( $names, $url ) );
		}
	}

	return $tags->get_updated_html();
}

/**
 * Removes tracking parameters from the URL that core prints for its router.
 *
 * @param array<string, mixed> $data What the Interactivity API is given.
 * @return array<string, mixed>
 */
function strip_tracking_from_router( array $data ): array {
	if ( tracking_params() && isset( $data['state']['core/router']['url'] ) ) {
		$data['state']['core/router']['url'] = remove_query_arg( tracking_params(), $data['state']['core/router']['url'] );
	}

	return $data;
}
