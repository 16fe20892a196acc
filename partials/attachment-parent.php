<?php
/**
 * The post that an attachment belongs to, and its neighbours there. Blocks here are bound to that post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use function Flyleaf\Book\is_review;

$flyleaf_id         = (int) ( $args['post_id'] ?? 0 );
$flyleaf_parent     = (int) wp_get_post_parent_id( $flyleaf_id );
$flyleaf_neighbours = neighbours( $flyleaf_id );
$flyleaf_labels     = array(
	'prev' => __( 'Previous', 'flyleaf' ),
	'next' => __( 'Next', 'flyleaf' ),
);
?>
<!-- wp:group {"className":"flyleaf-media-parent","layout":{"type":"flex","flexWrap":"nowrap"}} -->
<div class="wp-block-group flyleaf-media-parent">
	<?php if ( is_review( $flyleaf_parent ) ) : ?>
	<!-- wp:post-featured-image {"aspectRatio":"2/3","sizeSlug":"medium","className":"is-style-book-cover"} /-->
	<?php endif; ?>

	<!-- wp:group {"style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph -->
		<p><a href="<?php echo esc_url( (string) get_permalink( $flyleaf_parent ) ); ?>"><?php echo esc_html( sprintf( /* translators: %s: A post's title. */ __( 'Back to “%s”', 'flyleaf' ), display_title( $flyleaf_parent ) ) ); ?></a></p>
		<!-- /wp:paragraph -->

		<?php foreach ( array( 'title', 'author', 'rating' ) as $flyleaf_field ) : ?>
		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"<?php echo esc_attr( $flyleaf_field ); ?>","fallback":""}}}}} -->
		<p class="has-small-font-size has-interface-font-family"></p>
		<!-- /wp:paragraph -->
		<?php endforeach; ?>
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

<?php if ( $flyleaf_neighbours ) : ?>
<!-- wp:html -->
<nav class="flyleaf-media-neighbours" aria-label="<?php esc_attr_e( 'More media from this post', 'flyleaf' ); ?>">
	<?php foreach ( $flyleaf_neighbours as $flyleaf_rel => $flyleaf_neighbour ) : ?>
	<a rel="<?php echo esc_attr( $flyleaf_rel ); ?>" href="<?php echo esc_url( get_attachment_link( $flyleaf_neighbour ) ); ?>"><small><?php echo esc_html( $flyleaf_labels[ $flyleaf_rel ] ); ?></small> <span><?php echo esc_html( display_title( $flyleaf_neighbour ) ); ?></span></a>
	<?php endforeach; ?>
</nav>
<!-- /wp:html -->
<?php endif; ?>
