<?php
/**
 * The books table: one row a post, with what lists filter, sort and count it by. Post meta stays the truth.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Table;

use Flyleaf\Shared\Job;

use function Flyleaf\Shared\invalidate;
use function Flyleaf\Shared\register_job;

require_once __DIR__ . '/columns.php';
require_once __DIR__ . '/reading.php';
require_once __DIR__ . '/sort-keys.php';
require_once __DIR__ . '/updating.php';
require_once __DIR__ . '/writing.php';

register_job(
	new Job( JOB, build_step( ... ), table_version( ... ), build_progress( ... ), table_name( ... ), is_daily: true )
);
add_action( 'flyleaf_content_changed', __NAMESPACE__ . '\mark_change' );
// Late, since other work at the end of a request changes posts too.
add_action( 'shutdown', __NAMESPACE__ . '\write_own_changes', 100 );

// No change is seen under another theme.
add_action( 'switch_theme', fn() => invalidate( BOOKS_CACHE ) );
