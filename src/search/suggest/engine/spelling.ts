/**
 * Mirrors index/spelling.php and text/edit-distance.php, which explain the rules.
 */
import { isUnspaced, joinWords } from '../../../shared/text/words';
import { NAME_KINDS, type Scores, type TermIndex } from './term-index';

const PAIR_DISCOUNT = 1 / 16;

/** Some words of a search, and the books that have them all. */
export type Correction = [ words: string[], typos: number, books: Scores ];

// Allocated once, as a typo is compared with thousands of words. No search is longer than these.
const ROWS = [ 0, 1, 2 ].map( () => new Uint8Array( 256 ) );

function editDistance( typed: string, known: string, max: number ) {
	if ( Math.abs( typed.length - known.length ) > max ) {
		return max + 1;
	}

	for ( let j = 0; j <= known.length; j++ ) {
		ROWS[ 0 ][ j ] = j;
	}
	for ( let i = 0; i < typed.length; i++ ) {
		const last = ROWS[ i % 3 ];
		const row = ROWS[ ( i + 1 ) % 3 ];
		const older = ROWS[ ( i + 2 ) % 3 ];
		const letter = typed.charCodeAt( i );
		let least = ( row[ 0 ] = i + 1 );
		for ( let j = 0; j < known.length; j++ ) {
			const other = known.charCodeAt( j );
			let cost = Math.min(
				row[ j ] + 1,
				last[ j + 1 ] + 1,
				last[ j ] + ( letter === other ? 0 : 1 )
			);
			if (
				i &&
				j &&
				letter === known.charCodeAt( j - 1 ) &&
				other === typed.charCodeAt( i - 1 )
			) {
				cost = Math.min( cost, older[ j - 1 ] + 1 );
			}
			least = Math.min( least, ( row[ j + 1 ] = cost ) );
		}
		if ( least > max ) {
			return max + 1;
		}
	}
	return ROWS[ typed.length % 3 ][ known.length ];
}

// The words whose only typo is in the first letter.
function withOtherFirstLetter( word: string ) {
	const rest = word.slice( 1 );
	const letters =
		word[ 0 ] > '~'
			? 'абвгдежзиклмнопрстуфхцчшщэюя'
			: 'abcdefghijklmnopqrstuvwxyz';

	return [
		rest,
		word[ 1 ] + word[ 0 ] + word.slice( 2 ),
		...[ ...letters ].flatMap( ( each ) => [ each + rest, each + word ] ),
	];
}

// With `isPaired`, those that stand beside the word's neighbour in a title or a name.
export function findCorrections(
	index: TermIndex,
	words: string[],
	at: number,
	isPaired = false
) {
	const typed = joinWords( words[ at ] );
	const { length } = typed;
	const corrections = new Map< string, Correction >();
	if (
		length < ( isPaired ? 3 : 4 ) ||
		isUnspaced( typed ) ||
		/\d/.test( typed )
	) {
		return [];
	}

	const max = length < ( isPaired ? 5 : 8 ) ? 1 : 2;
	const before = isPaired && at ? joinWords( words[ at - 1 ] ) : '';
	const after = isPaired && ! at ? joinWords( words[ 1 ] ) : '';
	const start = before + typed[ 0 ];
	const kinds = isPaired ? ( [ 'joined' ] as const ) : NAME_KINDS;

	const compare = ( term: string ) => {
		const known = term.slice( before.length, term.length - after.length );
		let typos = editDistance( typed, known, max );
		if (
			typos > max &&
			! isPaired &&
			at === words.length - 1 &&
			length > 5 &&
			editDistance( typed, known.slice( 0, length ), 1 ) === 1
		) {
			typos = max + 0.5;
		}
		if ( typos && typos < max + 1 ) {
			corrections.set( known, [
				[ known ],
				isPaired ? typos - PAIR_DISCOUNT : typos,
				index.lookUp( term, false, kinds ),
			] );
		}
	};

	for ( const kind of kinds ) {
		index.bucket( kind, start ).forEach( ( _, term ) => {
			if ( term.startsWith( start ) && term.endsWith( after ) ) {
				compare( term );
			}
		} );
	}
	for ( const variant of withOtherFirstLetter( typed ) ) {
		compare( before + variant + after );
	}

	return [ ...corrections.values() ];
}
