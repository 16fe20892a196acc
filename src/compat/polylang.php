<?php
/**
 * Polylang points `home_url()` at the current language only for files under the themes folder, which misses a symlinked theme.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Polylang;

add_filter( 'pll_home_url_white_list', fn( array $callers ): array => array( ...$callers, array( 'function' => 'Flyleaf\Query\filter_url' ) ) );
