<?php
/**
 * Stands in for a file that is gone.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

?>
<!-- wp:paragraph -->
<p><?php esc_html_e( 'This file is no longer available.', 'flyleaf' ); ?></p>
<!-- /wp:paragraph -->
