<?php
/**
 * Title: Header search
 * Slug: flyleaf/hidden-header-search
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Search the site', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Find a book', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"buttonPosition":"no-button","flyleafSuggest":true,"className":"is-style-compact"} /-->
