import fc from 'fast-check';
import { normalizeIsbn } from '../../../src/book/model/isbn';

fc.configureGlobal( { seed: 1813 } );

const digit = fc.integer( { min: 0, max: 9 } );
const nineDigits = fc
	.array( digit, { minLength: 9, maxLength: 9 } )
	.map( ( digits ) => digits.join( '' ) );

// The textbook form of the ISBN-10 rule, which is not the form that the code uses.
function isbn10( body: string ) {
	const sum = [ ...body ].reduce(
		( total, each, index ) => total + Number( each ) * ( index + 1 ),
		0
	);
	return body + '0123456789X'[ sum % 11 ];
}

const isbn13 = nineDigits.map( ( body ) => normalizeIsbn( isbn10( body ) )! );
const anyIsbn = fc.oneof( nineDigits.map( isbn10 ), isbn13 );

test( 'an ISBN-10 becomes the ISBN-13 of the same book', () => {
	fc.assert(
		fc.property( nineDigits, ( body ) => {
			const isbn = normalizeIsbn( isbn10( body ) )!;
			expect( isbn ).toMatch( new RegExp( `^978${ body }\\d$` ) );
			expect( normalizeIsbn( isbn ) ).toBe( isbn );
		} )
	);
} );

test( 'hyphens and spaces make no difference', () => {
	const gaps = fc.array( fc.constantFrom( '', '-', ' ', '–', '\u00a0' ), {
		minLength: 13,
	} );
	fc.assert(
		fc.property( anyIsbn, gaps, ( isbn, separators ) => {
			const typed = [ ...isbn ]
				.map( ( each, index ) => each + separators[ index ] )
				.join( '' );
			expect( normalizeIsbn( typed ) ).toBe( normalizeIsbn( isbn ) );
		} )
	);
} );

test( 'any one wrong or missing digit is caught', () => {
	fc.assert(
		fc.property( anyIsbn, fc.nat(), digit, ( isbn, place, wrong ) => {
			const index = place % isbn.length;
			fc.pre( isbn[ index ] !== String( wrong ) );
			const [ before, after ] = [
				isbn.slice( 0, index ),
				isbn.slice( index + 1 ),
			];
			expect( normalizeIsbn( before + wrong + after ) ).toBeNull();
			expect( normalizeIsbn( before + after ) ).toBeNull();
		} )
	);
} );
