<?php
/**
 * Title: Social links
 * Slug: flyleaf/hidden-social-links
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:social-links {"iconColorValue":"currentColor","size":"has-small-icon-size","className":"is-style-logos-only flyleaf-social-links","style":{"spacing":{"blockGap":{"top":"0.75rem","left":"0.875rem"}}}} -->
<ul class="wp-block-social-links has-small-icon-size has-icon-color is-style-logos-only flyleaf-social-links">
	<!-- wp:social-link {"service":"goodreads"} /-->

	<!-- wp:social-link {"service":"instagram"} /-->

	<!-- wp:social-link {"service":"bluesky"} /-->
</ul>
<!-- /wp:social-links -->
