<?php
/**
 * Results that are kept between requests.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Shared\remember;

/**
 * Results that are kept between requests.
 */
final class Cache_Test extends Test_Case {

	/**
	 * Such as the index of a large blog's authors.
	 */
	public function test_a_long_result_fits_an_object_cache(): void {
		$names = array_map( fn( int $number ) => "Émile Zola $number", range( 1, 60000 ) );

		remember( 'test', 'names', fn() => $names, array(), 60 );
		wp_cache_flush();

		$this->assertTrue( remember( 'test', 'names', fn() => array(), array(), 60 ) === $names );
		$this->assertLessThan( MB_IN_BYTES, strlen( maybe_serialize( get_transient( 'flyleaf_test_names' ) ) ) );
	}
}
