/**
 * The layout, its columns and the page size, saved per user.
 */
import type { View, ViewGrid, ViewTable } from '@wordpress/dataviews/wp';
import { useRef, useState } from '@wordpress/element';

import { saveAppearance } from '../../actions/views';
import { settings } from '../../settings';

interface Appearance {
	type: 'table' | 'grid';
	perPage: number;
	table: Omit< ViewTable, 'type' >;
	grid: Omit< ViewGrid, 'type' >;
}

const DEFAULTS: Appearance = {
	type: 'table',
	perPage: 20,
	table: {
		fields: [ 'author', 'rating', 'status', 'post.status', 'post.date' ],
		showMedia: true,
		layout: { aspectRatio: '2/3' },
	},
	grid: {
		fields: [ 'author', 'rating' ],
		showMedia: true,
		layout: {
			aspectRatio: '2/3',
			// Two covers fit side by side on a phone.
			previewSize: window.innerWidth < 600 ? 120 : 170,
		},
	},
};

export function useAppearance() {
	const [ appearance, setAppearance ] = useState( {
		...DEFAULTS,
		...settings.appearance,
	} );
	const latestRef = useRef< object >( undefined );
	const queueRef = useRef< Promise< unknown > >( Promise.resolve() );

	// One request at a time, and only for the latest value, as a slider gives many.
	function save( next: Appearance ) {
		latestRef.current = next;
		queueRef.current = queueRef.current.then(
			async () => latestRef.current === next && saveAppearance( next )
		);
	}

	function changeAppearance( {
		type,
		perPage,
		fields,
		showMedia,
		layout,
	}: View ) {
		const next = {
			...appearance,
			type,
			perPage,
			[ type ]: { fields, showMedia, layout },
		} as Appearance;
		// Saving sends a request, and most calls only change the search or the page.
		if ( JSON.stringify( next ) !== JSON.stringify( appearance ) ) {
			setAppearance( next );
			save( next );
		}
	}

	return [ appearance, changeAppearance ] as const;
}
