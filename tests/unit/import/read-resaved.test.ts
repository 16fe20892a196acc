import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { ImportError } from '../../../src/import/read';
import type { ImportFile } from '../../../src/import/types';
import {
	goodreads,
	GOODREADS,
	NOTE,
	read,
	STORYGRAPH,
	toCsv,
	toLine,
	type Cells,
} from './read-files';

const RUNS = { seed: 1815, numRuns: 300 };

/** Where Windows-1252 differs from Latin-1, as far as these tests' text goes. */
const WINDOWS_1252: Record< string, string > = {
	'€': '\x80',
	œ: '\x9c',
	'’': '\x92',
};
const swap = ( text: string, table: Cells ) =>
	text.replace( /[^\0-\x7f]/g, ( letter ) => table[ letter ] ?? letter );
const utf16 = ( text: string ) => Buffer.from( text, 'utf16le' );

const ENCODINGS = {
	utf8: ( text: string ) => Buffer.from( text ),
	utf8WithMark: ( text: string ) => Buffer.from( `\ufeff${ text }` ),
	utf16le: ( text: string ) => utf16( `\ufeff${ text }` ),
	utf16be: ( text: string ) => utf16( `\ufeff${ text }` ).swap16(),
	utf16WithoutMark: utf16,
	windows1252: ( text: string ) =>
		Buffer.from( swap( text, WINDOWS_1252 ), 'latin1' ),
};

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split( ' ' );
const DATE_SPELLINGS: Record<
	string,
	( y: string, m: string, d: string ) => string
> = {
	iso: ( y, m, d ) => `${ y }-${ m }-${ d } 00:00:00`,
	dmy: ( y, m, d ) => `${ d }/${ m }/${ y.slice( 2 ) }`,
	dmyDotted: ( y, m, d ) => `${ +d }.${ +m }.${ y }`,
	mdy: ( y, m, d ) => `${ +m }/${ +d }/${ y } 12:00 AM`,
	dayThenName: ( y, m, d ) =>
		`${ d }-${ MONTHS[ +m - 1 ] }-${ y.slice( 2 ) }`,
	nameThenDay: ( y, m, d ) => `${ MONTHS[ +m - 1 ] } ${ +d }, ${ y }`,
	serial: ( y, m, d ) =>
		String( Date.UTC( +y, +m - 1, +d ) / 86_400_000 + 25_569 ),
};

const words = ( ...more: string[] ) =>
	fc
		.array(
			fc.constantFrom(
				'sea',
				'Émile',
				'cœur',
				'it’s',
				'5 €',
				'a,b',
				'c;d',
				'"so"',
				'\\',
				'&',
				'1984',
				...more
			),
			{ minLength: 1, maxLength: 5 }
		)
		.map( ( list ) => list.join( ' ' ) );
const optional = ( cell: fc.Arbitrary< string > ) =>
	fc.oneof( cell, fc.constant( '' ) );
const day = fc
	.integer( { min: 0, max: 20_000 } )
	.map( ( days ) =>
		new Date( days * 86_400_000 )
			.toJSON()
			.slice( 0, 10 )
			.replaceAll( '-', '/' )
	);
const number = ( max: number, step = 1 ) =>
	fc.nat( max / step ).map( ( steps ) => String( steps * step ) );
const review = optional( words( '\n', '\n\n', '\t', '<br/>', '<i>' ) );
const shelf = fc.constantFrom( 'read', 'to-read', 'did-not-finish' );

const rowsOf = (
	blank: Cells,
	cells: Record< string, fc.Arbitrary< string > >
) =>
	fc.array(
		fc.record( cells ).map( ( row ) => ( { ...blank, ...row } ) ),
		{ minLength: 1, maxLength: 4 }
	);

const library = fc.oneof(
	rowsOf( GOODREADS, {
		Title: words( '(Saga, #2)' ),
		Author: words(),
		ISBN: fc.constantFrom( '=""', '="0306406152"', '="080442957X"' ),
		'My Rating': number( 5 ),
		'Number of Pages': optional( number( 3000 ) ),
		'Date Read': optional( day ),
		'Date Added': day,
		Bookshelves: optional( words() ),
		'Exclusive Shelf': shelf,
		'My Review': review,
		Spoiler: fc.constantFrom( '', 'true' ),
		'Private Notes': words( '\n' ).map( ( text ) => text + NOTE ),
	} ),
	rowsOf( STORYGRAPH, {
		Title: words(),
		Authors: words(),
		'Read Status': shelf,
		'Last Date Read': optional( day ),
		'Date Added': day,
		'Star Rating': optional( number( 5, 0.25 ) ),
		Review: review,
	} )
);

