<?php
/**
 * When books were read.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Query;

use function Flyleaf\Query\Presets\recently_finished;

/**
 * The rule, and the order that follows from it.
 */
final class Dates_Read_Test extends Test_Case {

	/**
	 * Any mix of fields and marks gives the same books, in the order of their latest dates.
	 */
	public function test_the_latest_dates_follow_the_rule(): void {
		$dice = new Dice( 1851 );
		$day  = fn() => sprintf( '20%02d-%02d-%02d', $dice->between( 1, 20 ), $dice->between( 1, 12 ), $dice->between( 1, 28 ) );

		$latest = array();
		foreach ( range( 1, 80 ) as $number ) {
			$meta = array(
				'flyleaf_book_author'        => "Author $number",
				'flyleaf_book_rating'        => 3,
				'flyleaf_book_status'        => array( 'reading', 'to-read', 'did-not-finish' )[ $dice->between( 0, 2 ) ],
				'flyleaf_book_finished'      => $day(),
				'flyleaf_book_earlier_reads' => $day() . ',' . $day(),
				'_flyleaf_import'            => 'one',
				'_flyleaf_hand_written'      => 1,
			);
			$meta = array_filter( $meta, fn() => 0 === $dice->between( 0, 2 ) );
			$date = $day();
			$id   = $this->create_post(
				array(
					'post_date'  => "$date 10:00:00",
					'meta_input' => $meta,
				)
			);

			$is_undated = isset( $meta['_flyleaf_import'] ) && ! isset( $meta['_flyleaf_hand_written'] );
			$is_read    = preg_grep( '/^flyleaf_book/', array_keys( $meta ) ) && ! isset( $meta['flyleaf_book_status'] );
			$own        = $is_read ? $meta['flyleaf_book_finished'] ?? ( $is_undated ? '' : $date ) : '';

			$latest[ $id ] = max( $own, ...explode( ',', $meta['flyleaf_book_earlier_reads'] ?? '' ) );
		}

		$latest = array_filter( $latest );
		$listed = ( new WP_Query( recently_finished( wp_parse_args( 'fields=ids&posts_per_page=-1' ) ) ) )->posts;
		$dates  = array_map( fn( $id ) => $latest[ $id ] ?? null, $listed );
		rsort( $latest );

		$this->assertGreaterThan( 30, count( $listed ) );
		$this->assertLessThan( 70, count( $listed ) );
		$this->assertSame( $latest, $dates );
	}
}
