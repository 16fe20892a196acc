/**
 * The Index, Year and About pages. See pages/pages.php.
 */
import apiFetch from '@wordpress/api-fetch';

import { settings } from '../settings';
import { defineAction } from './define';

const PATH = '/flyleaf/v1/pages';

export interface Page {
	name: 'index' | 'year' | 'about';
	/** Zero if the site has no such page. */
	id: number;
	/** Plain text. */
	title: string;
	link: string;
	isPublished: boolean;
	/** Whether the header links to it, or will once it is published. */
	isInMenu: boolean;
}

export function fetchPages() {
	return apiFetch< Page[] >( { path: PATH } );
}

export const addPages = defineAction< void, Page[] >( {
	name: 'add-pages',
	can: () => settings.capabilities.addPages,
	run: () => apiFetch( { path: PATH, method: 'POST' } ),
} );
