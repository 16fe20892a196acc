<?php
/**
 * The base of the adoption tests.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * Uses the adoption routes as an administrator.
 */
abstract class Adoption_Test_Case extends Test_Case {

	/**
	 * Logs in.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'administrator' );
	}

	/**
	 * All that a scan finds, as a client gets it.
	 *
	 * @param array $answers The mapping and the order.
	 * @return array<int, array> By post ID.
	 */
	protected function scan( array $answers = array() ): array {
		return array_column( $this->json( 'GET', 'adoption', $answers + array( 'per_page' => 100 ) ), null, 'postId' );
	}

	/**
	 * Adopts rows as a scan found them.
	 *
	 * @param array  $rows The rows.
	 * @param string $id   The adoption's ID.
	 * @return array<int, string> Each post's result, or its error.
	 */
	protected function adopt( array $rows, string $id = 'adoption-1' ): array {
		$rows = array_map( fn( $row ) => $row + array( 'makePost' => true ), array_values( $rows ) );

		return $this->results( $this->json( 'POST', "adoptions/$id", compact( 'rows' ) ) );
	}

	/**
	 * Undoes an adoption that fits in one request.
	 *
	 * @param string $id The adoption's ID.
	 * @return array<int, string> As for adopt().
	 */
	protected function undo( string $id = 'adoption-1' ): array {
		$page = $this->json( 'DELETE', "adoptions/$id" );
		$this->assertNull( $page['next'] );

		return $this->results( $page['outcomes'] );
	}

	/**
	 * Makes a request that must succeed.
	 *
	 * @param string $method HTTP method.
	 * @param string $route  A route below `flyleaf/v1`.
	 * @param array  $params Its parameters.
	 */
	protected function json( string $method, string $route, array $params = array() ): array {
		$response = $this->rest( $method, "flyleaf/v1/$route", $params );
		$json     = wp_json_encode( $response->get_data() );
		$this->assertSame( 200, $response->get_status(), $json );

		return json_decode( $json, true );
	}

	/**
	 * A post's stored book fields.
	 *
	 * @param int $id The post.
	 */
	protected function fields_of( int $id ): array {
		$values = array();
		foreach ( array_keys( \Flyleaf\Book\fields() ) as $name ) {
			$values[ $name ] = \Flyleaf\Book\get_field( $id, $name );
		}

		return array_filter( $values );
	}

	/**
	 * Shortens outcomes.
	 *
	 * @param array $outcomes As the routes give them.
	 */
	private function results( array $outcomes ): array {
		return array_map( fn( $outcome ) => $outcome['message'] ?? $outcome['result'], array_column( $outcomes, null, 'postId' ) );
	}
}
