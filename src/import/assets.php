<?php
/**
 * Adds Import and Export to the Library screen.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use function Flyleaf\Import\Export\export_url;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

/**
 * Loads the buttons and the dialog.
 */
function enqueue_import_dialog(): void {
	enqueue_script( 'import/admin', array( 'flyleafExportUrl' => export_url() ) );
	enqueue_style( 'import/admin/import.css' );
}
