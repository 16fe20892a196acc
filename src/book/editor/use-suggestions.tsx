/**
 * Makes the author and series inputs ARIA comboboxes. Core's ComboboxControl does not allow a new value.
 */
import { speak } from '@wordpress/a11y';
import apiFetch from '@wordpress/api-fetch';
import { useEffect, useId, useRef, useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __, _n, sprintf } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type { KeyboardEvent } from 'react';

import { debouncedLoad } from '../../shared/debounced-load';
import { nameKey } from '../../shared/text/name-key';

const DELAY_MS = 150;
const MAX_MATCHES = 6;

/** The fields that have suggestions, and the text before the name that is being typed. */
const EARLIER_NAMES = new Map( [
	[ 'author', /^(?:.*(?:[,;]| &| and ))?\s*/i ],
	[ 'series', /^\s*/ ],
] );

export function useSuggestions(
	field: string,
	text: string,
	onChoose: ( text: string ) => void
) {
	const id = useId();
	const listRef = useRef< HTMLUListElement >( null );
	const [ isOpen, setIsOpen ] = useState( false );
	const [ activeName, setActiveName ] = useState< string >();

	const earlier = EARLIER_NAMES.get( field )?.exec( text )?.[ 0 ];
	const names = useNameMatches(
		field,
		isOpen && earlier !== undefined ? text.slice( earlier.length ) : ''
	);
	const count = names.length;
	const active = names.findIndex( ( name ) => name === activeName );

	useEffect( () => {
		if ( count ) {
			// The field may be at the bottom of the sidebar.
			listRef.current?.scrollIntoView( { block: 'nearest' } );
			speak(
				sprintf(
					/* translators: %d: A number of names. */
					_n( '%d suggestion.', '%d suggestions.', count, 'flyleaf' ),
					count
				)
			);
		}
	}, [ count ] );

	function toggle( open: boolean ) {
		setIsOpen( open );
		setActiveName( undefined );
	}

	function choose( name: string ) {
		onChoose( earlier + name );
		toggle( false );
	}

	// Returns whether the key was used.
	function handleKey( { key, nativeEvent }: KeyboardEvent ): boolean {
		if ( earlier === undefined || nativeEvent.isComposing ) {
			return false;
		}

		if ( key === 'ArrowDown' ) {
			setIsOpen( true );
			setActiveName( names[ ( active + 1 ) % count ] );
		} else if ( key === 'ArrowUp' && count ) {
			setActiveName( names.at( Math.max( active, 0 ) - 1 ) );
		} else if ( key === 'Enter' && active >= 0 ) {
			choose( names[ active ] );
		} else if ( key === 'Escape' && count ) {
			toggle( false );
		} else {
			return false;
		}
		return true;
	}

	const inputProps = earlier !== undefined && {
		role: 'combobox',
		'aria-autocomplete': 'list' as const,
		'aria-expanded': count > 0,
		'aria-controls': count ? id : undefined,
		'aria-activedescendant': active < 0 ? undefined : `${ id }-${ active }`,
	};

	const list = count > 0 && (
		<ul
			ref={ listRef }
			id={ id }
			role="listbox"
			className="flyleaf-suggestions"
			aria-label={ __( 'Suggestions', 'flyleaf' ) }
			// The input keeps the focus.
			onMouseDown={ ( event ) => event.preventDefault() }
		>
			{ names.map( ( name, index ) => (
				// eslint-disable-next-line jsx-a11y/click-events-have-key-events -- The input handles the keys.
				<li
					key={ name }
					id={ `${ id }-${ index }` }
					role="option"
					aria-selected={ index === active }
					onClick={ () => choose( name ) }
				>
					{ name }
				</li>
			) ) }
		</ul>
	);

	return { inputProps, list, toggle, handleKey };
}

// The site's authors or series that contain some text, those with the most books first.
function useNameMatches( field: string, text: string ): string[] {
	const [ names, setNames ] = useState< string[] >( [] );
	// Core's search is literal. One word finds "J.K. Rowling" for "J. K. Row".
	const [ search = '' ] = text
		.split( /[\s.]+/ )
		.sort( ( a, b ) => b.length - a.length );

	useEffect( () => {
		if ( ! search ) {
			return;
		}

		return debouncedLoad(
			DELAY_MS,
			() =>
				apiFetch< { name: string }[] >( {
					path: addQueryArgs( `/wp/v2/flyleaf_${ field }`, {
						search,
						hide_empty: true,
						orderby: 'count',
						order: 'desc',
						per_page: 100,
						_fields: 'name',
					} ),
					// The field works without suggestions.
				} ).catch( () => [] ),
			( terms ) =>
				setNames( terms.map( ( { name } ) => decodeEntities( name ) ) )
		);
	}, [ field, search ] );

	const key = nameKey( text );
	return names
		.filter(
			( name ) => key && name !== text && nameKey( name ).includes( key )
		)
		.slice( 0, MAX_MATCHES );
}
