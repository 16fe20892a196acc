import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import {
	openSheet,
	readSheet,
	TitleColumnNeeded,
} from '../../../src/import/read';
import { toStars } from '../../../src/import/read/cells/ratings';
import { assignRole, roleOf } from '../../../src/import/read/columns/mapping';
import { offeredRoles } from '../../../src/import/read/formats/format';
import { ratingScaleOf } from '../../../src/import/read/columns/sheet';
import { DEFAULT_FIELDS } from '../../../tools/import/fields';
import { exportFile, goodreads, NOTE, read } from './read-files';

const OPTIONS = { fields: DEFAULT_FIELDS, dateOrder: 'dmy' } as const;

const open = ( file: string ) => openSheet( Buffer.from( file ) );

function guesses( file: string ): string {
	const { columns, mapping } = open( file );
	return columns
		.map( ( { index } ) => roleOf( mapping, index ) ?? '-' )
		.join();
}

describe( 'a spreadsheet', () => {
	it( 'is read by its guesses, and names what it leaves out', () => {
		const file = read( exportFile( 'spreadsheet.csv' ) );

		expect( file.source ).toBe( 'spreadsheet' );
		expect( file.rows[ 0 ].book ).toEqual( {
			title: 'Kelp',
			author: 'Ada Quill',
			rating: 4.5,
			length: 212,
			series: 'Tides',
			series_position: '2',
			finished: '2020-11-02',
		} );
		expect( file.rows[ 0 ].genres ).toEqual( [
			[ 'Fantasy' ],
			[ 'Sea stories' ],
		] );
		expect( file.ignoredColumns ).toEqual( [
			'Thoughts',
			'Notes',
			'Private remarks',
		] );
	} );

	it.each( [
		[ 'Titel;Autorin;Seiten\nEffi;Fontane;３３６', 'title,author,length' ],
		[ 'Titre,Note,Avis\nNana,15,Bien', 'title,rating,review' ],
		[ 'Title,Note\nEmma,Lent to Bo', 'title,-' ],
		[ '書名\t著者\t評価\nこころ\t夏目漱石\t5', 'title,author,rating' ],
		[ 'Book,Read\nEmma,2020-11-02', 'title,finished' ],
		[ 'Book,Read?\nEmma,yes', 'title,status' ],
		[ 'Title,Shelf\nEmma,read', 'title,status' ],
		[ 'Title,Shelf\nEmma,classics', 'title,shelves' ],
		[ 'Title,Rating (average),My rating\nEmma,3.9,5', 'title,-,rating' ],
		[ 'Name,Title\nBo,Emma', '-,title' ],
		[ 'Year,Month,Title\n2023,May,Emma', '-,-,title' ],
		[ 'Tytuł,Moja ocena,Opinia\nLalka,8,Dobra', 'title,rating,review' ],
		[
			'Title,First name,Last name\nEmma,Jane,Austen',
			'title,author,author',
		],
		[ 'My books\n\nTitle,Author\nEmma,Austen', 'title,author' ],
		[ '[2024]\nTitle,Author\nEmma\0,Austen', 'title,author' ],
		[ 'Title\nEmma, a novel', 'title' ],
		[ 'Teos,Kirjailija\nKalevala,Lönnrot', '-,-' ],
	] )( '%j is guessed as %s', ( file, roles ) => {
		expect( guesses( file ) ).toBe( roles );
	} );

	it.each( [
		'Notes',
		'My notes',
		'Comments',
		'Notizen',
		'Private',
		'Private review',
		'Review (private)',
		'Review (notes to self)',
	] )( 'never takes "%s" for the review', ( name ) => {
		expect( guesses( `Title,${ name }\nEmma,${ NOTE }` ) ).toBe(
			'title,-'
		);
	} );

	it( 'does not tick a short row whose text may be its note', () => {
		const ticks = ( file: string ) =>
			read( file ).rows.map( ( { selected } ) => selected );

		expect(
			ticks( `Title,Review,Notes\nEmma,${ NOTE }\nKim,Good.,` )
		).toEqual( [ false, true ] );
		expect( ticks( 'Title,Rating,Notes\nEmma,4' ) ).toEqual( [ true ] );
	} );

	it( 'ticks every book of a plain list', () => {
		const { rows } = read( 'Title,Author\nEmma,Austen' );
		expect( rows ).toMatchObject( [ { selected: true } ] );
	} );

	it.each( [ '2018', 'c2018', '1 March 2018', '43160' ] )(
		'finds the year in "%s"',
		( date ) => {
			const { rows } = read( `Title,Published\nKelp,${ date }` );
			expect( rows[ 0 ].book.year ).toBe( 2018 );
		}
	);

	it( 'has a column that its owner added to an export guessed too', () => {
		const { source, rows } = read( goodreads( { Genre: 'Comedy' } ) );

		expect( source ).toBe( 'goodreads' );
		expect( rows[ 0 ].genres ).toEqual( [ [ 'Comedy' ] ] );
	} );
} );

