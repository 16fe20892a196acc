/**
 * Guesses from its name whether a shelf is a genre.
 */
import { _x } from '@wordpress/i18n';

import { nameKey } from '../../../shared/text/name-key';

/** In the singular, and run together as `nameKey()` does. */
const GENRES = `adventure anthology anthropology archaeology architecture art astronomy autobiography biography biology
	business chicklit children childrens childrensbook classic comedy comic comingofage computerscience contemporary
	cookbook cookery cooking crime cyberpunk design detective drama dystopia dystopian ecology economics education
	entrepreneurship environment erotica espionage essay fairytale fantasy feminism fiction film finance folklore food
	gardening gothic graphicnovel health historical history horror humor humour journalism law leadership lgbt lgbtq
	lgbtqia linguistics lit literary literature litrpg magicalrealism management manga marketing math mathematics medicine
	memoir middlegrade music mystery myth mythology nature naturewriting neuroscience newadult noir nonfiction
	paranormal parenting personaldevelopment philosophy photography physics picturebook play poetry politics
	postapocalyptic productivity programming psychology queer religion romance romantasy romcom satire science scifi
	selfhelp selfimprovement sf sff shortstory sociology spaceopera spirituality sport steampunk supernatural suspense
	technology theatre theology thriller travel travelwriting truecrime war western ya youngadult`;

/** These make a shelf about its owner: "fantasy-to-read", "favourite-poetry". */
const PERSONAL =
	/^(\d{1,4}|abandoned|arcs?|audio(books?)?|best|borrowed|buy|club|dnf|e?books|fave?s?|favou?rites?|kindle|library|maybe|my|no|not|own(ed)?|(re|un)?read(ing)?|tbr|to|top|want|wishlist|worst)$/;

function isGenreName( text: string ): boolean {
	const translated = _x(
		'fantasy, history, poetry',
		'genres to recognise among shelves: list as many as you like, with commas',
		'flyleaf'
	);
	const known = [
		...GENRES.split( /\s+/ ),
		...translated.split( ',' ).map( nameKey ),
	];
	const key = nameKey( text );

	return [ key, key.replace( /s$/, '' ), key.replace( /ies$/, 'y' ) ].some(
		( form ) => form && known.includes( form )
	);
}

// A genre may follow words that narrow it: "epic-fantasy", "military-history".
export function looksLikeGenre( name: string ): boolean {
	const words = name.toLowerCase().split( /[\s_/&-]+/ );

	return (
		isGenreName( name ) ||
		( ! words.some( ( word ) => PERSONAL.test( word ) ) &&
			[ 1, 2 ].some( ( count ) =>
				isGenreName( words.slice( -count ).join( ' ' ) )
			) )
	);
}
