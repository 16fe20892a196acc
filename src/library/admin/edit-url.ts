import { addQueryArgs } from '@wordpress/url';

import { settings } from '../settings';

// The edit screen of a post, a page or an attachment.
export function editUrl( id: number | string ): string {
	return addQueryArgs( settings.urls.editPost, { post: id } );
}
