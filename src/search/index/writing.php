<?php
/**
 * Brings the entries of some posts up to date. It can be killed at any line and run again.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

/**
 * Writes the difference between the entries that some posts had and those they have now.
 *
 * A post's record always includes every entry that lists the post, so no stale entry is left behind.
 *
 * @param int[]            $ids        At least one post.
 * @param callable(): void $renew_lock From the runner.
 */
function write_posts( array $ids, callable $renew_lock ): void {
	$entries = entries_of( $ids );
	$records = read_records( $ids );
	$before  = array();
	$added   = array();
	$removed = array();

	foreach ( $ids as $id ) {
		$old          = $records[ $id ]['entries'] ?? array();
		$is_committed = $records[ $id ]['is_committed'] ?? true;
		$new          = $entries[ $id ] ?? array();

		// After an interrupted batch the post is taken out of all its entries first, so that none lists it twice.
		$added[ $id ]   = $is_committed ? subtract( $new, $old ) : $new;
		$removed[ $id ] = $is_committed ? subtract( $old, $new ) : $old;
		if ( $added[ $id ] || $removed[ $id ] || ! $is_committed ) {
			$before[ $id ] = array_merge_recursive( $new, subtract( $old, $new ) );
		}
	}
	if ( ! $before ) {
		return;
	}

	$renew_lock();
	save_records( $before, false );
	foreach ( $removed as $id => $kinds ) {
		remove_entries( $id, $kinds );
	}
	add_entries( $added );

	$renew_lock();
	save_records( array_intersect_key( $entries, $before ), true );
	$gone = array_keys( array_diff_key( $before, $entries ) );
	if ( $gone ) {
		execute( "DELETE FROM {table} WHERE kind = 'post' AND term = '' AND part IN ( " . placeholders( $gone, '%d' ) . ' )', $gone );
	}
}

/**
 * Reads each post's record: the entries that list it.
 *
 * @param int[] $ids At least one post.
 * @return array<int, array{entries: array<string, string[]>, is_committed: bool}>
 */
function read_records( array $ids ): array {
	$rows = select( "SELECT part, value FROM {table} WHERE kind = 'post' AND term = '' AND part IN ( " . placeholders( $ids, '%d' ) . ' )', $ids );

	$records = array();
	foreach ( $rows as $row ) {
		$record                      = json_decode( $row->value, true );
		$records[ (int) $row->part ] = array(
			'entries'      => array_map( fn( string $terms ) => explode( ' ', $terms ), $record['entries'] ),
			'is_committed' => (bool) $record['is_committed'],
		);
	}

	return $records;
}

/**
 * Saves each post's record.
 *
 * @param array<int, array<string, string[]>> $posts        Terms, by post id and kind.
 * @param bool                                $is_committed False while some of them may not be written yet.
 */
function save_records( array $posts, bool $is_committed ): void {
	$rows = array();
	foreach ( $posts as $id => $kinds ) {
		$entries = array_map( fn( array $terms ) => implode( ' ', $terms ), $kinds );
		$rows[]  = array( 'post', '', $id, (string) wp_json_encode( compact( 'entries', 'is_committed' ) ) );
	}

	// Records are long, and MySQL limits a statement's size.
	foreach ( array_chunk( $rows, 20 ) as $chunk ) {
		upsert( $chunk );
	}
}

/**
 * Appends posts to entries.
 *
 * @param array<int, array<string, string[]>> $posts Terms, by post id and kind.
 */
function add_entries( array $posts ): void {
	// A batch has too many entries to hold each as an array.
	$lists = array();
	foreach ( $posts as $id => $kinds ) {
		foreach ( $kinds as $kind => $terms ) {
			$part = partition_of( $id, $kind );
			foreach ( $terms as $term ) {
				$key           = "$kind $term $part";
				$lists[ $key ] = ( $lists[ $key ] ?? '' ) . " $id,";
			}
		}
	}

	// In the table's own order, each of its pages is visited once.
	ksort( $lists, SORT_STRING );
	foreach ( array_chunk( array_keys( $lists ), 400 ) as $keys ) {
		upsert( array_map( fn( string $key ) => array( ...explode( ' ', $key ), $lists[ $key ] ), $keys ), true );
	}
}

/**
 * Takes a post out of entries, and deletes those that this empties.
 *
 * @param array<string, string[]> $kinds Terms, by kind.
 */
function remove_entries( int $id, array $kinds ): void {
	foreach ( $kinds as $kind => $all_terms ) {
		foreach ( array_chunk( $all_terms, 1000 ) as $terms ) {
			$rows   = 'kind = %s AND part = %d AND term IN ( ' . placeholders( $terms ) . ' )';
			$values = array( $kind, partition_of( $id, $kind ), ...$terms );
			execute( "UPDATE {table} SET value = REPLACE( value, %s, '' ) WHERE $rows", array( " $id,", ...$values ) );
			execute( "DELETE FROM {table} WHERE $rows AND value = ''", $values );
		}
	}
}

/**
 * Returns the `part` that a post is listed in. A save rewrites hundreds of `text` rows, so those are kept short.
 */
function partition_of( int $id, string $kind ): int {
	return intdiv( $id, 'text' === $kind ? 1024 : 4096 );
}

/**
 * Returns the entries of the first set that are not in the second.
 *
 * @param array<string, string[]> $these Terms, by kind.
 * @param array<string, string[]> $those Terms, by kind.
 * @return array<string, string[]>
 */
function subtract( array $these, array $those ): array {
	foreach ( array_intersect_key( $those, $these ) as $kind => $terms ) {
		$these[ $kind ] = array_values( array_diff( $these[ $kind ], $terms ) );
	}

	return array_filter( $these );
}
