import { speak } from '@wordpress/a11y';
import { useEffect, useId } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { fieldText } from '../model/format';
import type { FoundBook } from './book-source';
import { findField } from './fields';

/** The fields that tell two results apart. */
const DETAILS = [ 'author', 'series', 'year', 'publisher' ];

interface Props {
	label: string;
	results: FoundBook[];
	onPick: ( found: FoundBook ) => void;
}

// One group of the book search's results, each a button.
export function BookResults( { label, results, onPick }: Props ) {
	const id = useId();
	const count = results.length;

	useEffect( () => {
		if ( count ) {
			speak(
				sprintf(
					/* translators: %d: A number of books. */
					_n( '%d book found.', '%d books found.', count, 'flyleaf' ),
					count
				)
			);
		}
	}, [ count ] );

	return count ? (
		<div role="group" aria-labelledby={ id }>
			<div id={ id } className="flyleaf-book-search__heading">
				{ label }
			</div>
			{ results.map( ( found, index ) => (
				<button
					key={ found.postId ?? index }
					type="button"
					className="flyleaf-book-search__result"
					onClick={ () => onPick( found ) }
				>
					{ found.thumbnail !== undefined && (
						<Thumbnail
							key={ found.thumbnail }
							url={ found.thumbnail }
						/>
					) }
					<span className="flyleaf-book-search__text">
						<strong>{ found.book.title }</strong>{ ' ' }
						<span>{ describe( found ) }</span>
					</span>
					{ found.isDraft && (
						<span className="flyleaf-book-search__badge">
							{ __( 'Not published', 'flyleaf' ) }
						</span>
					) }
				</button>
			) ) }
		</div>
	) : null;
}

function Thumbnail( { url }: { url: string } ) {
	return (
		<span className="flyleaf-book-search__cover">
			{ url && (
				<img
					src={ url }
					alt=""
					referrerPolicy="no-referrer"
					onError={ ( { currentTarget } ) => {
						currentTarget.hidden = true;
					} }
				/>
			) }
		</span>
	);
}

function describe( { book }: FoundBook ): string {
	return DETAILS.map( findField )
		.map( ( field ) => field && fieldText( field, book ) )
		.filter( Boolean )
		.join( ' · ' );
}
