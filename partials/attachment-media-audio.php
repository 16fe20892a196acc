<?php
/**
 * Audio in the browser's own player, below its cover art.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

$flyleaf_id  = (int) ( $args['post_id'] ?? 0 );
$flyleaf_art = (int) get_post_thumbnail_id( $flyleaf_id );
?>
<?php if ( $flyleaf_art && ! is_file_missing( $flyleaf_art ) ) : ?>
<!-- wp:image -->
<figure class="wp-block-image flyleaf-media-art"><?php echo wp_get_attachment_image( $flyleaf_art, 'medium_large' ); ?></figure>
<!-- /wp:image -->
<?php endif; ?>

<!-- wp:audio {"id":<?php echo (int) $flyleaf_id; ?>} -->
<figure class="wp-block-audio flyleaf-media">
	<audio controls preload="metadata" src="<?php echo esc_url( file_url( $flyleaf_id ) ); ?>" aria-label="<?php echo esc_attr( display_title( $flyleaf_id ) ); ?>"></audio>
	<?php echo wp_kses_post( caption_html( $flyleaf_id ) ); ?>
</figure>
<!-- /wp:audio -->

<?php
require __DIR__ . '/attachment-download.php';
