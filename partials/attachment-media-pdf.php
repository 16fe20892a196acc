<?php
/**
 * A PDF, shown in the page where the browser can do that.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

$flyleaf_has_preview = true;

require __DIR__ . '/attachment-media.php';
