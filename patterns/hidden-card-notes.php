<?php
/**
 * Title: Disclosure and content warnings
 * Slug: flyleaf/hidden-card-notes
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"source"}}}},"style":{"typography":{"fontStyle":"italic","fontWeight":"400"}},"fontSize":"small"} -->
<p class="has-small-font-size" style="font-style:italic;font-weight:400"></p>
<!-- /wp:paragraph -->

<!-- wp:details {"className":"flyleaf-book-field","style":{"spacing":{"blockGap":"0.25rem"}},"fontSize":"small","fontFamily":"interface"} -->
<details class="wp-block-details flyleaf-book-field has-interface-font-family has-small-font-size"><summary><?php esc_html_e( 'Content warnings', 'flyleaf' ); ?></summary>
	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"content_warnings"}}}}} -->
	<p></p>
	<!-- /wp:paragraph -->
</details>
<!-- /wp:details -->
