<?php
/**
 * Surge purges a whole site after any of the actions that it is given.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Surge;

add_filter( 'surge_flush_actions', fn( array $actions ): array => array( ...$actions, 'flyleaf_purge_site' ) );
