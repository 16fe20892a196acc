import apiFetch from '@wordpress/api-fetch';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect, useRef, useState } from '@wordpress/element';

import { debouncedLoad } from '../../../shared/debounced-load';
import type { Book } from '../../model/book';

/** Debounces typing. */
const DELAY_MS = 400;

interface Preview {
	html: string;
	css: string;
}

// The card as the site would render it now. The last one stays while the next loads, and null means that it failed.
export function useCardPreview(
	postId: number,
	book: Book,
	postTitle?: string
) {
	const [ preview, setPreview ] = useState< Preview | null >();
	const hasAskedRef = useRef( false );
	const body = useSelect(
		( select ) => {
			const { getEditedPostAttribute } = select( editorStore );
			return JSON.stringify( {
				book,
				postTitle: postTitle ?? getEditedPostAttribute( 'title' ) ?? '',
				featuredImage: getEditedPostAttribute( 'featured_media' ) ?? 0,
			} );
		},
		[ book, postTitle ]
	);

	useEffect( () => {
		return debouncedLoad(
			hasAskedRef.current ? DELAY_MS : 0,
			() => {
				hasAskedRef.current = true;
				return apiFetch< Preview >( {
					path: `/flyleaf/v1/reviews/${ postId }/card-preview`,
					method: 'POST',
					headers: { 'Content-Type': 'application/json' },
					body,
				} ).catch( () => null );
			},
			setPreview
		);
	}, [ postId, body ] );

	return preview;
}
