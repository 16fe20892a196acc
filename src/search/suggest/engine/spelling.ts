/**
 * Mirrors index/spelling.php and text/edit-distance.php, which explain the rules.
 */
import { isUnspaced, joinWords } from '../../../shared/text/words';
import { NAME_KINDS, type TermIndex } from './term-index';

const MAX_CORRECTIONS = 5;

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

	return new Set(
		[
			rest,
			word[ 1 ] + word[ 0 ] + word.slice( 2 ),
			...[ ...letters ].flatMap( ( each ) => [
				each + rest,
				each + word,
			] ),
		].filter( ( variant ) => variant[ 0 ] !== word[ 0 ] )
	);
}

export function findCorrections(
	index: TermIndex,
	word: string,
	isPrefix: boolean
) {
	const typed = joinWords( word );
	if ( typed.length < 4 || isUnspaced( typed ) || /\d/.test( typed ) ) {
		return [];
	}

	const max = typed.length < 8 ? 1 : 2;
	const ranks = new Map< string, [ number, number ] >();
	const compare = ( ids: number[], known: string ) => {
		let distance = editDistance( typed, known, max );
		if (
			distance > max &&
			isPrefix &&
			typed.length > 5 &&
			editDistance( typed, known.slice( 0, typed.length ), 1 ) === 1
		) {
			distance = max + 0.5;
		}
		if ( distance < max + 1 ) {
			const books = ( ranks.get( known )?.[ 1 ] ?? 0 ) + ids.length;
			ranks.set( known, [ distance, books ] );
		}
	};

	for ( const kind of NAME_KINDS ) {
		index.bucket( kind, typed ).forEach( compare );
		for ( const variant of withOtherFirstLetter( typed ) ) {
			const ids = index.bucket( kind, variant ).get( variant );
			if ( ids ) {
				compare( ids, variant );
			}
		}
	}

	return [ ...ranks ]
		.sort(
			( [ one, a ], [ other, b ] ) =>
				a[ 0 ] - b[ 0 ] || b[ 1 ] - a[ 1 ] || ( one < other ? -1 : 1 )
		)
		.slice( 0, MAX_CORRECTIONS )
		.map( ( [ known ] ) => known );
}
