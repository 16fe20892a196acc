<?php
/**
 * Title: Author box
 * Slug: flyleaf/text-author-box
 * Categories: flyleaf-writing
 * Description: The picture, name and biography of the post’s author. Visitors see it once the author’s profile has a biography.
 * Keywords: bio, reviewer, avatar, profile
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Author box', 'flyleaf' ) ); ?>},"className":"is-style-tinted flyleaf-author-box","layout":{"type":"flex","flexWrap":"wrap","verticalAlignment":"top"}} -->
<div class="wp-block-group is-style-tinted flyleaf-author-box">
	<!-- wp:avatar {"size":64} /-->

	<!-- wp:group {"style":{"spacing":{"blockGap":"0.35rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"className":"is-style-eyebrow"} -->
		<p class="is-style-eyebrow"><?php esc_html_e( 'Written by', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:post-author-name {"isLink":true,"style":{"typography":{"lineHeight":"1.2"}},"fontSize":"large","fontFamily":"heading"} /-->

		<!-- wp:post-author-biography {"style":{"typography":{"fontSize":"1.0625rem"}}} /-->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->
