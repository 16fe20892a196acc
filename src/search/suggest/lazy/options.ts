/**
 * Turns suggestions into the rows of the list.
 */
import { joinWords } from '../../../shared/text/words';
import type { Suggestions } from '../engine/library';
import { foldedWords } from '../engine/terms';
import type { Config, Option } from './box';

export function homeUrl( config: Config, name: string, value: string ) {
	const url = new URL( config.homeUrl, window.location.href );
	url.searchParams.set( name, value );
	return url.href;
}

export function listOptions( config: Config, found?: Suggestions ): Option[] {
	const { books = [], names = [], words = [] } = found ?? {};

	return [
		...books.map( ( book ) => ( {
			kind: 'book' as const,
			...splitAtMatch( book.title, words ),
			detail: book.authors.join( config.text.separator ),
			rating: book.rating,
			ratingLabel: book.ratingLabel,
			// WordPress redirects this to the permalink, so the catalogue needs none.
			url: homeUrl( config, 'p', `${ book.id }` ),
		} ) ),
		...names.map( ( { field, name, url } ) => ( {
			kind: field,
			...splitAtMatch( name, words ),
			detail: config.text[ field ],
			url,
		} ) ),
		{ kind: 'all', before: config.text.seeAll, detail: '' },
	];
}

export function noteFor( found: Suggestions, { text }: Config ) {
	const { books, names, isPartial, correction } = found;
	if ( ! books.length && ! names.length ) {
		return found.isTooLong ? text.tooLong : text.none;
	}
	if ( isPartial ) {
		return text.partial;
	}
	return correction ? text.corrected.replace( '%s', () => correction ) : '';
}

// Finds the longest run of matching words. Half a word of a cursive script would lose its shape.
export function splitAtMatch( text: string, words: string[] ) {
	const wanted = words.flatMap( ( word ) => [
		...word.split( /[-.']/ ),
		joinWords( word ),
	] );

	let [ start, end ] = [ 0, 0 ];
	let runStart: number | undefined;
	for ( const { 0: word, index } of text.matchAll(
		/[\p{L}\p{N}\p{M}]+(?:['’]\p{L}+)?/gu
	) ) {
		const key = joinWords( ...foldedWords( word ) );
		const isMatch = wanted.some( ( each, place ) =>
			place < wanted.length - 2 ? key === each : key.startsWith( each )
		);
		runStart = isMatch ? ( runStart ?? index ) : undefined;
		if ( isMatch && index + word.length - runStart! > end - start ) {
			[ start, end ] = [ runStart!, index + word.length ];
		}
	}

	return {
		before: text.slice( 0, start ),
		match: text.slice( start, end ),
		after: text.slice( end ),
	};
}
