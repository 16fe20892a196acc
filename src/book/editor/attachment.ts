import { store as coreStore } from '@wordpress/core-data';
import { resolveSelect } from '@wordpress/data';

import { shapeOf } from '../model/cover-image';

export interface Attachment {
	source_url: string;
	alt_text: string;
	media_details?: {
		width?: number;
		height?: number;
		sizes?: Partial< Record< string, { source_url: string } > >;
	};
}

// The arguments of `getEntityRecords()` for one attachment. Unlike a request by ID, this is no error if it has been deleted.
export function attachmentQuery( id: number ) {
	return [
		'postType',
		'attachment',
		{ include: [ id ], context: 'view' },
	] as const;
}

export async function isWideImage( id: number ): Promise< boolean > {
	const images = id
		? ( ( await resolveSelect( coreStore ).getEntityRecords(
				...attachmentQuery( id )
			) ) as Attachment[] | null )
		: null;
	const { width, height } = images?.[ 0 ]?.media_details ?? {};

	return shapeOf( width, height ) === 'wide';
}
