<?php
/**
 * Gives the demo an attachment of each kind.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

use RuntimeException;

/**
 * Adds the attachments, and turns their pages on.
 *
 * @param int $review The post that they belong to.
 */
function add_attachments( int $review ): void {
	update_option( 'wp_attachment_pages_enabled', '1' );

	$picture = add_attachment( $review, 'a-full-shelf.jpg', encode( draw_shelf( 1600 ), 'imagejpeg' ), 'A full shelf', 'Sixteen books, and room for no more.' );
	update_post_meta( $picture, '_wp_attachment_image_alt', 'A drawing of sixteen books standing on a wooden shelf.' );

	set_post_thumbnail( add_attachment( $review, 'closing-time.wav', chimes(), 'Closing time at the library', 'Eight chimes, and no speech.' ), $picture );
	set_post_thumbnail( add_attachment( $review, 'filling-the-shelf.webm', shelf_video(), 'Filling the shelf', 'Books appear one by one on an empty shelf. There is no sound.' ), $picture );
	add_attachment( $review, 'reading-guide.pdf', guide_pdf(), 'Reading guide', 'Four questions for a book group.' );
	add_attachment( $review, 'reading-notes.txt', implode( "\n", GUIDE ), 'Reading notes', 'The same questions, as plain text.' );
}

/**
 * Gives a review a wide featured image, which shows above its card and not as its cover.
 *
 * @param int $review The review.
 */
function add_banner( int $review ): void {
	$banner = add_attachment( $review, 'half-a-shelf.jpg', encode( draw_shelf( 1240, 9 ), 'imagejpeg' ), 'Half a shelf', 'Nine books, and room for more.' );
	update_post_meta( $banner, '_wp_attachment_image_alt', 'A drawing of nine books standing on a wooden shelf.' );
	set_post_thumbnail( $review, $banner );
}

/**
 * Adds a file to the media library.
 *
 * @param int    $post_id The post that it belongs to.
 * @param string $name    The file's name.
 * @param string $bytes   Its content.
 * @param string $title   Its title.
 * @param string $caption Its caption.
 * @phpstan-param non-empty-string $name
 * @throws RuntimeException When WordPress refuses the file.
 */
function add_attachment( int $post_id, string $name, string $bytes, string $title, string $caption ): int {
	require_once ABSPATH . 'wp-admin/includes/admin.php';

	$upload = wp_upload_bits( $name, null, $bytes );
	if ( ! isset( $upload['file'], $upload['type'] ) ) {
		throw new RuntimeException( esc_html( "Could not add $name: {$upload['error']}" ) );
	}

	$details = array(
		'post_author'    => (int) get_post_field( 'post_author', $post_id ),
		'post_name'      => pathinfo( $name, PATHINFO_FILENAME ),
		'post_title'     => $title,
		'post_excerpt'   => $caption,
		'post_content'   => 'A sample file, generated for the Flyleaf demo.',
		'post_mime_type' => (string) $upload['type'],
	);

	$id = wp_insert_attachment( $details, $upload['file'], $post_id );
	wp_update_attachment_metadata( $id, wp_generate_attachment_metadata( $id, $upload['file'] ) );

	return $id;
}
