<?php
/**
 * Finds the reviews that a plugin hides from the current visitor, through `flyleaf_can_see_fields`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Access;

use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\is_maintenance;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\remember;
use function Flyleaf\Shared\skip_page_cache;

use const Flyleaf\Book\Table\BOOKS_CACHE;

/**
 * The published reviews that the current visitor may neither see nor edit.
 *
 * @return array<int, true> By post ID.
 */
function hidden_reviews(): array {
	return may_hide_reviews() ? memoize( array( 'hidden_reviews', audience() ), stored_hidden_reviews( ... ) ) : array();
}

/**
 * Changes when hidden_reviews() does, for a cache's key.
 */
function hidden_version(): string {
	$hash = fn(): string => md5( implode( ',', array_keys( hidden_reviews() ) ) );

	return may_hide_reviews() ? memoize( array( 'hidden_version', audience() ), $hash ) : '';
}

/**
 * An SQL condition, beginning with AND, that leaves those reviews out.
 *
 * @param string $column Holds a post's ID.
 */
function without_hidden_sql( string $column ): string {
	$hidden = hidden_reviews();

	return $hidden ? ' AND NOT ( ' . in_sql( $column, array_keys( $hidden ) ) . ' )' : '';
}

/**
 * Whether anything can be hidden. During a check nothing is, since that runs queries of its own.
 */
function may_hide_reviews(): bool {
	return has_filter( 'flyleaf_can_see_fields' )
		&& ! doing_filter( 'flyleaf_can_see_fields' )
		&& ! is_recording_inputs()
		&& ! is_maintenance()
		&& ! ( current_user_can( 'edit_others_posts' ) && current_user_can( 'edit_published_posts' ) );
}

/**
 * The work of hidden_reviews(). It costs one cached value until a post changes.
 *
 * @return array<int, true>
 */
function stored_hidden_reviews(): array {
	$unfinished = '';
	$update     = static function () use ( &$unfinished ): ?string {
		list( $hidden, $is_finished ) = update_verdicts();

		$unfinished = implode( ',', $hidden );

		return $is_finished ? $unfinished : null;
	};

	$hidden = remember( BOOKS_CACHE, 'hidden_' . get_current_user_id(), $update, audience(), 15 * MINUTE_IN_SECONDS );
	if ( null === $hidden ) {
		skip_page_cache();
	}

	return array_fill_keys( (array) json_decode( '[' . ( $hidden ?? $unfinished ) . ']' ), true );
}
