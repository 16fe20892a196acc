<?php
/**
 * The details that have a value.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

$flyleaf_id      = (int) ( $args['post_id'] ?? 0 );
$flyleaf_details = details( $flyleaf_id );
if ( ! $flyleaf_details ) {
	return;
}
?>
<!-- wp:html -->
<dl class="flyleaf-details">
	<?php foreach ( $flyleaf_details as $flyleaf_label => $flyleaf_detail ) : ?>
	<div><dt><?php echo esc_html( $flyleaf_label ); ?></dt><dd><?php echo esc_html( $flyleaf_detail ); ?></dd></div>
	<?php endforeach; ?>
</dl>
<!-- /wp:html -->
