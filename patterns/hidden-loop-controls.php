<?php
/**
 * Title: Search and filters for a loop
 * Slug: flyleaf/hidden-loop-controls
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:columns {"className":"flyleaf-if-posts","style":{"spacing":{"blockGap":{"top":"0.25rem","left":"1.5rem"}}}} -->
<div class="wp-block-columns flyleaf-if-posts">
	<!-- wp:column {"width":"35%"} -->
	<div class="wp-block-column" style="flex-basis:35%">
		<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Search the reviews', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Title, author, series or ISBN', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"buttonPosition":"no-button"} /-->
	</div>
	<!-- /wp:column -->

	<!-- wp:column -->
	<div class="wp-block-column">
		<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0.3125rem","left":"0.375rem"},"padding":{"top":"0.375rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
		<div class="wp-block-group" style="padding-top:0.375rem">
			<!-- wp:flyleaf/rating-filter /-->

			<!-- wp:flyleaf/term-filter /-->

			<!-- wp:flyleaf/term-filter {"taxonomy":"post_tag"} /-->

			<!-- wp:flyleaf/status-filter /-->

			<!-- wp:flyleaf/sort /-->

			<!-- wp:flyleaf/active-filters /-->
		</div>
		<!-- /wp:group -->
	</div>
	<!-- /wp:column -->
</div>
<!-- /wp:columns -->
