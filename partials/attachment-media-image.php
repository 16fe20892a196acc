<?php
/**
 * An image: wide, but no larger than its own pixels or the screen.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use function Flyleaf\Shared\Text\plain_text;

$flyleaf_id    = (int) ( $args['post_id'] ?? 0 );
$flyleaf_size  = dimensions( $flyleaf_id );
$flyleaf_alt   = plain_text( (string) get_post_meta( $flyleaf_id, '_wp_attachment_image_alt', true ) );
$flyleaf_alt   = '' === $flyleaf_alt ? display_title( $flyleaf_id ) : $flyleaf_alt;
$flyleaf_block = array(
	'id'              => $flyleaf_id,
	'align'           => 'wide',
	'linkDestination' => 'none',
	'lightbox'        => array( 'enabled' => (bool) $flyleaf_size ),
);

// Browsers cannot show every type of image, such as a TIFF.
if ( ! $flyleaf_size && ! wp_attachment_is_image( $flyleaf_id ) && 'image/svg+xml' !== get_post_mime_type( $flyleaf_id ) ) {
	require __DIR__ . '/attachment-media.php';
	return;
}
?>
<!-- wp:image <?php echo wp_json_encode( $flyleaf_block ); ?> -->
<?php if ( $flyleaf_size && wp_get_attachment_image_src( $flyleaf_id, 'full' ) ) : ?>
<figure class="wp-block-image alignwide flyleaf-media" style="<?php echo esc_attr( size_style( $flyleaf_size ) ); ?>">
	<?php
	echo wp_get_attachment_image(
		$flyleaf_id,
		'full',
		false,
		array(
			'class'         => "wp-image-$flyleaf_id",
			'alt'           => $flyleaf_alt,
			'loading'       => false,
			'fetchpriority' => 'high',
		)
	);
	?>
<?php else : ?>
<figure class="wp-block-image flyleaf-media is-unmeasured">
	<img src="<?php echo esc_url( file_url( $flyleaf_id ) ); ?>" alt="<?php echo esc_attr( $flyleaf_alt ); ?>" fetchpriority="high">
<?php endif; ?>
	<?php echo wp_kses_post( caption_html( $flyleaf_id ) ); ?>
</figure>
<!-- /wp:image -->
