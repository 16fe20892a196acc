<?php
/**
 * Title: Header
 * Slug: flyleaf/hidden-header
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"layout":{"type":"constrained"}} -->
<div class="wp-block-group">
	<!-- wp:group {"align":"wide","className":"is-style-masthead","layout":{"type":"flex","flexWrap":"nowrap","justifyContent":"space-between"}} -->
	<div class="wp-block-group alignwide is-style-masthead">
		<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0.125rem","left":"1rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
		<div class="wp-block-group">
			<!-- wp:site-logo {"width":48} /-->

			<!-- wp:site-title {"level":0} /-->

			<!-- wp:site-tagline /-->
		</div>
		<!-- /wp:group -->

		<!-- wp:group {"style":{"spacing":{"blockGap":"clamp(0.25rem, 2.5vw - 0.25rem, 1.75rem)"}},"layout":{"type":"flex","flexWrap":"nowrap"}} -->
		<div class="wp-block-group">
			<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Search the site', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Find a book', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"buttonPosition":"no-button","flyleafSuggest":true,"className":"is-style-compact"} /-->

			<!-- wp:navigation {"overlayBackgroundColor":"base","overlayTextColor":"contrast","layout":{"type":"flex","justifyContent":"right"}} /-->
		</div>
		<!-- /wp:group -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->
