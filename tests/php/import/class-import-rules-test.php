<?php
/**
 * Rules that the client and the server share.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Import\book_key;
use function Flyleaf\Import\Export\csv_cell;
use function Flyleaf\Import\Migration\is_abandoned_shelf;
use function Flyleaf\Import\row_schema;

/**
 * Checks the server against the fixture that tests/unit/import/rules.test.ts checks the client against.
 */
final class Import_Rules_Test extends Test_Case {

	/**
	 * Reads one rule from the fixture.
	 *
	 * @param string $name Its key.
	 */
	private function rule( string $name ): mixed {
		return wp_json_file_decode( dirname( __DIR__, 2 ) . '/fixtures/import-rules.json', array( 'associative' => true ) )[ $name ];
	}

	/**
	 * Both sides agree on which rows are the same book.
	 */
	public function test_book_keys(): void {
		$cases = $this->rule( 'bookKeys' );

		$this->assertSame( array_column( $cases, 2 ), array_map( fn( $row ) => book_key( $row[0], $row[1] ), $cases ) );
	}

	/**
	 * The migration knows the same shelves as the import.
	 */
	public function test_abandoned_shelves(): void {
		$abandoned = $this->rule( 'abandonedShelves' );

		$this->assertSame( $abandoned, array_filter( array( ...$abandoned, ...$this->rule( 'otherShelves' ) ), is_abandoned_shelf( ... ) ) );
	}

	/**
	 * The export escapes formulas as the import expects.
	 */
	public function test_csv_cells(): void {
		foreach ( $this->rule( 'csvCells' ) as list( $text, $cell ) ) {
			$this->assertSame( "\"$cell\"", csv_cell( $text ) );
		}
	}

	/**
	 * The route accepts every format that the client reads.
	 */
	public function test_sources(): void {
		$route = rest_get_server()->get_routes()['/flyleaf/v1/imports/(?P<id>[a-z0-9-]{8,64})'][0];

		$this->assertSame( $this->rule( 'sources' ), $route['args']['source']['enum'] );
	}

	/**
	 * The route accepts the client's largest batch.
	 */
	public function test_batch_size(): void {
		$route = rest_get_server()->get_routes()['/flyleaf/v1/imports/(?P<id>[a-z0-9-]{8,64})'][0];

		$this->assertSame( $this->rule( 'maxBatchRows' ), $route['args']['rows']['maxItems'] );
	}

	/**
	 * The schema has the same properties as the row that the client sends.
	 */
	public function test_row_schema(): void {
		$row    = $this->rule( 'fullRow' );
		$schema = row_schema();

		$this->assertTrue( rest_validate_value_from_schema( $row, $schema ) );
		$this->assertEqualsCanonicalizing( array_keys( $row ), array_keys( $schema['properties'] ) );
		$this->assertEqualsCanonicalizing( array_keys( $row['post'] ), array_keys( $schema['properties']['post']['properties'] ) );
		$this->assertEqualsCanonicalizing( array_keys( $row['post'] ), $schema['properties']['post']['required'] );
	}
}
