import { store as coreStore } from '@wordpress/core-data';
import { resolveSelect, select as globalSelect } from '@wordpress/data';

import { shapeOf } from '../model/cover-image';
import type { Select } from './edited-post';

interface Attachment {
	source_url: string;
	alt_text: string;
	media_details?: {
		width?: number;
		height?: number;
		sizes?: Partial< Record< string, { source_url: string } > >;
	};
}

// Unlike a request by ID, this is no error if the attachment has been deleted.
const queryFor = ( id: number ) =>
	[ 'postType', 'attachment', { include: [ id ], context: 'view' } ] as const;

// A list of the one attachment, or of none if it is gone. Null while it loads, and with no ID.
export function getAttachments( select: Select, id?: number ) {
	const images = id
		? select( coreStore ).getEntityRecords( ...queryFor( id ) )
		: null;
	return images as Attachment[] | null;
}

export async function isWideImage( id: number ): Promise< boolean > {
	if ( id ) {
		await resolveSelect( coreStore ).getEntityRecords( ...queryFor( id ) );
	}
	const { width, height } =
		getAttachments( globalSelect, id )?.[ 0 ]?.media_details ?? {};

	return shapeOf( width, height ) === 'wide';
}
