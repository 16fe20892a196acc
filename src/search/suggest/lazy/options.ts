/**
 * Turns suggestions into the rows of the list.
 */
import { joinWords } from '../../../shared/text/words';
import type { Suggestions } from '../engine/library';
import { foldedWords } from '../engine/terms';
import type { Config, Option } from './box';

/** An anthology's whole list would fill the panel. */
const MAX_AUTHORS = 3;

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
			name: book.title
				.split( '\n' )
				.map( ( part ) => splitAtMatch( part, words ) ),
			detail:
				book.authors
					.slice( 0, MAX_AUTHORS )
					.join( config.text.separator ) +
				( book.authors.length > MAX_AUTHORS ? '…' : '' ),
			rating: book.rating,
			ratingLabel: book.ratingLabel,
			// WordPress redirects this to the permalink, so the catalogue needs none.
			url: homeUrl( config, 'p', `${ book.id }` ),
		} ) ),
		...names.map( ( { field, name, url } ) => ( {
			kind: field,
			name: [ splitAtMatch( name, words ) ],
			detail: config.text[ field ],
			url,
		} ) ),
		{ kind: 'all', name: [ { before: config.text.seeAll } ], detail: '' },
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
