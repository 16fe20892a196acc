<?php
/**
 * Shown when the file is missing.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

?>
<!-- wp:paragraph -->
<p><?php esc_html_e( 'This file is no longer available.', 'flyleaf' ); ?></p>
<!-- /wp:paragraph -->
