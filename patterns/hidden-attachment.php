<?php
/**
 * Title: Attachment
 * Slug: flyleaf/hidden-attachment
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"var:preset|spacing|30","margin":{"top":"0"},"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="margin-top:0;padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40)">
	<!-- wp:post-title {"level":1,"fontSize":"x-large"} /-->

	<!-- wp:post-content {"metadata":{"name":<?php echo wp_json_encode( __( 'Media and description', 'flyleaf' ) ); ?>},"align":"full","layout":{"type":"constrained"}} /-->
</main>
<!-- /wp:group -->
