<?php
/**
 * The failure of a statement on the index.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Shared\Database_Error;

/**
 * The table is missing or cannot be used. Callers fall back to searching without it.
 */
final class Unavailable extends Database_Error {}
