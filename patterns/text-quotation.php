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
<!-- wp:quote {"className":"is-style-epigraph"} -->
<blockquote class="wp-block-quote is-style-epigraph">
	<!-- wp:paragraph -->
	<p><?php esc_html_e( 'The line you read twice, then read aloud to someone else.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->
	<cite><?php esc_html_e( 'Chapter and page', 'flyleaf' ); ?></cite>
</blockquote>
<!-- /wp:quote -->
