<?php
/**
 * Rank Math: `%excerpt%` is generated from the content, and is also used outside the head, as in llms.txt.
 * It also replaces core's robots tag with its own.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Rank_Math;

use function Flyleaf\Search\is_narrowed_url;
use function Flyleaf\Sharing\variables_without_spoilers;

add_filter( 'rank_math/replacements', fn( $values, $source ) => variables_without_spoilers( $values, $source, array( '%excerpt%' ) ), 10, 2 );
add_filter( 'rank_math/frontend/robots', fn( $robots ) => is_narrowed_url() ? array( 'index' => 'noindex' ) + (array) $robots : $robots );
