<?php
/**
 * Any other file: its name and a download button. The details that follow give its type and size.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use function Flyleaf\Shared\Text\plain_text;

$flyleaf_id      = (int) ( $args['post_id'] ?? 0 );
$flyleaf_caption = plain_text( (string) wp_get_attachment_caption( $flyleaf_id ) );

require __DIR__ . '/attachment-download.php';
?>
<?php if ( '' !== $flyleaf_caption ) : ?>
<!-- wp:paragraph -->
<p><?php echo esc_html( $flyleaf_caption ); ?></p>
<!-- /wp:paragraph -->
<?php endif; ?>
