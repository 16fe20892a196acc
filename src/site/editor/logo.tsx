/**
 * Shows a logo at the width that logo.php gives it, in the canvas and in its control. Nothing is stored.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';

import { getAttachments } from '../../book/editor/attachment';
import { hasClass } from '../../book/editor/card-blocks';
import type { BlockEditProps, Select } from '../../book/editor/edited-post';
import type { WithBlockEdit } from '../../shared/wrap-block-edit';

const SIZE = 48;
const LARGE_SIZE = 72;
const MAX_RATIO = 5;

export function LogoEdit( {
	BlockEdit,
	...props
}: WithBlockEdit< BlockEditProps > ) {
	const { attributes, clientId } = props;
	const width = useSelect(
		( select ) => {
			if ( ! isFitted( select, { attributes, clientId } ) ) {
				return attributes.width;
			}
			const size = hasClass( attributes, 'flyleaf-logo--large' )
				? LARGE_SIZE
				: SIZE;
			return Math.max(
				1,
				Math.floor( size * Math.min( logoRatio( select ), MAX_RATIO ) )
			);
		},
		[ attributes, clientId ]
	);

	return <BlockEdit { ...props } attributes={ { ...attributes, width } } />;
}

// Ours until the owner resizes it, or one in a header saved under 1.0.
function isFitted(
	select: Select,
	{ attributes, clientId }: Pick< BlockEditProps, 'attributes' | 'clientId' >
) {
	if ( hasClass( attributes, 'flyleaf-logo' ) ) {
		return ! attributes.width;
	}

	const { getBlockParents, getBlockAttributes } = select( blockEditorStore );
	return (
		attributes.width === SIZE &&
		getBlockParents( clientId ).some( ( id ) =>
			hasClass( getBlockAttributes( id ) ?? {}, 'is-style-masthead' )
		)
	);
}

function logoRatio( select: Select ) {
	const { getEntityRecord, getEntityRecordEdits } = select( coreStore );
	// Unlike the settings, the site's index is open to every editor.
	const { site_logo: id } = {
		...getEntityRecord< object >( 'root', '__unstableBase' ),
		...getEntityRecordEdits( 'root', 'site', undefined as never ),
	} as { site_logo?: number };
	const { width, height } =
		getAttachments( select, id )?.[ 0 ]?.media_details ?? {};

	return width && height ? width / height : 1;
}
