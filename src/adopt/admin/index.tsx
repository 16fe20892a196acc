/**
 * Adds "Find reviews in my posts" to the Library screen.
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
import { readParam, writeParam } from '../../library/url-params';
import { AdoptDialog } from './dialog';
import { settings } from './model';

function FindReviews() {
	const [ isOpen, setIsOpen ] = useState( readParam( 'adopt' ) === '1' );
	const title = __( 'Find reviews in my posts', 'flyleaf' );
	const button = {
		children: title,
		variant: 'secondary',
		onClick: () => setIsOpen( true ),
	} as const;

	function close() {
		setIsOpen( false );
		writeParam( 'adopt', null );
	}

	return (
		<>
			{ settings.hasPosts && (
				<>
					<HeaderButtons.Fill>
						<Button size="compact" { ...button } />
					</HeaderButtons.Fill>
					<EmptyStateButtons.Fill>
						<Button __next40pxDefaultSize { ...button } />
					</EmptyStateButtons.Fill>
				</>
			) }
			{ isOpen && <AdoptDialog title={ title } onClose={ close } /> }
		</>
	);
}

registerPlugin( 'flyleaf-adopt', { scope: PLUGIN_SCOPE, render: FindReviews } );
