<?php
/**
 * Which page the URL asks for.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

/**
 * The page of a loop that has its own query, read as core reads it.
 *
 * @param int|null $id The loop's `queryId`.
 */
function requested_page( ?int $id ): int {
	return requested_pages()[ null === $id ? 'query-page' : "query-$id-page" ] ?? 1;
}

/**
 * Whether the visitor has paged on, in the template's query or in any loop.
 */
function is_later_page(): bool {
	return is_paged() || get_query_var( 'page' ) > 1 || requested_pages();
}

/**
 * The loops that are past their first page.
 *
 * @return array<string, int> Page numbers, by URL parameter.
 */
function requested_pages(): array {
	$pages = array();
	// phpcs:ignore WordPress.Security -- Only a number is read, and it only chooses which public posts to show.
	foreach ( $_GET as $name => $value ) {
		if ( is_string( $value ) && (int) $value > 1 && preg_match( '/^query-(\d+-)?page$/D', (string) $name ) ) {
			$pages[ (string) $name ] = (int) $value;
		}
	}

	return $pages;
}
