<?php
/**
 * Reading statuses. Mirrors model/status.ts; both must pass tests/fixtures/book-values.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * The statuses that are stored.
 */
const STATUSES = array( 'reading', 'to-read', 'did-not-finish' );

/**
 * Those of a book that is still ahead of its reader. A Reading List shows them.
 */
const UNREAD_STATUSES = array( 'reading', 'to-read' );

/**
 * The name for having no status. It is never stored.
 */
const READ = 'read';

/**
 * The label of each status, READ first.
 *
 * @return array<string, string>
 */
function status_labels(): array {
	return array(
		READ             => _x( 'Read', 'reading status', 'flyleaf' ),
		'reading'        => _x( 'Reading', 'reading status', 'flyleaf' ),
		'to-read'        => _x( 'To read', 'reading status', 'flyleaf' ),
		'did-not-finish' => _x( 'Did not finish', 'reading status', 'flyleaf' ),
	);
}

/**
 * Parses a status. READ means empty.
 */
function parse_status( string $text ): string|false|null {
	if ( READ === $text ) {
		return null;
	}

	return in_array( $text, STATUSES, true ) ? $text : false;
}
