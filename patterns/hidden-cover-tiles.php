<?php
/**
 * Title: Cover tiles
 * Slug: flyleaf/hidden-cover-tiles
 * Inserter: no
 *
 * @package Flyleaf
 */

// A template shares the Tile part. A post or a page gets a copy, so that its content still reads under another theme.
// An including pattern may also choose the tiles' width.
$flyleaf_tile_fields ??= array( 'author', 'excerpt' );
?>
<!-- wp:post-template {"className":"flyleaf-book-grid","style":{"spacing":{"blockGap":"var:preset|spacing|30"}},"layout":{"type":"grid","columnCount":null,"minimumColumnWidth":<?php echo wp_json_encode( $flyleaf_tile_width ?? '9.75rem' ); ?>}} -->
	<?php if ( $flyleaf_in_template ?? false ) : ?>
	<!-- wp:template-part {"slug":"tile"} /-->
	<?php else : ?>
		<?php require __DIR__ . '/hidden-tile.php'; ?>
	<?php endif; ?>
<!-- /wp:post-template -->
