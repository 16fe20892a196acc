/**
 * Says which blocks make a loop reload the page. See class-scripts.php.
 */
import apiFetch from '@wordpress/api-fetch';
import {
	InspectorControls,
	store as blockEditorStore,
} from '@wordpress/block-editor';
import { getBlockType, serialize } from '@wordpress/blocks';
import { Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect, useState } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { __, sprintf } from '@wordpress/i18n';
import type { ComponentType } from 'react';

import { debouncedLoad } from '../../shared/debounced-load';

/** Debounces typing in a shortcode. */
const DELAY = 500;
/** The route's limit. */
const MAX_BLOCKS = 50;

/** The block types that do not declare `clientNavigation`, and Custom HTML, which cannot know. */
const untrusted = new Set( [ 'core/html' ] );

interface BlockSettings {
	supports?: { interactivity?: boolean | { clientNavigation?: boolean } };
}

interface Props {
	name: string;
	clientId: string;
	isSelected: boolean;
}

export function registerScriptChecks() {
	addFilter( 'blocks.registerBlockType', 'flyleaf/scripts', allowInLiveLoop );
	addFilter( 'editor.BlockEdit', 'flyleaf/scripts', withScriptNotice );
}

// Otherwise core turns on a loop's "Reload full page" for good. The server decides for each page instead.
function allowInLiveLoop(
	settings: BlockSettings,
	name: string,
	deprecation: object | null
) {
	const { interactivity = false } = settings.supports ?? {};
	if (
		deprecation ||
		interactivity === true ||
		( interactivity && interactivity.clientNavigation )
	) {
		return settings;
	}

	untrusted.add( name );
	return {
		...settings,
		supports: {
			...settings.supports,
			interactivity: {
				...( interactivity || {} ),
				clientNavigation: true,
			},
		},
	};
}

function mayNeedScript( {
	name,
	attributes,
}: {
	name: string;
	attributes: Record< string, unknown >;
} ) {
	return (
		untrusted.has( name ) || String( attributes.content ).includes( '[' )
	);
}

const withScriptNotice =
	( BlockEdit: ComponentType< Props > ) => ( props: Props ) => (
		<>
			{ props.isSelected && <ScriptNotice { ...props } /> }
			<BlockEdit { ...props } />
		</>
	);

// On such a block in a live loop or the Tile part, on the blocks around it, and on the loop's search box.
function ScriptNotice( { name, clientId }: Props ) {
	const scope = useSelect(
		( select ) => {
			const { getBlockAttributes, getBlockParents } =
				select( blockEditorStore );
			const loop = [ ...getBlockParents( clientId ), clientId ].find(
				( id ) => getBlockAttributes( id )?.enhancedPagination
			);

			if ( name === 'core/search' ) {
				return loop;
			}
			const edited = String( select( editorStore ).getCurrentPostId() );
			return loop || edited.endsWith( '//tile' ) ? clientId : undefined;
		},
		[ name, clientId ]
	);
	const title = useScriptedBlock( scope );

	return title ? (
		<InspectorControls>
			<Notice status="warning" isDismissible={ false }>
				{ sprintf(
					/* translators: %s: A block's name, such as Shortcode. */
					__(
						'The %s block needs a script that runs when the page loads. So a list that has it reloads the page, and searches when visitors press Enter.',
						'flyleaf'
					),
					title
				) }
			</Notice>
		</InspectorControls>
	) : null;
}

// The title of the first block that needs a script: the given one, or any inside it.
function useScriptedBlock( clientId?: string ): string | undefined {
	const [ title, setTitle ] = useState< string >();
	// Serialised, so that other edits cause no request.
	const json = useSelect(
		( select ) => {
			const { getBlock, getClientIdsOfDescendants } =
				select( blockEditorStore );
			const ids = clientId
				? [ clientId, ...getClientIdsOfDescendants( clientId ) ]
				: [];

			return JSON.stringify(
				ids
					.flatMap( ( id ) => getBlock( id ) ?? [] )
					.filter( mayNeedScript )
					.slice( 0, MAX_BLOCKS )
					.map( ( block ) => [ block.name, serialize( block ) ] )
			);
		},
		[ clientId ]
	);

	useEffect( () => {
		const blocks: [ string, string ][] = JSON.parse( json );
		if ( ! blocks.length ) {
			return setTitle( undefined );
		}

		const load = () =>
			apiFetch< { index: number | null } >( {
				path: '/flyleaf/v1/needs-script',
				method: 'POST',
				data: { blocks: blocks.map( ( [ , markup ] ) => markup ) },
			} ).catch( () => ( { index: null } ) );

		return debouncedLoad( DELAY, load, ( { index } ) => {
			const [ name ] = blocks[ index ?? -1 ] ?? [];
			setTitle( name && ( getBlockType( name )?.title ?? name ) );
		} );
	}, [ json ] );

	return title;
}
