<?php
/**
 * Rank Math: `%excerpt%` is cut from the content, and is also used outside the head, as in llms.txt.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Rank_Math;

use function Flyleaf\Book\variables_without_spoilers;

add_filter( 'rank_math/replacements', fn( $values, $source ) => variables_without_spoilers( $values, $source, array( '%excerpt%' ) ), 10, 2 );
