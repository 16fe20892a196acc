/**
 * One box that finds a book: among the site's reviews while the user types, and elsewhere when they ask.
 *
 * Several scripts bundle this file, and it renders both in the canvas and outside it.
 */
import { Button, Notice } from '@wordpress/components';
import { useId, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { KeyboardEvent } from 'react';

import { BookResults } from './book-results';
import { useSourceSearch, type FoundBook } from './book-source';
import { useReviewMatches } from './use-review-matches';

interface Props {
	label: string;
	/** Whether to list the site's own reviews first. */
	includeReviews?: boolean;
	onPick: ( picked: FoundBook ) => void;
	/** Receives whatever is in the box, which may be nothing. */
	onEnterByHand: ( typedText: string ) => void;
}

export function BookSearch( {
	label,
	includeReviews,
	onPick,
	onEnterByHand,
}: Props ) {
	const id = useId();
	const [ typed, setTyped ] = useState( '' );
	const text = typed.trim();
	const reviews = useReviewMatches( includeReviews ? text : '' );
	const { source, isBusy, found, error, search, reset } = useSourceSearch();

	function onKeyDown( event: KeyboardEvent ) {
		if ( event.key === 'Enter' && ! event.nativeEvent.isComposing ) {
			event.preventDefault();
			void search( text );
		}
	}

	return (
		<div className="flyleaf-book-search" onKeyDownCapture={ moveFocus }>
			<label htmlFor={ id }>{ label }</label>
			<div className="flyleaf-book-search__row">
				<input
					id={ id }
					type="text"
					enterKeyHint="search"
					autoComplete="off"
					maxLength={ 300 }
					placeholder={ __( 'Title, author or ISBN', 'flyleaf' ) }
					aria-describedby={ source && `${ id }-help` }
					value={ typed }
					onChange={ ( { target } ) => {
						setTyped( target.value );
						reset();
					} }
					onKeyDown={ onKeyDown }
				/>
				{ source && (
					<Button
						__next40pxDefaultSize
						variant="secondary"
						isBusy={ isBusy }
						disabled={ ! text || isBusy }
						accessibleWhenDisabled
						onClick={ () => search( text ) }
					>
						{ source.buttonLabel }
					</Button>
				) }
			</div>
			<BookResults
				label={ __( 'Your reviews', 'flyleaf' ) }
				results={ reviews }
				onPick={ onPick }
			/>
			{ source && found && (
				<BookResults
					label={ source.name }
					results={ found }
					onPick={ onPick }
				/>
			) }
			{ found?.length === 0 && (
				<Notice status="info" isDismissible={ false }>
					{ __(
						'No book was found. Try fewer words, or enter it by hand.',
						'flyleaf'
					) }
				</Notice>
			) }
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<div className="flyleaf-book-search__footer">
				{ source && <span id={ `${ id }-help` }>{ source.help }</span> }
				<Button variant="link" onClick={ () => onEnterByHand( text ) }>
					{ __( 'Enter it by hand', 'flyleaf' ) }
				</Button>
			</div>
		</div>
	);
}

// Up and Down move between the input and the results. It must run before the canvas takes those keys to leave the block.
function moveFocus( event: KeyboardEvent< HTMLElement > ) {
	const step = { ArrowDown: 1, ArrowUp: -1 }[ event.key ];
	const stops = [
		...event.currentTarget.querySelectorAll< HTMLElement >(
			'input, .flyleaf-book-search__result'
		),
	];
	const index = stops.indexOf( event.target as HTMLElement );

	if (
		step &&
		index >= 0 &&
		! event.nativeEvent.isComposing &&
		stops[ index + step ]
	) {
		event.preventDefault();
		stops[ index + step ].focus();
	}
}
