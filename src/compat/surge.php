<?php
/**
 * Surge purges a whole site after any action in `surge_flush_actions`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Surge;

add_filter( 'surge_flush_actions', fn( array $actions ): array => array( ...$actions, 'flyleaf_purge_site' ) );
