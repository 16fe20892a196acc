<?php
/**
 * Title: Spoiler
 * Slug: flyleaf/text-spoiler
 * Categories: flyleaf-writing, text
 * Description: Text that stays folded until a reader opens it, and is kept out of excerpts.
 * Keywords: ending, hide, warning
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:details {"className":"flyleaf-spoiler flyleaf-optional"} -->
<details class="wp-block-details flyleaf-spoiler flyleaf-optional"><summary><?php esc_html_e( 'Spoilers: the ending', 'flyleaf' ); ?></summary>
	<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'Write about the ending here', 'flyleaf' ) ); ?>} -->
	<p></p>
	<!-- /wp:paragraph -->
</details>
<!-- /wp:details -->
