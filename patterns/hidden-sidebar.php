<?php
/**
 * Title: Sidebar
 * Slug: flyleaf/hidden-sidebar
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Search the reviews', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Find a book', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"flyleafSuggest":true} /-->

<!-- wp:flyleaf/reading-list {"limit":4,"style":{"spacing":{"margin":{"top":"2rem","bottom":"2rem"}}}} -->
<!-- wp:heading {"className":"is-style-eyebrow"} -->
<h2 class="wp-block-heading is-style-eyebrow"><?php esc_html_e( 'Currently reading', 'flyleaf' ); ?></h2>
<!-- /wp:heading -->
<!-- /wp:flyleaf/reading-list -->

<!-- wp:heading {"className":"is-style-eyebrow"} -->
<h2 class="wp-block-heading is-style-eyebrow"><?php esc_html_e( 'Latest', 'flyleaf' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:latest-posts {"style":{"spacing":{"margin":{"top":"0.75rem","bottom":"2rem"}}},"fontSize":"small","fontFamily":"interface"} /-->

<!-- wp:group {"className":"flyleaf-optional","layout":{"type":"default"}} -->
<div class="wp-block-group flyleaf-optional">
	<!-- wp:heading {"className":"is-style-eyebrow"} -->
	<h2 class="wp-block-heading is-style-eyebrow"><?php esc_html_e( 'Genres', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:categories {"style":{"spacing":{"margin":{"top":"0.75rem"}},"typography":{"lineHeight":"2"}},"fontSize":"small","fontFamily":"interface"} /-->
</div>
<!-- /wp:group -->
