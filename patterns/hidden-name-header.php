<?php
/**
 * Title: Heading of an author or a series
 * Slug: flyleaf/hidden-name-header
 * Inserter: no
 *
 * @package Flyleaf
 */

// The including pattern sets `$flyleaf_eyebrow`.
?>
<!-- wp:group {"style":{"spacing":{"blockGap":"0.5rem"}},"layout":{"type":"constrained","justifyContent":"left"}} -->
<div class="wp-block-group">
	<!-- wp:paragraph {"className":"is-style-eyebrow"} -->
	<p class="is-style-eyebrow"><?php echo esc_html( $flyleaf_eyebrow ?? __( 'Books', 'flyleaf' ) ); ?></p>
	<!-- /wp:paragraph -->

	<!-- wp:query-title {"type":"archive","showPrefix":false} /-->

	<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0","left":"1.25rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/archive","args":{"key":"books"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/archive","args":{"key":"rating"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:term-description {"style":{"spacing":{"margin":{"top":"1rem"}}},"textColor":"contrast-2"} /-->
</div>
<!-- /wp:group -->
