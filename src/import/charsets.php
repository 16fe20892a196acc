<?php
/**
 * Says why a row's text cannot be stored on a site whose tables are in latin1 or utf8mb3.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use WP_Error;

use function Flyleaf\Shared\charset_of;
use function Flyleaf\Shared\unstorable_characters;

/**
 * Checks plain text, which has no entities.
 *
 * @return WP_Error|null Why it cannot be stored.
 */
function unstorable_error( string $text, string $column ): ?WP_Error {
	$lost = unstorable_characters( $text, $column );
	if ( ! $lost ) {
		return null;
	}

	/* translators: 1: Some letters or symbols. 2: A character set, such as latin1. */
	$message = __( 'Your site’s database cannot store “%1$s”, because its tables use the old character set %2$s. Ask your host to convert them to utf8mb4, then import the file again.', 'flyleaf' );

	return new WP_Error( 'flyleaf_unstorable', sprintf( $message, implode( ' ', $lost ), charset_of( $column ) ) );
}
