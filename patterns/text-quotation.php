<?php
/**
 * Title: Quotation
 * Slug: flyleaf/text-quotation
 * Categories: flyleaf-writing, text
 * Description: A line from the book, set large, with its source.
 * Keywords: quote, epigraph, passage
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:quote {"className":"flyleaf-optional is-style-epigraph"} -->
<blockquote class="wp-block-quote flyleaf-optional is-style-epigraph">
	<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'The line you read twice, then read aloud to someone else.', 'flyleaf' ) ); ?>} -->
	<p></p>
	<!-- /wp:paragraph -->
</blockquote>
<!-- /wp:quote -->
