<?php
/**
 * The books table: one row a post, with what lists filter, sort and count it by. Post meta stays the truth.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Table;

use Flyleaf\Shared\Job;

use function Flyleaf\Shared\register_job;
use function Flyleaf\Shared\reopen_job;

require_once __DIR__ . '/columns.php';
require_once __DIR__ . '/reading.php';
require_once __DIR__ . '/sort-keys.php';
require_once __DIR__ . '/updating.php';
require_once __DIR__ . '/writing.php';

register_job( new Job( JOB, build_step( ... ), version: table_version( ... ), progress: build_progress( ... ) ) );
add_action( CHECK_EVENT, fn() => reopen_job( JOB, 0 ) );
add_action( 'flyleaf_content_changed', __NAMESPACE__ . '\mark_change' );
// Late, since other work at the end of a request changes posts too.
add_action( 'shutdown', __NAMESPACE__ . '\write_own_changes', 100 );

add_action( 'switch_theme', __NAMESPACE__ . '\drop_table' );
add_filter( 'wpmu_drop_tables', fn( array $tables ) => array( ...$tables, table_name() ) );
