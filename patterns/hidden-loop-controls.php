<?php
/**
 * Title: Search and filters for a loop
 * Slug: flyleaf/hidden-loop-controls
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Search the reviews', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Search by title, author, series or ISBN', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"buttonPosition":"no-button"} /-->

<!-- wp:group {"style":{"spacing":{"blockGap":"0.375rem","margin":{"top":"0.75rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
<div class="wp-block-group" style="margin-top:0.75rem">
	<!-- wp:flyleaf/rating-filter /-->

	<!-- wp:flyleaf/term-filter /-->

	<!-- wp:flyleaf/term-filter {"taxonomy":"post_tag"} /-->

	<!-- wp:flyleaf/sort /-->

	<!-- wp:flyleaf/active-filters /-->
</div>
<!-- /wp:group -->
