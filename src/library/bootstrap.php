<?php
/**
 * The Library: the screen that manages reviews, with import, export and ISBN look-up.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library;

// Requires: the screen.

// Requires: import and export.

// Requires: spoilers.

// Requires: look-up.

// The screen.

// Import and export.

// Spoilers.

// Look-up.
