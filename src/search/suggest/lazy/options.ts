/**
 * Turns suggestions into the rows of the list.
 */
import type { Suggestions } from '../engine/library';
import { foldedWords, joinWords } from '../engine/terms';
import type { Config, Option } from './box';

// WordPress redirects such an address to the permalink, so the catalogue needs none.
export function homeUrl( config: Config, name: string, value: string ) {
	const url = new URL( config.homeUrl, window.location.href );
	url.searchParams.set( name, value );
	return url.href;
}

export function listOptions(
	listId: string,
	config: Config,
	found?: Suggestions
): Option[] {
	const { books = [], names = [], words = [] } = found ?? {};

	return [
		...books.map( ( book ): Option => ( {
			id: `${ listId }-${ book.id }`,
			kind: 'book',
			parts: splitAtMatches( book.title, words ),
			detail: book.authors.join( config.text.separator ),
			rating: `${ book.rating }`,
			ratingLabel: book.ratingLabel,
			url: homeUrl( config, 'p', `${ book.id }` ),
		} ) ),
		...names.map( ( { field, name, slug }, index ): Option => ( {
			id: `${ listId }-name-${ index }`,
			kind: field,
			parts: splitAtMatches( name, words ),
			detail: config.text[ field ],
			url: homeUrl( config, `flyleaf_${ field }`, slug ),
		} ) ),
		{
			id: `${ listId }-all`,
			kind: 'all',
			parts: [ { text: config.text.seeAll, isMatch: false } ],
			detail: '',
		},
	];
}

export function noteFor( found: Suggestions, { text }: Config ) {
	const { books, names, isPartial, correction } = found;
	if ( ! books.length && ! names.length ) {
		return text.none;
	}
	if ( isPartial ) {
		return text.partial;
	}
	return correction ? text.corrected.replace( '%s', () => correction ) : '';
}

// Marks whole words, since half a word of a cursive script would lose its shape.
export function splitAtMatches( text: string, words: string[] ) {
	const wanted = words.flatMap( ( word ) => [
		...word.split( /[-.']/ ),
		joinWords( word ),
	] );

	const parts = text
		.split( /([\p{L}\p{N}\p{M}]+(?:['’][\p{L}]+)?)/u )
		.filter( Boolean );
	const matches = parts.map( ( part ) => {
		const key = joinWords( ...foldedWords( part ) );
		return wanted.some( ( word, index ) =>
			index < wanted.length - 2 ? key === word : key.startsWith( word )
		);
	} );

	// Neighbours share a mark across a space.
	return parts.map( ( part, index ) => ( {
		text: part,
		isMatch:
			matches[ index ] ||
			( part === ' ' &&
				!! matches[ index - 1 ] &&
				!! matches[ index + 1 ] ),
	} ) );
}
