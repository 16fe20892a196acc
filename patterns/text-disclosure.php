<?php
/**
 * Title: Free copy disclosure
 * Slug: flyleaf/text-disclosure
 * Categories: flyleaf-writing, text
 * Description: A note for a review of a book that you did not pay for.
 * Keywords: ARC, review copy, gifted
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Disclosure', 'flyleaf' ) ); ?>},"className":"is-style-tinted","style":{"spacing":{"blockGap":"0.35rem","padding":{"top":"1.25rem","right":"1.25rem","bottom":"1.25rem","left":"1.25rem"}}},"layout":{"type":"default"}} -->
<div class="wp-block-group is-style-tinted" style="padding-top:1.25rem;padding-right:1.25rem;padding-bottom:1.25rem;padding-left:1.25rem">
	<!-- wp:paragraph {"className":"is-style-eyebrow"} -->
	<p class="is-style-eyebrow"><?php esc_html_e( 'Disclosure', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"fontSize":"small","fontFamily":"interface"} -->
	<p class="has-interface-font-family has-small-font-size"><?php esc_html_e( 'This copy was sent to me free of charge. I was not paid for the review, and nobody saw it before you did.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->
</div>
<!-- /wp:group -->
