/**
 * Adds Import and Export to the Library screen.
 */
import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';

import {
	EmptyStateButtons,
	HeaderButtons,
	PLUGIN_SCOPE,
} from '../../library/extensions';
import { settings } from '../../library/settings';
import { readParam, writeParam } from '../../library/url-params';
import { ImportDialog } from './dialog';

declare global {
	interface Window {
		flyleafExportUrl?: string;
	}
}

function ImportAndExport() {
	const { createPosts } = settings.capabilities;
	const [ isOpen, setIsOpen ] = useState(
		createPosts && readParam( 'import' ) === '1'
	);
	const open = () => setIsOpen( true );

	function close() {
		setIsOpen( false );
		writeParam( 'import', null );
	}

	return (
		<>
			<HeaderButtons.Fill>
				{ createPosts && (
					<Button size="compact" variant="secondary" onClick={ open }>
						{ __( 'Import', 'flyleaf' ) }
					</Button>
				) }
				<Button
					size="compact"
					variant="secondary"
					href={ window.flyleafExportUrl }
				>
					{ __( 'Export', 'flyleaf' ) }
				</Button>
			</HeaderButtons.Fill>
			{ createPosts && (
				<EmptyStateButtons.Fill>
					<Button
						__next40pxDefaultSize
						variant="primary"
						onClick={ open }
					>
						{ __( 'Import reviews', 'flyleaf' ) }
					</Button>
				</EmptyStateButtons.Fill>
			) }
			{ isOpen && <ImportDialog onClose={ close } /> }
		</>
	);
}

registerPlugin( 'flyleaf-import', {
	scope: PLUGIN_SCOPE,
	render: ImportAndExport,
} );
