import { store as blockEditorStore } from '@wordpress/block-editor';
import { Tip } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { MAX_PREVIEW_POSTS } from '../attributes';
import { isKnownPreset } from '../preset-control';
import { contextPostId, isHome, isInPostTemplate } from './page-loops';
import type { Loop, LoopContext, Select } from './page-loops';

type Props = { loop: Loop; context: LoopContext };

// Explains how the preview may differ from the site.
export function PreviewNotes( {
	loop: { clientId, query, settings },
	context,
}: Props ) {
	const { isNested, showsTemplate } = useSelect(
		( select ) => ( {
			isNested: isInPostTemplate( select as Select, clientId ),
			// A loop's tile may be a part too.
			showsTemplate: select( blockEditorStore )
				.getBlocksByName( 'core/template-part' )
				.some( ( id ) => ! isInPostTemplate( select as Select, id ) ),
		} ),
		[ clientId ]
	);
	const { inherit, preset } = query;
	const {
		excludeDisplayed,
		hideOnPaged,
		hideWhenEmpty,
		perPage = 0,
	} = settings;
	const lacksPost =
		! contextPostId( context ) && ! isNested && ! isHome( context );

	const notes = [
		inherit &&
			! isHome( context ) &&
			__(
				'The preview shows sample posts. On the site, the address decides which.',
				'flyleaf'
			),
		inherit &&
			perPage > MAX_PREVIEW_POSTS &&
			__( 'The preview shows only part of so long a page.', 'flyleaf' ),
		! inherit &&
			lacksPost &&
			( isKnownPreset( preset ) || excludeDisplayed ) &&
			__(
				'The preview shows sample posts. On the site, the post being viewed decides which.',
				'flyleaf'
			),
		excludeDisplayed &&
			( isNested || ! showsTemplate ) &&
			__(
				'The preview may repeat posts from loops elsewhere in the template.',
				'flyleaf'
			),
		( hideOnPaged || hideWhenEmpty ) &&
			__( 'The editor never hides this loop.', 'flyleaf' ),
	].filter( Boolean );

	return notes.length ? <Tip>{ notes.join( ' ' ) }</Tip> : null;
}
