<?php
/**
 * The template of a fragment.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant\Fragment;

// phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- Rendered blocks, as in core's template-canvas.php.
echo document();
