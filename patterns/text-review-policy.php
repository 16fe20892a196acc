<?php
/**
 * Title: Review policy
 * Slug: flyleaf/text-review-policy
 * Categories: flyleaf-writing, about
 * Description: What you accept and what you promise, with a disclosure about free copies.
 * Keywords: disclosure, ARC, publishers, requests
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Review policy', 'flyleaf' ) ); ?>},"style":{"spacing":{"blockGap":"1.25rem"}},"layout":{"type":"default"}} -->
<div class="wp-block-group">
	<!-- wp:heading {"className":"is-style-section"} -->
	<h2 class="wp-block-heading is-style-section"><?php esc_html_e( 'Review policy', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:group {"style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:heading {"level":3,"style":{"typography":{"fontWeight":"600"}},"fontSize":"small","fontFamily":"interface"} -->
		<h3 class="wp-block-heading has-interface-font-family has-small-font-size" style="font-weight:600"><?php esc_html_e( 'What I accept', 'flyleaf' ); ?></h3>
		<!-- /wp:heading -->

		<!-- wp:paragraph -->
		<p><?php esc_html_e( 'Fiction and non-fiction, in print or as an e-book. Please send a short description before you send the book.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:heading {"level":3,"style":{"typography":{"fontWeight":"600"}},"fontSize":"small","fontFamily":"interface"} -->
		<h3 class="wp-block-heading has-interface-font-family has-small-font-size" style="font-weight:600"><?php esc_html_e( 'What I promise', 'flyleaf' ); ?></h3>
		<!-- /wp:heading -->

		<!-- wp:paragraph -->
		<p><?php esc_html_e( 'I finish every book that I rate, and I say what I think. Accepting a copy is no promise of a review, or of a kind one.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"className":"is-style-tinted","style":{"spacing":{"blockGap":"0.35rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group is-style-tinted">
		<!-- wp:heading {"level":3,"className":"is-style-eyebrow"} -->
		<h3 class="wp-block-heading is-style-eyebrow"><?php esc_html_e( 'Free copies', 'flyleaf' ); ?></h3>
		<!-- /wp:heading -->

		<!-- wp:paragraph -->
		<p><?php esc_html_e( 'Publishers and authors sometimes send me a book free of charge. When they do, the review says so. I take no payment for reviews, and a free copy earns no higher rating.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->
