<?php
/**
 * Turns books.json and posts.json into posts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

use RuntimeException;

/**
 * Adds whichever demo posts the site lacks, and changes none that it has.
 *
 * @throws RuntimeException When the site has no `admin` user.
 */
function seed(): void {
	$admin = get_user_by( 'login', 'admin' );
	if ( ! $admin ) {
		throw new RuntimeException( 'The demo content needs a user named "admin".' );
	}

	$missing = array_filter(
		array_merge( read_entries( 'books.json' ), read_entries( 'posts.json' ) ),
		static fn ( array $entry ): bool => ! find_post( $entry['slug'], $entry['type'] ?? 'post' )
	);
	if ( ! $missing ) {
		return;
	}

	remove_default_content();
	update_option( 'blogname', 'Flyleaf' );
	update_option( 'blogdescription', 'Old books, freshly read' );

	foreach ( $missing as $entry ) {
		add_entry( $entry, $admin->ID );
	}
	if ( in_array( 'pride-and-prejudice', array_column( $missing, 'slug' ), true ) ) {
		add_attachments( find_post( 'pride-and-prejudice', 'post' ) );
	}
	if ( in_array( 'treasure-island', array_column( $missing, 'slug' ), true ) ) {
		add_banner( find_post( 'treasure-island', 'post' ) );
	}
}

/**
 * The entries in one of this folder's JSON files.
 *
 * @param string $file The file's name.
 * @return array<int, array<string, mixed>>
 * @throws RuntimeException When the file is not valid JSON.
 */
function read_entries( string $file ): array {
	$entries = wp_json_file_decode( __DIR__ . "/$file", array( 'associative' => true ) );
	if ( ! is_array( $entries ) ) {
		throw new RuntimeException( esc_html( "Could not read $file." ) );
	}
	return $entries;
}

/**
 * The ID of the post with a slug, or 0.
 *
 * @param string $slug The slug.
 * @param string $type The post type.
 */
function find_post( string $slug, string $type ): int {
	// Given a string instead of an array, WordPress would match attachments too.
	return get_page_by_path( $slug, OBJECT, array( $type ) )->ID ?? 0;
}

/**
 * Removes the post, comment and page that WordPress installs.
 */
function remove_default_content(): void {
	foreach ( array_filter( array( find_post( 'hello-world', 'post' ), find_post( 'sample-page', 'page' ) ) ) as $id ) {
		wp_delete_post( $id, true );
	}
}

/**
 * Saves one entry, published unless it says otherwise.
 *
 * @param array<string, mixed> $entry     The entry.
 * @param int                  $author_id The user it belongs to.
 * @throws RuntimeException When WordPress refuses the post.
 */
function add_entry( array $entry, int $author_id ): void {
	$meta = array();
	foreach ( $entry['book'] ?? array() as $field => $value ) {
		$meta[ "flyleaf_book_$field" ] = $value;
	}

	$id = wp_insert_post(
		wp_slash(
			array(
				'post_type'    => $entry['type'] ?? 'post',
				'post_status'  => $entry['status'] ?? 'publish',
				'post_author'  => $author_id,
				'post_name'    => $entry['slug'],
				'post_title'   => $entry['title'],
				'post_date'    => $entry['date'],
				'post_excerpt' => $entry['excerpt'] ?? '',
				'post_content' => entry_content( $entry ),
				'meta_input'   => $meta,
			)
		),
		true
	);
	if ( is_wp_error( $id ) ) {
		throw new RuntimeException( esc_html( "Could not add {$entry['slug']}: {$id->get_error_message()}" ) );
	}

	if ( isset( $entry['genre'] ) ) {
		wp_set_object_terms( $id, $entry['genre'], 'category' );
	}
	if ( isset( $entry['shelves'] ) ) {
		wp_set_post_tags( $id, $entry['shelves'] );
	}
}

/**
 * An entry's blocks: its paragraphs, any quotation after the first, any pattern or list, and a label that says it is a sample.
 *
 * @param array<string, mixed> $entry The entry.
 */
function entry_content( array $entry ): string {
	$blocks = array_map( __NAMESPACE__ . '\paragraph', $entry['paragraphs'] ?? array() );

	if ( isset( $entry['quote'] ) ) {
		$source = $entry['book']['author'] . ', ' . ( $entry['book']['title'] ?? $entry['title'] );
		array_splice( $blocks, 1, 0, quote( $entry['quote'], $source ) );
	}

	if ( isset( $entry['pattern'] ) ) {
		$markup   = pattern( $entry['pattern'], $entry['inserted'] ?? $entry['date'] );
		$blocks[] = isset( $entry['goal'] ) ? str_replace( 'reading-statistics {', "reading-statistics {\"goal\":{$entry['goal']},", $markup ) : $markup;
	}
	if ( isset( $entry['ranking'] ) ) {
		$blocks[] = book_list( 'post-top-ten', $entry['ranking'], 'card-compact' );
	}
	if ( isset( $entry['covers'] ) ) {
		$blocks[] = paragraph( $entry['covers']['introduction'] );
		$blocks[] = book_list( 'list-cover-row', $entry['covers']['books'], 'card-cover' );
	}
	foreach ( $entry['readingLists'] ?? array() as $status => $heading ) {
		$blocks[] = reading_list( $status, $heading );
	}

	$label = small_print(
		isset( $entry['book'] ) ? 'A sample review, written for the Flyleaf demo.' : 'Sample text, written for the Flyleaf demo.'
	);

	$blocks[] = empty( $entry['wide'] ) ? $label : wide( $label );

	return implode( "\n\n", $blocks );
}
