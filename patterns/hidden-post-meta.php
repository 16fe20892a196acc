<?php
/**
 * Title: Date and byline
 * Slug: flyleaf/hidden-post-meta
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0","left":"1rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
<div class="wp-block-group">
	<!-- wp:post-author-name {"isLink":true} /-->

	<!-- wp:post-date /-->
</div>
<!-- /wp:group -->
