/**
 * One control for the size of a Default loop: WordPress's own where it applies, or else the loop's.
 */
import { TextControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { MAX_PREVIEW_POSTS, parsePerPage } from './attributes';
import { getPageLoops, type Select } from './preview/page-loops';

interface Props {
	value?: number;
	/** The Reading setting. */
	fallback?: number;
	onChange: ( value?: number ) => void;
}

// The own number of each Default loop, in a template where core shows the Reading setting.
function sizesBesideSetting( select: Select ) {
	const { getCurrentPostType, getEditedPostAttribute } =
		select( editorStore );
	const showsSetting =
		getCurrentPostType() === 'wp_template' &&
		[ 'home', 'index' ].includes( getEditedPostAttribute( 'slug' ) );

	return ( showsSetting ? getPageLoops( select ) : [] )
		.filter( ( { query } ) => query.inherit )
		.map( ( { settings } ) => parsePerPage( settings.perPage ) );
}

export function PerPageControl( { value, fallback, onChange }: Props ) {
	const isOnlyLoop = useSelect(
		( select ) => sizesBesideSetting( select as Select ).length === 1,
		[]
	);
	// The field stays while its number is being retyped.
	const [ hadValue ] = useState( !! value );

	if ( isOnlyLoop && ! value && ! hadValue ) {
		return (
			<p>
				{ __(
					'To show more or fewer posts, change “Posts per page” in the Template tab.',
					'flyleaf'
				) }
			</p>
		);
	}

	return (
		<TextControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			type="number"
			min={ 1 }
			max={ MAX_PREVIEW_POSTS }
			label={ __( 'Posts per page', 'flyleaf' ) }
			help={ __(
				'Leave empty to follow the Reading settings. Loops that each have a number split the page between them.',
				'flyleaf'
			) }
			placeholder={ String( fallback ?? '' ) }
			value={ value ?? '' }
			onChange={ ( text ) =>
				onChange(
					parsePerPage(
						Math.min( Number( text ), MAX_PREVIEW_POSTS )
					)
				)
			}
		/>
	);
}

// Hides core's row while it would change nothing here. It has no slot, and no class of its own.
export function HideUnusedSetting() {
	const isUnused = useSelect( ( select ) => {
		const sizes = sizesBesideSetting( select as Select );
		return sizes.length > 0 && sizes.every( Boolean );
	}, [] );
	// eslint-disable-next-line @wordpress/i18n-text-domain -- Core's own string.
	const label = CSS.escape( __( 'Change posts per page' ) );

	return isUnused ? (
		<style>{ `.editor-post-panel__row:has([aria-label="${ label }"]){display:none}` }</style>
	) : null;
}
