/**
 * Saved views and the layout. See saved-views.php.
 */
import apiFetch, { type APIFetchOptions } from '@wordpress/api-fetch';
import { observableMap, useObservableValue } from '@wordpress/compose';
import { __ } from '@wordpress/i18n';

import { checkedList } from '../../shared/batch';
import { unreadableAnswer } from '../../shared/error-message';
import { settings, type NamedView } from '../settings';
import { defineAction } from './define';

const PATH = '/flyleaf/v1/views';

const latest = observableMap< 'views', NamedView[] >();

export function useSavedViews(): NamedView[] {
	return useObservableValue( latest, 'views' ) ?? settings.views;
}

// Each answer lists all of the user's views, with those from other tabs.
async function send( request: APIFetchOptions< true > ) {
	const views = checkedList< NamedView >( await apiFetch( request ) );
	latest.set( 'views', views );
	return views;
}

/** Replaces a saved view of the same name. */
export const saveView = defineAction< Omit< NamedView, 'id' >, NamedView >( {
	name: 'save-view',
	async run( data ) {
		const views = await send( { path: PATH, method: 'POST', data } );
		const saved = views.find( ( { label } ) => label === data.label );
		if ( ! saved ) {
			throw new Error( unreadableAnswer() );
		}
		return saved;
	},
	report: () => ( { message: __( 'View saved.', 'flyleaf' ) } ),
} );

export const deleteView = defineAction< NamedView, unknown >( {
	name: 'delete-view',
	run: ( { id } ) => send( { path: `${ PATH }/${ id }`, method: 'DELETE' } ),
	report: ( _, view ) => ( {
		message: __( 'View deleted.', 'flyleaf' ),
		undo: () => saveView( view ),
	} ),
} );

export const saveAppearance = defineAction< object, unknown >( {
	name: 'save-appearance',
	run: ( appearance ) =>
		send( {
			path: `${ PATH }/appearance`,
			method: 'POST',
			data: { appearance },
		} ),
} );
