import type { View } from '@wordpress/dataviews/wp';
import { addQueryArgs } from '@wordpress/url';

/** Which reviews a view lists, and in what order. */
export type Criteria = Required< Pick< View, 'search' | 'filters' | 'sort' > >;

export interface NamedView {
	id: string;
	label: string;
	criteria: Criteria;
}

declare global {
	interface Window {
		/** Printed by page.php. */
		flyleafLibrary: {
			capabilities: {
				createPosts: boolean;
				publishPosts: boolean;
				uploadFiles: boolean;
				createGenres: boolean;
				sortShelves: boolean;
				addPages: boolean;
			};
			/** The ID of "Uncategorized", or 0 if the default category is a real one. */
			noGenreId: number;
			/** False if `EMPTY_TRASH_DAYS` is 0. */
			hasTrash: boolean;
			/** The user's saved views and layout, when the page loaded. */
			views: NamedView[];
			appearance: object;
			urls: {
				home: string;
				logIn: string;
				newReview: string;
				editPost: string;
			};
		};
	}
}

export const settings = window.flyleafLibrary;

// The edit screen of a post, a page or an attachment.
export function editUrl( id: number | string ): string {
	return addQueryArgs( settings.urls.editPost, { post: id } );
}
