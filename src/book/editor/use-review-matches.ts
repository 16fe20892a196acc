import apiFetch from '@wordpress/api-fetch';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { addQueryArgs } from '@wordpress/url';

import { debouncedLoad } from '../../shared/debounced-load';
import { readBook } from '../model/book';
import type { PostMeta } from '../model/field';
import type { FoundBook } from './book-source';
import { bookFields } from './fields';
import { plainTitle } from './plain-text';

const DELAY_MS = 250;

interface Post {
	id: number;
	status: string;
	title: { raw?: string; rendered: string };
	meta?: PostMeta;
}

// The site's published reviews that match some text, and then the user's own drafts.
export function useReviewMatches( search: string ): FoundBook[] {
	const [ matches, setMatches ] = useState< FoundBook[] >( [] );
	const userId = useSelect(
		( select ) => select( coreStore ).getCurrentUser()?.id,
		[]
	);

	useEffect( () => {
		if ( ! search ) {
			setMatches( [] );
			return;
		}

		return debouncedLoad(
			DELAY_MS,
			() =>
				Promise.all( [
					fetchReviews( { search, per_page: 5 } ),
					userId
						? fetchReviews( {
								search,
								per_page: 3,
								author: userId,
								status: 'draft,pending,future',
								context: 'edit',
							} )
						: [],
				] ),
			( lists ) => setMatches( lists.flat().map( toFoundBook ) )
		);
	}, [ search, userId ] );

	return matches;
}

function fetchReviews( query: object ): Promise< Post[] > {
	return apiFetch< Post[] >( {
		path: addQueryArgs( '/wp/v2/posts', {
			...query,
			reviewsOnly: true,
			orderby: 'relevance',
			_fields: 'id,status,title,meta',
		} ),
		// The box works without these.
	} ).catch( () => [] );
}

function toFoundBook( { id, status, title, meta }: Post ): FoundBook {
	return {
		book: {
			title: plainTitle( title.raw ?? title.rendered ),
			...readBook( bookFields, meta ),
		},
		postId: id,
		isDraft: status !== 'publish',
	};
}
