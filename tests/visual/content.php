<?php
/**
 * Adds a real blog's kinds of post to the visual tests' site.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once dirname( __DIR__ ) . '/fixtures/real-content.php';

Flyleaf\Tests\Real_Content\add();
