<?php
/**
 * Title: Index
 * Slug: flyleaf/page-index
 * Categories: flyleaf-pages
 * Block Types: core/post-content
 * Post Types: page
 * Description: Every review from A to Z.
 * Keywords: archive, alphabetical, titles
 * Viewport Width: 1280
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Index', 'flyleaf' ) ); ?>},"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|30"}},"layout":{"type":"default"}} -->
<div class="wp-block-group alignwide">
	<!-- wp:paragraph {"style":{"typography":{"fontStyle":"italic","fontWeight":"400","lineHeight":"1.3"}},"textColor":"contrast-2","fontSize":"large"} -->
	<p class="has-contrast-2-color has-text-color has-large-font-size" style="font-style:italic;font-weight:400;line-height:1.3"><?php esc_html_e( 'Every book reviewed here, from A to Z.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->

	<!-- wp:flyleaf/review-index /-->
</div>
<!-- /wp:group -->
