<?php
/**
 * Case without mbstring.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Shared\Text\lower_case;
use function Flyleaf\Shared\Text\upper_case;

/**
 * Case without mbstring.
 */
class Letter_Case_Test extends Test_Case {

	/**
	 * Every letter of the alphabets in use today. Stored keys were made with mbstring, so the two must agree.
	 */
	public function test_it_agrees_with_mbstring(): void {
		$points  = array( ...range( 0x20, 0x556 ), ...range( 0x1E00, 0x1FFF ) );
		$letters = array_diff( array_map( 'mb_chr', $points ), array( 'İ' ) );
		$this->assertSame( array_map( 'mb_strtolower', $letters ), array_map( lower_case( ... ), $letters ) );

		$this->assertSame( 'ABCÞΩЖЇԱ', upper_case( 'abcþωжїա' ) );
	}

	/**
	 * In a PHP that lacks the extension's functions.
	 */
	public function test_without_the_extension(): void {
		$script  = 'define( "SHORTINIT", true ); require $argv[1] . "wp-load.php"; require $argv[2] . "/src/shared/load.php";'
			. 'require ABSPATH . WPINC . "/kses.php"; echo Flyleaf\Shared\Text\fold( "Толстой ΟΜΗΡΟΣ Čapek" );';
		$command = array( PHP_BINARY, '-d', 'disable_functions=mb_strtolower,mb_strtoupper,mb_convert_case', '-r', $script, ABSPATH, get_stylesheet_directory() );

		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- Only another process can lack a function.
		$this->assertSame( 'толстои ομηροσ capek', shell_exec( implode( ' ', array_map( 'escapeshellarg', $command ) ) ) );
	}
}
