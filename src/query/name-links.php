<?php
/**
 * Links the names of authors and series to their reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Flyleaf\Query\Loops\Loop;
use WP_Block;

use function Flyleaf\Book\field_html;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\format_series;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_text;

const IN_LINK_CONTEXT = 'flyleaf/inLink';

/**
 * The longest name that the author and series filters accept.
 */
const MAX_NAME_LENGTH = 200;

/**
 * Returns the address of the site's list of posts with one filter applied.
 *
 * @param string $filter `author`, `series` or `rating`.
 * @param string $value  One name as displayed, or the lowest rating.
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
 * Links each name in a bound paragraph or heading, and none of the wording around it.
 *
 * @param string $html The field's HTML.
 */
function link_names( string $html, string $name, int $post_id, WP_Block $block ): string {
	$can_link = in_array( $name, array( 'author', 'series' ), true )
		&& in_array( $block->name, array( 'core/paragraph', 'core/heading' ), true )
		&& empty( $block->context[ IN_LINK_CONTEXT ] );
	$field    = $can_link ? fields()[ $name ] : null;

	// Leave the field alone if another filter changed it: it may have links already.
	if ( ! $field || field_html( $post_id, $field ) !== $html ) {
		return $html;
	}

	$value = (string) get_field( $post_id, $name );
	$links = array();
	foreach ( 'author' === $name ? split_authors( $value ) : array( $value ) as $one ) {
		$links[ escape_text( $one ) ] = name_link( $name, $one );
	}

	$wording = 'series' === $field->type ? format_series( '%s', get_field( $post_id, 'series_position' ) ) : '%s';
	$wording = '' === $field->template ? $wording : str_replace( '%s', $wording, $field->template );

	return str_replace( '%s', strtr( escape_text( $value ), $links ), escape_text( $wording ) );
}

/**
 * Returns a name as a link, or as text if it is too long for a filter.
 *
 * @param string $filter `author` or `series`.
 */
function name_link( string $filter, string $name ): string {
	if ( mb_strlen( $name ) > MAX_NAME_LENGTH ) {
		return escape_text( $name );
	}

	enqueue_style( 'query/name-link.css' );

	return sprintf( '<a class="flyleaf-name-link" href="%s">%s</a>', esc_url( filter_url( $filter, $name ) ), escape_text( $name ) );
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
