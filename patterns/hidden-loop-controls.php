<?php
/**
 * Title: Search for a loop
 * Slug: flyleaf/hidden-loop-controls
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Search the reviews', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Search by title, author, series or ISBN', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"buttonPosition":"no-button"} /-->
