<?php
/**
 * Title: Feed link
 * Slug: flyleaf/hidden-feed-link
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:paragraph {"fontSize":"small","fontFamily":"interface"} -->
<p class="has-interface-font-family has-small-font-size"><a href="<?php echo esc_url( get_feed_link() ); ?>"><?php esc_html_e( 'Follow by RSS', 'flyleaf' ); ?></a></p>
<!-- /wp:paragraph -->
