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
