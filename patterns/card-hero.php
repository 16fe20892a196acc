<?php
/**
 * Title: Hero book card
 * Slug: flyleaf/card-hero
 * Categories: flyleaf-cards
 * Description: A large cover above the title, set like a title page. It takes the place of the full card.
 * Keywords: book, review, cover, large
 * Viewport Width: 1000
 *
 * @package Flyleaf
 */

/* translators: %s: The name of an audiobook's narrator. */
$flyleaf_narrated = __( 'Narrated by %s', 'flyleaf' );
?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Hero book card', 'flyleaf' ) ); ?>},"align":"wide","className":"flyleaf-book-card is-style-tinted","style":{"spacing":{"blockGap":"0.5rem","padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40"}}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group alignwide flyleaf-book-card is-style-tinted" style="padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40)">
	<!-- wp:group {"layout":{"type":"constrained","contentSize":"14rem"}} -->
	<div class="wp-block-group">
		<!-- wp:post-featured-image {"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->
	</div>
	<!-- /wp:group -->

	<!-- wp:paragraph {"align":"center","metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"series"}}}},"className":"is-style-eyebrow","style":{"spacing":{"margin":{"top":"2rem"}}}} -->
	<p class="has-text-align-center is-style-eyebrow" style="margin-top:2rem"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"align":"center","metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"title"}}}},"style":{"spacing":{"margin":{"top":"1.25rem"}},"typography":{"lineHeight":"1.1"}},"fontSize":"x-large","fontFamily":"heading"} -->
	<p class="has-text-align-center has-heading-font-family has-x-large-font-size" style="margin-top:1.25rem;line-height:1.1"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"align":"center","metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"style":{"typography":{"fontStyle":"italic","fontWeight":"400"}}} -->
	<p class="has-text-align-center" style="font-style:italic;font-weight:400"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"align":"center","metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}}} -->
	<p class="has-text-align-center"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"align":"center","metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"status"}}}},"className":"is-style-eyebrow"} -->
	<p class="has-text-align-center is-style-eyebrow"></p>
	<!-- /wp:paragraph -->

	<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0","left":"1rem"}}},"layout":{"type":"flex","flexWrap":"wrap","justifyContent":"center"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"publisher"}}}},"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"year"}}}},"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"format"}}}},"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"length"}}}},"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"duration"}}}},"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"narrator","format":<?php echo wp_json_encode( $flyleaf_narrated ); ?>}}}},"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"className":"flyleaf-book-card__notes","style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group flyleaf-book-card__notes">
		<?php require __DIR__ . '/hidden-card-notes.php'; ?>
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->
