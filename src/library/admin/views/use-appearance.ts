/**
 * The layout, its columns and the page size, saved per user.
 */
import { useDispatch, useSelect } from '@wordpress/data';
import type { View, ViewGrid, ViewTable } from '@wordpress/dataviews/wp';
import { useMemo } from '@wordpress/element';
import { store as preferencesStore } from '@wordpress/preferences';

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
	const stored: Partial< Appearance > | undefined = useSelect(
		( select ) =>
			select( preferencesStore ).get( 'flyleaf', 'libraryAppearance' ),
		[]
	);
	const { set } = useDispatch( preferencesStore );
	const appearance = useMemo(
		() => ( { ...DEFAULTS, ...stored } ),
		[ stored ]
	);

	function saveAppearance( {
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
		};
		// Saving sends a request, and most calls only change the search or the page.
		if ( JSON.stringify( next ) !== JSON.stringify( appearance ) ) {
			set( 'flyleaf', 'libraryAppearance', next );
		}
	}

	return [ appearance, saveAppearance ] as const;
}
