<?php
/**
 * Polylang: links stay in the visitor's language.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Polylang;

use const Flyleaf\Book\Names\TAXONOMIES;

// It points `home_url()` at the current language only for files under the themes folder, which misses a symlinked theme.
add_filter( 'pll_home_url_white_list', fn( array $callers ): array => array( ...$callers, array( 'function' => 'Flyleaf\Query\filter_url' ), array( 'function' => 'Flyleaf\Search\Suggest\configure_store' ) ) );

// A name has one term, and a page in each language, as a post format does.
add_filter( 'pll_filtered_taxonomies', fn( array $taxonomies ): array => $taxonomies + array_combine( TAXONOMIES, TAXONOMIES ) );
add_filter( 'pll_get_taxonomies', fn( array $taxonomies ): array => array_diff( $taxonomies, TAXONOMIES ) );
