<?php
/**
 * One request's share of a batch.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Shared\Database_Error;

use function Flyleaf\Shared\batch_cursor;
use function Flyleaf\Shared\each_post;
use function Flyleaf\Shared\process_batch;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\with_deferred_term_counts;

/**
 * One request's share of a batch.
 */
final class Batch_Test extends Test_Case {

	/**
	 * Otherwise a slow site would never get further.
	 */
	public function test_one_item_is_done_even_without_time(): void {
		$double = fn( int $number ) => 2 * $number;

		$this->assertSame( array( 2, 4, 6 ), process_batch( array( 1, 2, 3 ), $double ) );
		$this->assertSame( array( 2 ), process_batch( array( 1, 2, 3 ), $double, 0 ) );
	}

	/**
	 * The items before it are reported. The request that starts with it reports the error.
	 */
	public function test_a_failed_query_ends_the_batch(): void {
		$select = fn( int $number ) => run_sql( "SELECT $number AS item" );
		$batch  = fn( ...$items ) => $this->while_failing( '/2 AS item/', fn() => process_batch( $items, $select ) );

		$this->assertSame( array( 1 ), $batch( 1, 2, 3 ) );

		$this->expectException( Database_Error::class );
		$batch( 2, 3 );
	}

	/**
	 * Each post comes once, also across chunks and past one that has been deleted.
	 */
	public function test_requests_go_through_posts_by_id(): void {
		$ids = array_map( fn() => $this->create_post(), range( 1, 5 ) );
		wp_delete_post( $ids[1], true );

		$done = array_keys( process_batch( each_post( array_slice( $ids, 0, 4 ), 2 ), fn() => true ) );

		$this->assertSame( array( $ids[0], $ids[2], $ids[3] ), $done );
		$this->assertSame( array( $ids[3], 1 ), array_values( batch_cursor( $ids, $done ) ) );
		$this->assertSame( array( $ids[3], 1 ), array_values( batch_cursor( array( $ids[4] ), array(), $ids[3] ) ) );
		$this->assertSame( array( null, 0 ), array_values( batch_cursor( $ids, $ids ) ) );
	}

	/**
	 * Even if the work throws.
	 */
	public function test_terms_are_counted_at_the_end(): void {
		$count = fn(): int => get_term_by( 'slug', 'owned', 'post_tag' )->count;
		$work  = function () use ( $count ): void {
			$this->create_post( array( 'tags_input' => 'owned' ) );
			$this->assertSame( 0, $count() );
			throw new Database_Error();
		};

		$this->expectException( Database_Error::class );
		try {
			with_deferred_term_counts( $work );
		} finally {
			$this->assertSame( 1, $count() );
		}
	}
}
