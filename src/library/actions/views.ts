/**
 * Saved views and the layout. See rest/views.php.
 */
import apiFetch, { type APIFetchOptions } from '@wordpress/api-fetch';
import { useSyncExternalStore } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { unreadableAnswer } from '../../shared/error-message';
import { settings, type NamedView } from '../settings';
import { defineAction } from './define';

const PATH = '/flyleaf/v1/views';

let savedViews = settings.views;
const listeners = new Set< () => void >();

function subscribe( listener: () => void ) {
	listeners.add( listener );
	return () => void listeners.delete( listener );
}

export function useSavedViews(): NamedView[] {
	return useSyncExternalStore( subscribe, () => savedViews );
}

// Each answer lists all of the user's views, with those from other tabs.
async function send( request: APIFetchOptions< true > ) {
	const views = await apiFetch( request );
	if ( ! Array.isArray( views ) ) {
		throw new Error( unreadableAnswer() );
	}
	savedViews = views;
	listeners.forEach( ( listener ) => listener() );
}

/** Replaces a saved view of the same name. */
export const saveView = defineAction< Omit< NamedView, 'id' >, NamedView >( {
	name: 'save-view',
	async run( data ) {
		await send( { path: PATH, method: 'POST', data } );
		const saved = savedViews.find( ( { label } ) => label === data.label );
		if ( ! saved ) {
			throw new Error( unreadableAnswer() );
		}
		return saved;
	},
	report: () => ( { message: __( 'View saved.', 'flyleaf' ) } ),
} );

export const deleteView = defineAction< NamedView, void >( {
	name: 'delete-view',
	run: ( { id } ) => send( { path: `${ PATH }/${ id }`, method: 'DELETE' } ),
	report: ( _, view ) => ( {
		message: __( 'View deleted.', 'flyleaf' ),
		undo: () => saveView( view ),
	} ),
} );

export const saveAppearance = defineAction< object, void >( {
	name: 'save-appearance',
	run: ( appearance ) =>
		send( {
			path: `${ PATH }/appearance`,
			method: 'POST',
			data: { appearance },
		} ),
} );
