<?php
/**
 * Title: Newsletter
 * Slug: flyleaf/text-newsletter
 * Categories: flyleaf-writing
 * Description: A place for a newsletter plugin’s block or shortcode. Visitors see it once it has one.
 * Keywords: subscribe, sign up, email, form
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Newsletter', 'flyleaf' ) ); ?>},"className":"is-style-book-card flyleaf-newsletter","layout":{"type":"flex","flexWrap":"wrap"}} -->
<div class="wp-block-group is-style-book-card flyleaf-newsletter">
	<!-- wp:group {"className":"flyleaf-newsletter__intro","style":{"spacing":{"blockGap":"0.35rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group flyleaf-newsletter__intro">
		<!-- wp:heading -->
		<h2 class="wp-block-heading"><?php esc_html_e( 'New reviews, by email', 'flyleaf' ); ?></h2>
		<!-- /wp:heading -->

		<!-- wp:paragraph -->
		<p><?php esc_html_e( 'A letter now and then about what I have been reading.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Sign-up form', 'flyleaf' ) ); ?>},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'Type / to add your newsletter plugin’s block, or paste its shortcode. Until then, visitors do not see this box.', 'flyleaf' ) ); ?>} -->
		<p></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->
