import { store as blockEditorStore } from '@wordpress/block-editor';
import { Tip } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { MOST_PER_PAGE } from '../loop-settings';
import { isKnownPreset } from '../preset-control';
import {
	isHome,
	isInCard,
	postOf,
	type Loop,
	type Place,
	type Select,
} from './page-loops';

// Says where the preview cannot match the site.
export function PreviewNotes( {
	clientId,
	query,
	settings,
	place,
}: Loop & { place: Place } ) {
	const { inCard, seesTemplate } = useSelect(
		( select ) => ( {
			inCard: isInCard( select as Select, clientId ),
			seesTemplate:
				select( blockEditorStore ).getBlocksByName(
					'core/template-part'
				).length > 0,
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
	const lacksPost = ! postOf( place ) && ! inCard && ! isHome( place );

	const notes = [
		inherit &&
			! isHome( place ) &&
			__(
				'The preview shows recent posts. On the site, the address decides which.',
				'flyleaf'
			),
		inherit &&
			perPage > MOST_PER_PAGE &&
			__( 'The preview shows only part of so long a page.', 'flyleaf' ),
		! inherit &&
			lacksPost &&
			( isKnownPreset( preset ) || excludeDisplayed ) &&
			__(
				'The preview does not know which post is being viewed, so the site may show others.',
				'flyleaf'
			),
		excludeDisplayed &&
			( inCard || ! seesTemplate ) &&
			__(
				'The preview may repeat posts from loops elsewhere in the template.',
				'flyleaf'
			),
		( hideOnPaged || hideWhenEmpty ) &&
			__( 'The editor never hides this loop.', 'flyleaf' ),
	].filter( Boolean );

	return notes.length ? <Tip>{ notes.join( ' ' ) }</Tip> : null;
}