const habits = fc.record( {
	encoding: fc.constantFrom( ...Object.keys( ENCODINGS ) ),
	delimiter: fc.constantFrom( ',', ';', '\t' ),
	padding: fc.constantFrom( '', '', ' ' ),
	newline: fc.constantFrom( '\n', '\r\n', '\r' ),
	dates: fc.constantFrom( ...Object.keys( DATE_SPELLINGS ) ),
	above: fc.constantFrom( '', 'My books, 2024\n', '\n\n"Read; or not"\n\n' ),
	below: fc.constantFrom( '', '\n', '\n\n' ),
	order: fc.array( fc.nat(), { minLength: 21, maxLength: 21 } ),
	headerCase: fc.constantFrom( 'as is', 'upper', 'snake' ),
	quoteAll: fc.boolean(),
	decimalComma: fc.boolean(),
	blankRows: fc.boolean(),
	dropsEmptyColumns: fc.boolean(),
} );
type Habits = typeof habits extends fc.Arbitrary< infer Value > ? Value : never;

function resaveCell( column: string, cell: string, how: Habits ): string {
	if ( column.includes( 'Date' ) && cell ) {
		const [ year, month, date ] = cell.split( '/' );
		return DATE_SPELLINGS[ how.dates ]( year, month, date );
	}
	if ( column.includes( 'Rating' ) && cell ) {
		return Number( cell )
			.toFixed( 2 )
			.replace( '.', how.decimalComma ? ',' : '.' );
	}
	if ( column === 'Number of Pages' && cell ) {
		return Number( cell ).toLocaleString( how.decimalComma ? 'de' : 'en' );
	}
	if ( column === 'Spoiler' ) {
		return cell.toUpperCase();
	}
	return column === 'ISBN' ? cell.replace( /^="0*|"$/g, '' ) : cell;
}

function resave( rows: Cells[], how: Habits ): Uint8Array {
	const names = [ ...Object.keys( rows[ 0 ] ), 'Lent to' ];
	const columns = names
		.toSorted(
			( a, b ) =>
				how.order[ names.indexOf( a ) ] -
				how.order[ names.indexOf( b ) ]
		)
		.filter(
			( name ) =>
				! how.dropsEmptyColumns ||
				rows.some( ( row ) => row[ name ] !== '' )
		);
	const header = columns.map(
		( name ) =>
			( {
				upper: name.toUpperCase(),
				snake: name.toLowerCase().replaceAll( ' ', '_' ),
			} )[ how.headerCase as string ] ?? name
	);
	const body = rows.flatMap( ( row ) => [
		...( how.blankRows ? [ [], columns.map( () => '' ) ] : [] ),
		columns.map( ( name ) =>
			resaveCell( name, row[ name ] ?? 'nobody', how )
		),
	] );

	const lines = [ header, ...body ].map( ( cells ) =>
		cells
			.map( ( cell ) => toLine( [ cell ], how.delimiter, how.quoteAll ) )
			.join( how.delimiter + how.padding )
	);
	const text = how.above + lines.join( '\n' ) + how.below;
	return ENCODINGS[ how.encoding as keyof typeof ENCODINGS ](
		text.replaceAll( '\n', how.newline )
	);
}

const withoutLines = ( { source, rows }: ImportFile ) => ( {
	source,
	rows: rows.map( ( { line, ...row } ) => row ),
} );

describe( 'reading a file', () => {
	it( 'gives the same rows for a re-saved file as for the clean one', () => {
		fc.assert(
			fc.property( library, habits, ( rows, how ) => {
				const clean = read( toCsv( rows ) );
				const resaved = read(
					resave( rows, how ),
					how.dates === 'mdy' ? 'mdy' : 'dmy'
				);

				expect(
					clean.rows.map( ( { warnings } ) => warnings )
				).toEqual( rows.map( () => [] ) );
				expect( withoutLines( resaved ) ).toEqual(
					withoutLines( clean )
				);
				expect( JSON.stringify( resaved ) ).not.toContain( NOTE );
			} ),
			RUNS
		);
	} );

	it( 'keeps the row and its neighbours whatever one cell holds', () => {
		const [ expected ] = read( goodreads( {} ) ).rows;
		fc.assert(
			fc.property(
				fc.constantFrom( ...Object.keys( GOODREADS ) ),
				fc.oneof( fc.string(), fc.string( { unit: 'binary' } ) ),
				( column, cell ) => {
					const { rows } = read(
						goodreads( {}, { [ column ]: cell }, {} ),
						'dmy'
					);

					expect( rows ).toEqual( [
						expected,
						expect.anything(),
						{ ...expected, line: 4 },
					] );
					expect( rows[ 1 ].book.title ).not.toBe( '' );
				}
			),
			RUNS
		);
	} );

	it( 'reads a file with one character added or lost, or says why not, and never gives the private note', () => {
		const clean = goodreads(
			{ 'My Review': 'Good, "so" good.', Bookshelves: 'a, b' },
			{ 'My Review': 'Bad.' }
		);
		const outcomes = Array.from( clean ).flatMap( ( _, at ) =>
			[ '', '"', ',', '\n' ].map( ( added ) => {
				const file =
					clean.slice( 0, at ) +
					added +
					clean.slice( added ? at : at + 1 );
				try {
					return { file, said: JSON.stringify( read( file ) ) };
				} catch ( error ) {
					if ( error instanceof ImportError ) {
						return { file, said: error.message };
					}
					throw error;
				}
			} )
		);

		expect(
			outcomes
				.filter( ( { said } ) => said.includes( NOTE ) )
				.map( ( { file } ) => file )
		).toEqual( [] );
	} );
} );
