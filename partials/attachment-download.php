<?php
/**
 * The file's name with a download button. A partial that wants the file embedded too sets `$flyleaf_has_preview`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

$flyleaf_id   = (int) ( $args['post_id'] ?? 0 );
$flyleaf_url  = file_url( $flyleaf_id );
$flyleaf_name = file_name( $flyleaf_id );
?>
<!-- wp:file {"id":<?php echo (int) $flyleaf_id; ?>,"displayPreview":<?php echo empty( $flyleaf_has_preview ) ? 'false' : 'true'; ?>} -->
<div class="wp-block-file flyleaf-download">
	<?php if ( ! empty( $flyleaf_has_preview ) ) : ?>
	<object class="wp-block-file__embed" data="<?php echo esc_url( $flyleaf_url ); ?>" type="application/pdf" aria-label="<?php echo esc_attr( $flyleaf_name ); ?>"></object>
	<?php endif; ?>
	<a id="flyleaf-file-name" href="<?php echo esc_url( $flyleaf_url ); ?>"><?php echo esc_html( $flyleaf_name ); ?></a>
	<a href="<?php echo esc_url( $flyleaf_url ); ?>" class="wp-block-file__button wp-element-button" download aria-describedby="flyleaf-file-name"><?php esc_html_e( 'Download', 'flyleaf' ); ?></a>
</div>
<!-- /wp:file -->
