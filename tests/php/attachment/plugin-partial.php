<?php
/**
 * A partial as a plugin would add it.
 *
 * @package Flyleaf
 */

?>
<!-- wp:paragraph --><p>Attachment <?php echo (int) $args['post_id']; ?></p><!-- /wp:paragraph -->
