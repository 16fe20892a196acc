/**
 * Keeps the CSS from stylesheet.php up to date in the canvas while the owner edits global styles.
 */
import apiFetch from '@wordpress/api-fetch';
import { useStyleOverride } from '@wordpress/block-editor';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { registerPlugin } from '@wordpress/plugins';
import { debouncedLoad } from '../../../shared/debounced-load';

const DELAY_MS = 100;

interface GlobalStyles {
	settings?: object;
	styles?: object;
}

function GlobalStylesPreview() {
	const [ css, setCss ] = useState( '' );
	const { settings, styles, hasEdits } = useSelect( ( select ) => {
		const core = select( coreStore );
		const id = core.__experimentalGetCurrentGlobalStylesId();
		const record = [ 'root', 'globalStyles', id ] as const;
		const edited = ( id && core.getEditedEntityRecord( ...record ) ) as
			GlobalStyles | undefined;
		return {
			settings: edited?.settings,
			styles: edited?.styles,
			hasEdits: !! id && core.hasEditsForEntityRecord( ...record ),
		};
	}, [] );

	// The editor came with the CSS for the saved styles. After the first edit, saving and undoing count too.
	const [ wasEdited, setWasEdited ] = useState( false );
	if ( hasEdits && ! wasEdited ) {
		setWasEdited( true );
	}

	useEffect( () => {
		if ( ! wasEdited ) {
			return;
		}
		return debouncedLoad(
			DELAY_MS,
			() =>
				apiFetch< { css: string } >( {
					path: '/flyleaf/v1/global-styles-preview',
					method: 'POST',
					data: { settings, styles },
				} ).catch( () => null ),
			( preview ) => preview && setCss( preview.css )
		);
	}, [ wasEdited, settings, styles ] );

	useStyleOverride( { id: 'flyleaf-global-styles', css } );
	return null;
}

registerPlugin( 'flyleaf-global-styles', { render: GlobalStylesPreview } );
