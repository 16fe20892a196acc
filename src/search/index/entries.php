<?php
/**
 * Builds the index entries for posts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Book\Field;
use Flyleaf\Search\Criteria;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Book\Blocks\searchable_text;
use function Flyleaf\Book\is_uncategorized;
use function Flyleaf\Book\searchable_meta_keys;
use function Flyleaf\Search\Text\joined_terms;
use function Flyleaf\Search\Text\numbered_terms;
use function Flyleaf\Search\Text\terms;
use function Flyleaf\Search\Text\title_key;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\listed_types_sql;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\Text\is_unspaced;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Prefixes up to this long get entries of their own, such as `th*`, as they would span too many words.
 */
const SHORT_PREFIX = 2;

/**
 * The entries of some posts. They bypass the object cache, which may be stale and would only grow.
 *
 * @param int[] $ids At least one post.
 * @return array<int, array<string, string[]>> Encoded terms, by post id and kind. Unpublished posts are absent.
 * @throws Database_Error If anything could not be read, such as a synced pattern.
 */
function entries_of( array $ids ): array {
	$entries = array();
	foreach ( check_queries( fn() => read_texts( $ids ) ) as $id => $texts ) {
		$entries[ $id ] = array_map( fn( array $lines ) => word_entries( implode( "\n", $lines ) ), array_intersect_key( $texts, WEIGHTS ) ) + array(
			'joined'   => array_map( word_entry( ... ), array_merge( ...array_map( joined_terms( ... ), array_merge( $texts['title'], $texts['name'] ?? array() ) ) ) ),
			'exact'    => array_map( fn( string $title ) => key_entry( title_key( $title ) ), $texts['title'] ),
			'numbered' => array_map( key_entry( ... ), numbered_terms( $texts['series'][0] ?? '', $texts['series_position'][0] ?? '' ) ),
		);
	}

	return array_map( fn( array $kinds ) => array_filter( array_map( fn( array $terms ) => array_values( array_unique( $terms ) ), $kinds ) ), $entries );
}

/**
 * Reads the public text of some posts. For a protected post, that is only its title and terms.
 *
 * @param int[] $ids At least one post.
 * @return array<int, array<string, string[]>> Plain text, by post id and then by kind or field.
 */
function read_texts( array $ids ): array {
	global $wpdb;

	$published = published_sql( $ids ) . ' AND ' . listed_types_sql();
	$texts     = array();

	$columns = 'ID, post_title, post_excerpt, post_content, post_password';
	$posts   = select( "SELECT $columns FROM $wpdb->posts WHERE $published" );
	if ( preg_grep( '/"ref"/', array_column( $posts, 'post_content' ) ) ) {
		forget_synced_patterns();
	}

	foreach ( $posts as $post ) {
		$texts[ (int) $post->ID ] = array(
			'title' => array( plain_text( $post->post_title ) ),
			'text'  => '' === $post->post_password ? array( plain_text( $post->post_excerpt ), searchable_text( $post->post_content ) ) : array(),
		);
	}

	$searchable = searchable_meta_keys();
	$keys       = array( ...$searchable, Field::META_PREFIX . 'series_position' );
	$meta       = "SELECT ID, meta_key, meta_value FROM $wpdb->posts JOIN $wpdb->postmeta ON post_id = ID WHERE $published AND post_password = '' AND meta_key IN ( " . placeholders( $keys ) . ' )';
	foreach ( select( $meta, $keys ) as $row ) {
		$kinds = match ( substr( $row->meta_key, strlen( Field::META_PREFIX ) ) ) {
			'title'           => array( 'title' ),
			'series'          => array( 'name', 'series' ),
			'series_position' => in_array( $row->meta_key, $searchable, true ) ? array( 'name', 'series_position' ) : array( 'series_position' ),
			default           => array( 'name' ),
		};
		foreach ( $kinds as $kind ) {
			$texts[ (int) $row->ID ][ $kind ][] = (string) $row->meta_value;
		}
	}

	$terms = "SELECT ID, name, taxonomy FROM $wpdb->posts JOIN $wpdb->term_relationships link ON object_id = ID
		JOIN $wpdb->term_taxonomy taxon ON taxon.term_taxonomy_id = link.term_taxonomy_id JOIN $wpdb->terms term ON term.term_id = taxon.term_id
		WHERE $published AND taxonomy IN ( " . placeholders( Criteria::TAXONOMIES ) . ' )';
	foreach ( select( $terms, Criteria::TAXONOMIES ) as $row ) {
		if ( ! is_uncategorized( $row ) ) {
			$texts[ (int) $row->ID ]['term'][] = plain_text( $row->name );
		}
	}

	// A post published between these statements is in the queue again.
	return array_filter( $texts, fn( array $kinds ) => isset( $kinds['text'] ) );
}

/**
 * Drops the synced patterns from the object cache. Another request may have changed one since this one read it.
 */
function forget_synced_patterns(): void {
	global $wpdb;

	$patterns = select( "SELECT ID FROM $wpdb->posts WHERE post_type = 'wp_block'" );
	wp_cache_delete_multiple( array_map( 'intval', array_column( $patterns, 'ID' ) ), 'posts' );
}

/**
 * The entries for the words of some text, and for their short prefixes.
 *
 * @param string $text Plain text.
 * @return string[]
 */
function word_entries( string $text ): array {
	$entries = array();
	foreach ( terms( $text ) as $term ) {
		$entries[ word_entry( $term ) ] = true;
		for ( $length = is_unspaced( $term ) ? 0 : SHORT_PREFIX; $length > 0; $length-- ) {
			$entries[ rawurlencode( mb_substr( $term, 0, $length ) ) . '*' ] = true;
		}
	}

	return array_map( 'strval', array_keys( $entries ) );
}

/**
 * The entry for one term. An overlong one is cut, so that its prefixes still find it.
 */
function word_entry( string $term ): string {
	return substr( rawurlencode( $term ), 0, MAX_TERM_LENGTH );
}

/**
 * The entry for a key that only matches whole, such as a title's.
 */
function key_entry( string $key ): string {
	return rawurlencode( shorten( $key ) );
}
