<?php
/**
 * The links between the letters of an index, and between the pages of a letter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Index;

use function Flyleaf\Shared\link_params;
use function Flyleaf\Shared\request_params;

/**
 * The letter and the page that the URL asks of an index. Anything else reads as the first.
 *
 * @param string             $group_by `title`, `author` or `series`.
 * @param array<string, int> $pages    How many pages each letter has.
 * @return array{string, int}
 */
function requested_position( string $group_by, array $pages ): array {
	$params = request_params();
	$letter = $params[ "index-$group_by" ] ?? null;
	$letter = is_string( $letter ) ? strtolower( $letter ) : '';
	if ( ! isset( $pages[ $letter ] ) ) {
		// An index opens on its first real letter rather than on a handful of numbers.
		return array( array_values( array_diff( array_keys( $pages ), array( DIGITS ) ) )[0] ?? DIGITS, 1 );
	}

	$page = (int) filter_var( $params[ "index-$group_by-page" ] ?? 1, FILTER_VALIDATE_INT );

	return array( $letter, $page >= 1 && $page <= $pages[ $letter ] ? $page : 1 );
}

/**
 * Returns the current URL with another letter or page of an index.
 *
 * @param string $group_by `title`, `author` or `series`.
 * @param string $id       The id of its letters, where the browser lands.
 * @param int    $page     The page of that letter.
 */
function position_url( string $group_by, string $id, string $letter, int $page = 1 ): string {
	$place = array(
		"index-$group_by"      => $letter,
		"index-$group_by-page" => $page > 1 ? $page : null,
	);

	return '?' . http_build_query( array_replace( link_params(), $place ), '', '&', PHP_QUERY_RFC3986 ) . "#$id";
}

/**
 * The row of letters. Letters with no entries are hidden from screen readers.
 *
 * @param array<string, string> $urls    By letter.
 * @param string|null           $current The letter shown, if only one is.
 */
function letters_html( string $id, string $label, array $urls, ?string $current ): string {
	$items = '';
	foreach ( alphabet( array_keys( $urls ) ) as $letter ) {
		$text   = esc_html( letter_label( $letter ) );
		$items .= isset( $urls[ $letter ] )
			? sprintf( '<li><a href="%s"%s><bdi>%s</bdi></a></li>', esc_url( $urls[ $letter ] ), $letter === $current ? ' aria-current="true"' : '', $text )
			: sprintf( '<li aria-hidden="true" data-letter="%s"></li>', $text );
	}

	return sprintf( '<nav id="%s" class="flyleaf-index__letters" aria-label="%s"><ul>%s</ul></nav>', esc_attr( $id ), esc_attr( $label ), $items );
}

/**
 * The links between the pages of a long letter.
 *
 * @param callable(int): string $url The address of a page.
 */
function pages_html( string $label, int $page, int $pages, callable $url ): string {
	if ( $pages < 2 ) {
		return '';
	}

	$items = '';
	for ( $number = 1; $number <= $pages; $number++ ) {
		$items .= sprintf(
			'<li><a href="%s" aria-label="%s"%s>%s</a></li>',
			esc_url( $url( $number ) ),
			/* translators: %s: A page number. */
			esc_attr( sprintf( __( 'Page %s', 'flyleaf' ), number_format_i18n( $number ) ) ),
			$number === $page ? ' aria-current="page"' : '',
			esc_html( number_format_i18n( $number ) )
		);
	}

	/* translators: %s: The name of an index, such as "Index of titles". */
	return sprintf( '<nav class="flyleaf-index__pages" aria-label="%s"><ul>%s</ul></nav>', esc_attr( sprintf( __( '%s: pages of this letter', 'flyleaf' ), $label ) ), $items );
}
