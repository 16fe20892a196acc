<?php
/**
 * Title: Book review
 * Slug: flyleaf/post-review
 * Categories: flyleaf-book-reviews
 * Block Types: core/post-content
 * Post Types: post
 * Description: The outline of a review: an opening, a quotation, a spoiler and a verdict.
 * Keywords: starter, outline, new
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'What is the book about, and why did you pick it up?', 'flyleaf' ) ); ?>} -->
<p></p>
<!-- /wp:paragraph -->

<?php require __DIR__ . '/text-quotation.php'; ?>

<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'What worked, and what did not?', 'flyleaf' ) ); ?>} -->
<p></p>
<!-- /wp:paragraph -->

<?php
require __DIR__ . '/text-spoiler.php';
require __DIR__ . '/text-verdict.php';
require __DIR__ . '/card-get-this-book.php';
?>
