<?php
/**
 * WordPress's in-memory state.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * Remembers globals and objects so that they can be put back.
 */
final class Snapshot {

	/**
	 * Values by the global's name.
	 *
	 * @var array<string, mixed>
	 */
	private array $globals = array();

	/**
	 * Each object with its properties.
	 *
	 * @var list<array{object, array<string, mixed>}>
	 */
	private array $objects = array();

	/**
	 * Takes the snapshot.
	 *
	 * @param string[] $globals Names of global variables.
	 * @param object[] $objects Objects, which are restored in place because hooks point at them.
	 */
	public function __construct( array $globals, array $objects ) {
		foreach ( $globals as $name ) {
			$this->globals[ $name ] = $GLOBALS[ $name ] ?? null;
		}
		foreach ( $objects as $object ) {
			$read            = fn() => get_object_vars( $this );
			$this->objects[] = array( $object, $read->call( $object ) );
		}
	}

	/**
	 * Puts everything back.
	 */
	public function restore(): void {
		foreach ( $this->globals as $name => $value ) {
			$GLOBALS[ $name ] = $value; // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's globals.
		}
		$write = function ( array $properties ): void {
			foreach ( $properties as $name => $value ) {
				$this->$name = $value;
			}
		};
		foreach ( $this->objects as list( $object, $properties ) ) {
			$write->call( $object, $properties );
		}
	}
}
