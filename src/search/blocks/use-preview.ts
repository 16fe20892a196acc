import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { FilterEditProps } from './filter-edit-props';

interface Preview {
	className?: string;
	html?: string;
	/** What to show while there is no markup. */
	message?: string;
}

/** Merges the keys of a label being typed. */
const DELAY = 200;

// Has the server render a block for its loop. A dropdown is open while its block is selected.
export function usePreview( {
	name,
	attributes: { label, display, showCounts, taxonomy, limit },
	context: { query },
	isSelected,
}: FilterEditProps ): Preview {
	const [ answer, setAnswer ] = useState< string | Error >();
	// The editor has no archive to inherit, so all posts stand in for it.
	const previewQuery = query?.inherit ? { postType: 'post' } : query;
	const body = JSON.stringify( {
		attributes: {
			label,
			display,
			showCounts,
			taxonomy,
			limit,
			previewQuery: { perPage: 1, ...previewQuery },
		},
	} );

	useEffect( () => {
		let isCurrent = true;
		// Active Filters is empty until something is chosen.
		const sample =
			name === 'flyleaf/active-filters' ? '&query-0-rating=4' : '';
		const timer = setTimeout( async () => {
			const result = await apiFetch< { rendered: string } >( {
				path: `/wp/v2/block-renderer/${ name }?context=edit${ sample }`,
				method: 'POST',
				headers: { 'Content-Type': 'application/json' },
				body,
			} ).then(
				( { rendered } ) => rendered,
				() =>
					new Error(
						__( 'The preview could not be loaded.', 'flyleaf' )
					)
			);
			if ( isCurrent ) {
				setAnswer( result );
			}
		}, DELAY );

		return () => {
			isCurrent = false;
			clearTimeout( timer );
		};
	}, [ name, body ] );

	if ( typeof answer !== 'string' ) {
		return { message: answer?.message ?? __( 'Loading…', 'flyleaf' ) };
	}

	const block = new DOMParser().parseFromString( answer, 'text/html' ).body
		.firstElementChild;
	block
		?.querySelector( 'details[name]' )
		?.toggleAttribute( 'open', isSelected );

	return {
		className: block?.className,
		html: block?.innerHTML,
		message: __( 'Nothing to filter by yet', 'flyleaf' ),
	};
}
