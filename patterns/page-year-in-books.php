<?php
/**
 * Title: Year in books
 * Slug: flyleaf/page-year-in-books
 * Categories: flyleaf-pages
 * Block Types: core/post-content
 * Post Types: page
 * Description: This year’s figures and charts, its best books and its shelf. It keeps that year.
 * Keywords: statistics, wrap-up, annual
 * Viewport Width: 1280
 *
 * @package Flyleaf
 */

$flyleaf_shelf_size = 9;
$flyleaf_shelf_year = (int) wp_date( 'Y' );
?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Year in books', 'flyleaf' ) ); ?>},"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|40"}},"layout":{"type":"default"}} -->
<div class="wp-block-group alignwide">
	<!-- wp:paragraph {"style":{"typography":{"fontStyle":"italic","fontWeight":"400","lineHeight":"1.3"}},"textColor":"contrast-2","fontSize":"large"} -->
	<p class="has-contrast-2-color has-text-color has-large-font-size" style="font-style:italic;font-weight:400;line-height:1.3"><?php esc_html_e( 'What I read, how much of it there was, and what I would read again.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->

	<!-- wp:flyleaf/reading-statistics {"year":"<?php echo (int) $flyleaf_shelf_year; ?>"} /-->

	<!-- wp:columns {"style":{"spacing":{"blockGap":{"top":"0","left":"var:preset|spacing|40"},"margin":{"top":"0"}}}} -->
	<div class="wp-block-columns" style="margin-top:0">
		<!-- wp:column -->
		<div class="wp-block-column">
			<?php require __DIR__ . '/query-best-of-year.php'; ?>
		</div>
		<!-- /wp:column -->

		<!-- wp:column -->
		<div class="wp-block-column">
			<?php require __DIR__ . '/query-bookshelf.php'; ?>
		</div>
		<!-- /wp:column -->
	</div>
	<!-- /wp:columns -->
</div>
<!-- /wp:group -->
