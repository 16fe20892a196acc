<?php
/**
 * Video in the browser's own player.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

$flyleaf_id     = (int) ( $args['post_id'] ?? 0 );
$flyleaf_size   = dimensions( $flyleaf_id );
$flyleaf_poster = get_the_post_thumbnail_url( $flyleaf_id, 'large' );
?>
<!-- wp:video {"id":<?php echo (int) $flyleaf_id; ?>,"align":"wide"} -->
<figure class="wp-block-video flyleaf-media <?php echo $flyleaf_size ? 'alignwide' : ''; ?>" style="<?php echo esc_attr( $flyleaf_size ? size_style( $flyleaf_size ) : '' ); ?>">
	<video
		controls
		playsinline
		preload="metadata"
		src="<?php echo esc_url( file_url( $flyleaf_id ) ); ?>"
		aria-label="<?php echo esc_attr( display_title( $flyleaf_id ) ); ?>"
		<?php if ( $flyleaf_poster ) : ?>
		poster="<?php echo esc_url( $flyleaf_poster ); ?>"
		<?php endif; ?>
	></video>
	<?php echo wp_kses_post( caption_html( $flyleaf_id ) ); ?>
</figure>
<!-- /wp:video -->

<?php
require __DIR__ . '/attachment-download.php';
