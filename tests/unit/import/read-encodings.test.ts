import { describe, expect, it } from '@jest/globals';
import { EncodingNeeded, openSheet, readSheet } from '../../../src/import/read';
import {
	encodingLabels,
	sampleText,
} from '../../../src/import/read/csv/encodings';
import { DEFAULT_FIELDS } from '../../../tools/import/fields';
import { goodreads, read } from './read-files';

const bytesOf = ( text: string ) => Buffer.from( text, 'latin1' );
const titled = ( title: string ) => `Title,Rating\n${ title },4`;
const readAs = ( bytes: Uint8Array, encoding: string ) =>
	readSheet( openSheet( bytes, encoding ), { fields: DEFAULT_FIELDS } );

// Writes text in an encoding that has one byte for each letter.
function encode( text: string, encoding: string ): Uint8Array {
	const everyByte = Uint8Array.from( { length: 256 }, ( _, byte ) => byte );
	const letters = new TextDecoder( encoding ).decode( everyByte, {
		stream: true,
	} );
	return Uint8Array.from( text, ( letter ) => letters.indexOf( letter ) );
}

describe( 'a file in Unicode or ASCII', () => {
	it.each( [
		[ 'Emma', bytesOf( titled( 'Emma' ) ) ],
		[ 'Emma', bytesOf( `${ titled( 'Emma' ) }\n\x1a` ) ],
		[ 'Thérèse', Buffer.from( titled( 'Thérèse' ) ) ],
		[ '雪', Buffer.from( `\ufeff${ titled( '雪' ) }` ) ],
		[ '雪', Buffer.from( `\ufeff${ titled( '雪' ) }`, 'utf16le' ) ],
		[ '雪', Buffer.from( titled( '雪' ), 'utf16le' ).swap16() ],
	] )( 'is read with no question (%#)', ( title, bytes ) => {
		expect( openSheet( bytes ).encoding.isGuess ).toBe( false );
		expect( read( bytes ).rows[ 0 ].book.title ).toBe( title );
	} );

	it( 'is still read as the owner chooses', () => {
		const { rows } = readAs( Buffer.from( titled( 'é' ) ), 'koi8-r' );
		expect( rows[ 0 ].book.title ).toBe( 'ц╘' );
	} );
} );

describe( 'a file in another encoding', () => {
	it.each( [
		[ 'windows-1252', 'Un roman très sombre où le cœur s’égare pour 5 €.' ],
		[
			'windows-1250',
			'Świetna książka którą przeczytałem w jeden wieczór.',
		],
		[ 'windows-1251', 'Отличная книга которую я прочитал за один вечер.' ],
		[ 'koi8-r', 'Отличная книга которую я прочитал за один вечер.' ],
		[ 'iso-8859-7', 'Μια εξαιρετική ιστορία που διάβασα σε ένα βράδυ.' ],
	] )( 'is guessed to be %s, which the owner is shown', ( name, review ) => {
		const rows = `A,${ review }\n`.repeat( 20 );
		const bytes = encode( `Title,Review\n${ rows }`, name );

		expect( openSheet( bytes ).encoding ).toEqual( {
			name,
			isGuess: true,
		} );
		expect( encodingLabels() ).toHaveProperty( name );
		expect( read( bytes ).rows[ 0 ].content ).toContain( review );
	} );

	it.each( [
		[ 'windows-1252', 'C\x9cur', 'Cœur' ],
		[ 'macintosh', 'Th\x8er\x8fse', 'Thérèse' ],
		[ 'windows-1250', '\xa3\xf3d\x9f', 'Łódź' ],
		[ 'windows-1251', '\xcd\xee\xf1', 'Нос' ],
		// The second byte of this letter is a bar in ASCII.
		[ 'shift_jis', '\x83\x7c', 'ポ' ],
	] )( 'is asked about, and can be read as %s', ( name, stored, title ) => {
		const bytes = bytesOf( titled( stored ) );
		const { rows } = readAs( bytes, name );

		expect( openSheet( bytes ).encoding.isGuess ).toBe( true );
		expect( sampleText( bytes, name ) ).toEqual( [ title ] );
		expect( rows[ 0 ].book ).toEqual( { title, rating: 4 } );
	} );

	it( 'can be read in every encoding that is offered', () => {
		const names = Object.keys( encodingLabels() );
		expect(
			names.map( ( name ) => new TextDecoder( name ).encoding )
		).toEqual( names );
	} );
} );

describe( 'wrong letters', () => {
	it( 'are named if one bad byte hides that a file is UTF-8', () => {
		const bytes = Buffer.from( goodreads( { Title: 'Thérèse @' } ) );
		bytes[ bytes.indexOf( '@' ) ] = 0xe9;
		const corrected = readAs( bytes, 'utf-8' );

		expect( openSheet( bytes ).encoding.isGuess ).toBe( true );
		expect( () => read( bytes ) ).toThrow( EncodingNeeded );
		expect( readAs( bytes, 'windows-1252' ).warnings.join() ).toContain(
			'encoding UTF-8'
		);
		expect( corrected.rows[ 0 ].book.title ).toBe( 'Thérèse �' );
		expect( corrected.warnings.join() ).toContain( 'damaged' );
	} );

	it.each( [
		'Thérèse',
		'Émile',
		'E\u0301mile',
		'It’s',
		'Łódź',
		'Нос',
		'雪国',
	] )( 'are named if a spreadsheet has saved %s garbled', ( title ) => {
		const garbled = new TextDecoder( 'windows-1252' ).decode(
			Buffer.from( title ),
			{ stream: true }
		);
		const { warnings } = read( `\ufeff${ titled( garbled ) }` );
		expect( warnings.join() ).toContain( 'import the original export' );
	} );

	it.each( [ 'IRMÃO', '«\u00a0Été\u00a0»', 'Åsa på ön', 'Ñandú', 'Âme' ] )(
		'are not suspected in %s',
		( review ) => {
			const { warnings } = read( goodreads( { 'My Review': review } ) );
			expect( warnings ).toEqual( [] );
		}
	);
} );
