/**
 * Saved views. They live in core's preferences store, which persists to user meta.
 */
import { dispatch, select } from '@wordpress/data';
import type { View } from '@wordpress/dataviews/wp';
import { __ } from '@wordpress/i18n';
import { store as preferencesStore } from '@wordpress/preferences';

import { defineAction } from './define';

/** Which reviews a view lists, and in what order. */
export type Criteria = Required< Pick< View, 'search' | 'filters' | 'sort' > >;

export interface NamedView {
	id: string;
	label: string;
	criteria: Criteria;
}

const NO_VIEWS: NamedView[] = [];

export function getSavedViews( selectStore = select ): NamedView[] {
	const views = selectStore( preferencesStore ).get(
		'flyleaf',
		'libraryViews'
	);
	return Array.isArray( views ) ? views : NO_VIEWS;
}

function setSavedViews( views: NamedView[] ) {
	dispatch( preferencesStore ).set( 'flyleaf', 'libraryViews', views );
}

/** Replaces a saved view of the same name. */
export const saveView = defineAction< Omit< NamedView, 'id' >, NamedView >( {
	name: 'save-view',
	async run( { label, criteria } ) {
		const views = getSavedViews();
		const old = views.find( ( view ) => view.label === label );
		const id = old?.id ?? `saved-${ Date.now().toString( 36 ) }`;
		const saved = { id, label, criteria };

		setSavedViews(
			old
				? views.with( views.indexOf( old ), saved )
				: [ ...views, saved ]
		);
		return saved;
	},
	report: () => ( { message: __( 'View saved.', 'flyleaf' ) } ),
} );

export const deleteView = defineAction< NamedView, void >( {
	name: 'delete-view',
	run: async ( { id } ) =>
		setSavedViews( getSavedViews().filter( ( view ) => view.id !== id ) ),
	report: ( _, view ) => ( {
		message: __( 'View deleted.', 'flyleaf' ),
		undo: () => saveView( view ),
	} ),
} );
