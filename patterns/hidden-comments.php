<?php
/**
 * Title: Comments
 * Slug: flyleaf/hidden-comments
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:comments -->
<div class="wp-block-comments">
	<!-- wp:heading {"className":"is-style-eyebrow"} -->
	<h2 class="wp-block-heading is-style-eyebrow"><?php esc_html_e( 'Comments', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:comments-title {"showPostTitle":false,"level":3} /-->

	<!-- wp:comment-template -->
		<!-- wp:group {"style":{"spacing":{"blockGap":"0.5rem","padding":{"bottom":"1.75rem"}}},"layout":{"type":"default"}} -->
		<div class="wp-block-group" style="padding-bottom:1.75rem">
			<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0","left":"0.75rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
			<div class="wp-block-group">
				<!-- wp:avatar {"size":32} /-->

				<!-- wp:comment-author-name /-->

				<!-- wp:comment-date /-->

				<!-- wp:comment-edit-link /-->
			</div>
			<!-- /wp:group -->

			<!-- wp:comment-content /-->

			<!-- wp:comment-reply-link /-->
		</div>
		<!-- /wp:group -->
	<!-- /wp:comment-template -->

	<!-- wp:comments-pagination {"layout":{"type":"flex","justifyContent":"space-between"}} -->
		<!-- wp:comments-pagination-previous /-->

		<!-- wp:comments-pagination-next /-->
	<!-- /wp:comments-pagination -->

	<!-- wp:post-comments-form /-->
</div>
<!-- /wp:comments -->
