/**
 * Files that list a book more than once, through the real reader, client and server.
 */
import fc from 'fast-check';
import Papa from 'papaparse';

import { openSheet, readSheet } from '../../../src/import/read';
import { newImportId, sendRows } from '../../../src/import/send';
import type { SendOptions } from '../../../src/import/send';
import { DEFAULT_FIELDS } from '../../../tools/import/fields';
import { expect, test as base } from './import-fixtures';

type Cells = Record< string, string >;

interface Fixtures {
	importFile: (
		rows: Cells[],
		options?: Partial< SendOptions >
	) => ReturnType< typeof sendRows >;
	/** The plain text of each imported post, by id. */
	texts: () => Promise< Record< number, string > >;
}

const test = base.extend< Fixtures >( {
	importFile: ( { requestUtils }, provide ) =>
		provide( ( cells, options ) => {
			const { source, rows } = readSheet(
				openSheet( Buffer.from( Papa.unparse( cells ) ) ),
				{ fields: DEFAULT_FIELDS }
			);
			return sendRows(
				( path, method, data ) =>
					requestUtils.rest( { path, method, data } ),
				{
					source,
					rows,
					status: 'draft',
					importId: newImportId(),
					...options,
				}
			);
		} ),
	texts: ( { runPhp }, provide ) =>
		provide( async () =>
			JSON.parse(
				await runPhp( `
					$posts = get_posts( 'post_status=draft&numberposts=-1&meta_key=_flyleaf_import' );
					echo json_encode( array_map( 'wp_strip_all_tags', array_column( $posts, 'post_content', 'ID' ) ) );
				` )
			)
		),
} );

interface Entry {
	title: string;
	isbn: string;
	id: string;
	text: string;
}

const FORMATS: Record< string, ( entry: Entry ) => Cells > = {
	Goodreads: ( { title, isbn, id, text } ) => ( {
		'Book Id': id,
		Title: title,
		Author: 'Ada Quill',
		ISBN13: isbn,
		'My Rating': '4',
		'Exclusive Shelf': 'read',
		'My Review': text,
	} ),
	StoryGraph: ( { title, isbn, text } ) => ( {
		Title: title,
		Authors: 'Ada Quill',
		'ISBN/UID': isbn,
		'Read Status': 'read',
		'Star Rating': '4',
		Review: text,
	} ),
	Flyleaf: ( { title, isbn, id, text } ) => ( {
		post_title: title,
		book_author: 'Ada Quill',
		book_isbn: isbn,
		post_content: text,
		flyleaf_id: id,
	} ),
};

function isbnOf( serial: number ): string {
	const start = String( 978_000_000_000 + serial );
	const sum = [ ...start ].reduce(
		( total, digit, at ) => total + Number( digit ) * ( at % 2 ? 3 : 1 ),
		0
	);
	return start + ( ( 10 - ( sum % 10 ) ) % 10 );
}

// Four entries for each of 30 books, which share any of a title, an ISBN, an id and a text.
function randomEntries( seed: number ): Entry[] {
	const variant = fc.nat( 2 );
	const draws = fc.sample(
		fc.tuple( variant, variant, variant, fc.nat( 3 ) ),
		{
			seed,
			numRuns: 120,
			unbiased: true,
		}
	);

	return draws.map( ( [ title, isbn, id, text ], index ) => {
		const book = 10 * ( 1 + ( index % 30 ) );
		return {
			title: `${ [ 'Tide', 'TIDE!', 'Ebb' ][ title ] } ${ book }`,
			isbn: isbn ? isbnOf( book + isbn ) : '',
			id: id ? String( book + id ) : '',
			text: [ '', 'Good.', 'Not Good.', 'Dull.' ][ text ],
		};
	} );
}

Object.entries( FORMATS ).forEach( ( [ format, toCells ], seed ) => {
	test( `a ${ format } file keeps every text, though its import is stopped and repeated @full`, async ( {
		importFile,
		importedPosts,
		texts,
	} ) => {
		const entries = randomEntries( seed );
		const file = entries.map( toCells );
		await importFile( file.slice( 0, 45 ) );

		const outcomes = await importFile( file );
		const stored = await texts();
		expect(
			outcomes.map(
				( { postId }, at ) =>
					entries[ at ].text && stored[ postId ?? 0 ]
			)
		).toEqual( entries.map( ( { text } ) => text ) );

		await importFile( file );
		await importFile( file.toReversed() );
		expect( await importedPosts() ).toHaveLength(
			Object.keys( stored ).length
		);
	} );
} );

test( 'a review that is on the site stands for one row only, also after it is rewritten', async ( {
	importFile,
	importedPosts,
	runPhp,
} ) => {
	const entry = ( text: string ) =>
		FORMATS.StoryGraph( {
			title: 'Tide',
			isbn: isbnOf( 1 ),
			id: '',
			text,
		} );
	const results = async ( ...all: string[] ) =>
		( await importFile( all.map( entry ) ) ).map(
			( { result, message } ) => result + ( message ? ', noted' : '' )
		);
	const [ { postId } ] = await importFile( [ entry( 'First.' ) ] );
	await runPhp(
		`wp_update_post( array( 'ID' => ${ postId }, 'post_content' => 'Mine.' ) );`
	);

	expect( await results( 'Second.', 'First.' ) ).toEqual( [
		'created',
		'existing, noted',
	] );
	expect( await results( 'Second.', 'First, revised.' ) ).toEqual( [
		'existing',
		'existing, noted',
	] );
	expect( await results( 'A.', 'B.', 'C.' ) ).toEqual( [
		'existing, noted',
		'existing, noted',
		'created',
	] );
	expect( await importedPosts() ).toHaveLength( 3 );

	await runPhp(
		`wp_update_post( array( 'ID' => ${ postId }, 'post_content' => 'Once. Twice.' ) );`
	);
	expect( await results( 'Once.', 'Twice.', 'Second.', 'C.' ) ).toEqual(
		Array( 4 ).fill( 'existing' )
	);
} );
