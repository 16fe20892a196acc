<?php
/**
 * Title: Book details
 * Slug: flyleaf/card-details
 * Categories: flyleaf-cards
 * Description: The facts of the edition, one to a line. A line with nothing to say is left out.
 * Keywords: book, edition, publisher, ISBN
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

$flyleaf_rows = array(
	'author'        => __( 'Author', 'flyleaf' ),
	'contributors'  => __( 'Contributors', 'flyleaf' ),
	'narrator'      => __( 'Narrator', 'flyleaf' ),
	'series'        => __( 'Series', 'flyleaf' ),
	'year'          => __( 'First published', 'flyleaf' ),
	'publisher'     => __( 'Publisher', 'flyleaf' ),
	'format'        => _x( 'Format', 'of a book', 'flyleaf' ),
	'length'        => _x( 'Length', 'of a book', 'flyleaf' ),
	'duration'      => _x( 'Duration', 'of an audiobook', 'flyleaf' ),
	'isbn'          => __( 'ISBN', 'flyleaf' ),
	'status'        => __( 'Reading status', 'flyleaf' ),
	'finished'      => __( 'Finished', 'flyleaf' ),
	'earlier_reads' => __( 'Earlier reads', 'flyleaf' ),
);

// An including pattern may choose some of them.
$flyleaf_rows = isset( $flyleaf_row_names ) ? wp_array_slice_assoc( $flyleaf_rows, $flyleaf_row_names ) : $flyleaf_rows;
?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Book details', 'flyleaf' ) ); ?>},"className":"is-style-ruled-rows","style":{"spacing":{"blockGap":"0"}},"layout":{"type":"default"}} -->
<div class="wp-block-group is-style-ruled-rows">
	<?php foreach ( $flyleaf_rows as $flyleaf_key => $flyleaf_label ) : ?>
	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php echo esc_html( $flyleaf_label ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":<?php echo wp_json_encode( $flyleaf_key ); ?>}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->
	<?php endforeach; ?>
</div>
<!-- /wp:group -->