describe( 'a rating scale', () => {
	it.each( [
		[ 'Rating\nA,4.000000\nB,0', 5 ],
		[ 'Rating\nA,4\nB,7.5', 10 ],
		[ 'Rating (out of 10)\nA,4', 10 ],
		[ 'Note\nA,14', 20 ],
		[ 'Score\nA,85', 100 ],
		[ 'Rating\nA,4\nB,5\nC,3\nTypo,45', 5 ],
		[ 'Rating\nA,4\nB,5\nTotal,9', 5 ],
		[ `Rating\n${ 'A,4\n'.repeat( 10 ) }Typo,45`, 5 ],
	] )( 'of %j is %d', ( column, scale ) => {
		const sheet = open( `Title,${ column }` );
		expect( ratingScaleOf( sheet, sheet.mapping ) ).toBe( scale );
	} );

	it.each( [
		[ '7', 10, 3.5 ],
		[ '7,3', 10, 3.75 ],
		[ '7/10', 5, 3.5 ],
		[ '80%', 5, 4 ],
		[ '1', 100, 0.25 ],
		[ '0', 10, 0 ],
	] )( 'turns %s out of %d into %d stars', ( cell, scale, stars ) => {
		expect( toStars( cell, scale ) ).toBe( String( stars ) );
	} );

	it( 'leaves out a rating that is above it, and says so', () => {
		const sheet = open( 'Title,Rating\nEmma,5' );
		const [ row ] = readSheet( sheet, { ...OPTIONS, ratingScale: 4 } ).rows;

		expect( row.book.rating ).toBeUndefined();
		expect( row.warnings ).toEqual( [ expect.stringContaining( '5/4' ) ] );
	} );
} );

describe( 'the owner’s corrections', () => {
	it( 'move a role from one column to another', () => {
		const sheet = open( 'Title,Original\nThe Trial,Der Prozess' );
		const mapping = assignRole( sheet.mapping, 1, 'title', sheet.mapping );

		expect( readSheet( sheet, { ...OPTIONS, mapping } ) ).toMatchObject( {
			rows: [ { book: { title: 'Der Prozess' } } ],
			ignoredColumns: [ 'Title' ],
		} );
	} );

	it( 'need a column of titles', () => {
		const sheet = open( 'Title,Author\nEmma,Austen' );
		const mapping = assignRole( sheet.mapping, 0, null, sheet.mapping );

		expect( () => readSheet( sheet, { ...OPTIONS, mapping } ) ).toThrow(
			TitleColumnNeeded
		);
	} );

	it( 'never import private notes, or any column that is said to be left out', () => {
		const names = [
			'Title',
			'Primary Author',
			'Secondary Author',
			'Secondary Author Roles',
			'Collections',
			'Review',
			'Comment',
			'Private Comment',
		];
		const cells = names.map( ( _, index ) => `cell${ index }` );
		const sheet = open( `${ names.join() }\n${ cells.join() }` );
		const roles = offeredRoles().filter( ( role ) => role !== 'title' );
		const change = fc.tuple(
			fc.integer( { min: 1, max: names.length - 1 } ),
			fc.option( fc.constantFrom( ...roles ), { freq: 2 } )
		);

		fc.assert(
			fc.property( fc.array( change ), ( changes ) => {
				const mapping = changes.reduce(
					( sofar, [ index, role ] ) =>
						assignRole( sofar, index, role, sheet.mapping ),
					sheet.mapping
				);
				const { rows, ignoredColumns } = readSheet( sheet, {
					...OPTIONS,
					mapping,
				} );

				expect( ignoredColumns ).toContain( 'Private Comment' );
				for ( const name of ignoredColumns ) {
					expect( JSON.stringify( rows ) ).not.toContain(
						cells[ names.indexOf( name ) ]
					);
				}
			} ),
			{ seed: 1815, numRuns: 200 }
		);
	} );
} );
