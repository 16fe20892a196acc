<?php
/**
 * Recognises the shelf for abandoned books. Mirrors ../read/cells/status.ts; both must pass tests/fixtures/import-rules.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Migration;

const ABANDONED = 'dnf(?:e?d|s)?|(?:did ?not|didnt|could ?not|couldnt|cant|wont|will not|never|not) ?finish(?:ed)?|unfinished|abandon(?:ed)?|dropped|stopped|quit|(?:gave|given) up|abgebrochen|abandonad[oa]s?|abandonnés?|abbandonat[oi]';

/**
 * Whether a shelf's whole name means that its books were abandoned.
 *
 * @param string $name Plain text.
 */
function is_abandoned_shelf( string $name ): bool {
	preg_match_all( '/\p{L}+/u', str_replace( array( "'", '’' ), '', $name ), $words );

	return (bool) preg_match( '/^(?:books )?(?:i )?(?:' . ABANDONED . ')(?: (?:' . ABANDONED . '|or|reading|on|for now|books?|shelf|pile))*$/iu', implode( ' ', $words[0] ) );
}
