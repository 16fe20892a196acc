<?php
/**
 * Links the names of authors and series to their pages.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Flyleaf\Book\Book;
use Flyleaf\Query\Loops\Loop;
use Flyleaf\Shared\Database_Error;
use WP_Block;

use function Flyleaf\Book\field_html;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\format_series;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\Names\fit_name;
use function Flyleaf\Book\Names\public_terms;
use function Flyleaf\Book\Names\split_names;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_text;

use const Flyleaf\Book\Names\TAXONOMIES;

const IN_LINK_CONTEXT = 'flyleaf/inLink';

/**
 * Returns the address of the site's list of posts with one filter applied.
 *
 * @param string $filter As for Loop::param().
 * @param string $value  As the URL has it, before encoding.
 */
function filter_url( string $filter, string $value ): string {
	$is_home    = 'page' !== get_option( 'show_on_front' );
	$posts_page = (int) get_option( 'page_for_posts' );
	$has_page   = ! $is_home && $posts_page && 'publish' === get_post_status( $posts_page );
	$list       = $has_page ? (string) get_permalink( $posts_page ) : home_url( '/' );
	// With no page that lists the posts, an empty search does.
	$search = $is_home || $has_page ? '' : 's=&';

	return $list . ( str_contains( $list, '?' ) ? '&' : '?' ) . $search . Loop::inherited()->param( $filter ) . '=' . rawurlencode( $value );
}

/**
 * Returns the address of each name's page. A name with no public review has none, and gets a filtered list instead.
 *
 * @param string   $field   `author` or `series`.
 * @param string[] $names   As displayed.
 * @param int      $post_id The post that they are from, if any.
 * @return array<int|string, string> By name.
 */
function name_urls( string $field, array $names, int $post_id = 0 ): array {
	try {
		$terms = public_terms( $field, $names, $post_id );
	} catch ( Database_Error ) {
		// The filtered list has the same books.
		$terms = array();
	}

	$urls = array();
	foreach ( $names as $name ) {
		$url           = isset( $terms[ $name ] ) ? get_term_link( $terms[ $name ] ) : null;
		$urls[ $name ] = is_string( $url ) ? $url : filter_url( $field, fit_name( $name ) );
	}

	return $urls;
}

/**
 * Returns a name as a link.
 */
function name_link( string $name, string $url ): string {
	enqueue_style( 'query/name-link.css' );

	return sprintf( '<a class="flyleaf-name-link" href="%s">%s</a>', esc_url( $url ), escape_text( $name ) );
}

/**
 * Links each name in a bound paragraph or heading, and none of the wording around it.
 *
 * @param string $html The field's HTML.
 */
function link_names( string $html, string $name, int $post_id, WP_Block $block ): string {
	$can_link = isset( TAXONOMIES[ $name ] )
		&& in_array( $block->name, array( 'core/paragraph', 'core/heading' ), true )
		&& empty( $block->context[ IN_LINK_CONTEXT ] );
	$field    = $can_link ? fields()[ $name ] : null;

	// Leave the field alone if another filter changed it: it may have links already.
	if ( ! $field || field_html( Book::of_post( $post_id ), $field ) !== $html ) {
		return $html;
	}

	$value = (string) get_field( $post_id, $name );
	$links = array();
	foreach ( name_urls( $name, split_names( $name, $value ), $post_id ) as $one => $url ) {
		$links[ escape_text( (string) $one ) ] = name_link( (string) $one, $url );
	}

	$wording = 'series' === $field->type ? format_series( '%s', get_field( $post_id, 'series_position' ) ) : '%s';
	$wording = '' === $field->template ? $wording : str_replace( '%s', $wording, $field->template );

	return str_replace( '%s', strtr( escape_text( $value ), $links ), escape_text( $wording ) );
}

/**
 * Flags the blocks inside a link or a button, since a link cannot be nested in either.
 *
 * @param array<string, mixed> $context A block's context.
 * @param WP_Block|null        $outer   The block around it.
 * @return array<string, mixed>
 */
function add_link_context( array $context, mixed $parsed = null, ?WP_Block $outer = null ): array {
	$is_in_link = ! empty( $outer->context[ IN_LINK_CONTEXT ] ) || in_array( $outer->parsed_block['attrs']['tagName'] ?? '', array( 'a', 'button' ), true );

	return $is_in_link ? $context + array( IN_LINK_CONTEXT => true ) : $context;
}
