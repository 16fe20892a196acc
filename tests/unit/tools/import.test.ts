import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import type { ImportRow } from '../../../src/import/types';
import { DEFAULT_FIELDS, fetchFields } from '../../../tools/import/fields';
import { loadFile, openFile, readFile } from '../../../tools/import/file';
import { parseOptions } from '../../../tools/import/options';
import { remoteSite } from '../../../tools/import/remote-site';
import { ROOT } from '../../../tools/paths';

const FIXTURES = join( ROOT, 'tests/fixtures' );
const LOGIN = { FLYLEAF_USER: 'ann', FLYLEAF_APP_PASSWORD: 'secret' };

function npmRunImport( ...args: string[] ) {
	// What `npm test` was given must not reach this npm.
	const env = Object.fromEntries(
		Object.entries( process.env ).filter(
			( [ name ] ) => ! /^npm_/i.test( name )
		)
	);
	return spawnSync( 'npm', [ 'run', '-s', 'import', ...args ], {
		cwd: FIXTURES,
		env,
		encoding: 'utf8',
	} );
}

async function withServer(
	listener: RequestListener,
	work: ( home: URL ) => Promise< void >
) {
	const server = createServer( listener ).listen( 0, '127.0.0.1' );
	await once( server, 'listening' );
	try {
		await work(
			new URL(
				`http://127.0.0.1:${ ( server.address() as AddressInfo ).port }/blog/`
			)
		);
	} finally {
		server.close();
		server.closeAllConnections();
	}
}

describe( 'npm run import', () => {
	it( 'prints nothing but the rows on a dry run, and warns on stderr', () => {
		const { status, stdout, stderr } = npmRunImport(
			'--',
			'import-command.csv',
			'--dry-run',
			'--date-order',
			'mdy'
		);

		expect( status ).toBe( 0 );
		const [ warden, ...others ] = JSON.parse( stdout );
		expect( warden ).toEqual( {
			book: expect.objectContaining( { title: 'The Warden', rating: 4 } ),
			selected: true,
			date: '2022-03-04',
			tags: [ 'clergy' ],
			content: expect.stringContaining( '<p>Gentle \\ sly.</p>' ),
		} );
		expect( others ).toMatchObject( [
			{ selected: true },
			{ selected: false },
		] );
		expect( stderr ).toContain( 'Row 3 (Thérèse Raquin): ISBN: “unknown”' );
		expect( stdout + stderr ).not.toContain( 'PRIVATE-NOTE' );
	} );

	it( 'takes a --dry-run that npm kept for itself', () => {
		const { stdout } = npmRunImport(
			'--dry-run',
			'--',
			'import-command.csv',
			'--date-order=dmy',
			'--name=no-such-site'
		);
		expect( JSON.parse( stdout ) ).toHaveLength( 3 );
	} );

	it( 'fails with the option that answers its question', () => {
		const { status, stderr } = npmRunImport(
			'--',
			'import-command.csv',
			'--dry-run'
		);
		expect( status ).toBe( 1 );
		expect( stderr ).toMatch(
			/Row 2 has the date 03\/04\/2022.*--date-order dmy/s
		);
	} );

	it( 'prints its guesses on stderr, and takes corrections', () => {
		const { stdout, stderr } = npmRunImport(
			'--',
			'exports/spreadsheet.csv',
			'--dry-run',
			'--column=thoughts=review',
			'--column=5=none',
			'--rating-scale=20',
			'--text-only'
		);

		const rows: ImportRow[] = JSON.parse( stdout );
		expect(
			rows.map( ( { book, selected } ) => [ book.rating, selected ] )
		).toEqual( [
			[ 2.25, true ],
			[ 2, false ],
			[ 1, true ],
			[ undefined, false ],
		] );
		expect( stderr ).toContain( '  Score=rating\n' );
		expect( stderr ).toContain( 'out of 20' );
		expect( stderr ).toContain(
			'Columns left out: No. of pages, Notes, Private remarks'
		);
		expect( stdout + stderr ).not.toContain( 'PRIVATE-NOTE' );
	} );

	it( 'stops if the encoding that it guessed garbles letters', () => {
		const bytes = Buffer.from( 'Title\nThe caf\xc3\xa9 of \xe9', 'latin1' );
		const options = parseOptions( [ 'a.csv' ] )!;
		expect( () =>
			readFile( openFile( bytes, options ), DEFAULT_FIELDS, options )
		).toThrow( /“Ã©”.*--encoding utf-8/s );
	} );

	it( 'reads a file in the encoding that it is given', () => {
		const bytes = Buffer.from( 'Title\n\xcd\xee\xf1', 'latin1' );
		const options = parseOptions( [ 'a.csv', '--encoding=cp1251' ] )!;
		expect( openFile( bytes, options ).sheet.rows[ 0 ].cells ).toEqual( [
			'Нос',
		] );
	} );

	it.each( [
		[ 'exports/spreadsheet.csv', 'Mood=review', 'no column "Mood"' ],
		[ 'exports/openreads.csv', 'notes=review', 'holds private notes' ],
		[ '1.0/export.csv', 'post_title=author', 'do not apply' ],
	] )( 'refuses %s with --column %s', ( file, column, message ) => {
		const options = parseOptions( [ file, '--column', column ] )!;
		expect( () =>
			openFile( loadFile( join( FIXTURES, file ) ), options )
		).toThrow( message );
	} );

	it.each( [
		[ '', 'Give one file' ],
		[ 'a.csv --encoding morse', 'windows-1251' ],
		[ 'a.csv --column Notes', 'a name and a role' ],
		[ 'a.csv --column Notes=diary', 'title, subtitle' ],
		[ 'a.csv --rating-scale 0', '10, 20, 100' ],
		[ 'a.csv b.csv', 'Give one file' ],
		[ 'a.csv --status live', 'draft, publish' ],
		[ 'a.csv --date-order ymd', 'dmy, mdy' ],
		[ 'a.csv --site example.org', 'full address' ],
		[ 'a.csv --site http://example.org', 'https://' ],
		[ 'a.csv --site http://127.0.0.1.example.org', 'https://' ],
		[ 'a.csv --site https://ann:secret@example.org', 'takes no password' ],
		[ 'a.csv --site https://example.org --db mariadb', 'local site' ],
	] )( 'refuses "%s"', ( args, message ) => {
		expect( () =>
			parseOptions( args.split( ' ' ).filter( Boolean ) )
		).toThrow( message );
	} );

	it.each( [ '', '/', '/wp-admin/edit.php?page=1', '/wp-json' ] )(
		'finds the home page in an address that ends in "%s"',
		( end ) => {
			const options = parseOptions( [
				'a.csv',
				`--site=https://example.org/blog${ end }`,
			] );
			expect( options?.site?.href ).toBe( 'https://example.org/blog/' );
		}
	);

	it( 'says why a path is no file', () => {
		expect( () => loadFile( FIXTURES ) ).toThrow( 'is a folder' );
		expect( () => loadFile( join( FIXTURES, 'none.csv' ) ) ).toThrow(
			'There is no file'
		);
	} );
} );

describe( 'a site elsewhere', () => {
	it( 'needs a login', () => {
		expect( () =>
			remoteSite( new URL( 'https://example.org' ), {} )
		).toThrow( 'FLYLEAF_APP_PASSWORD' );
	} );

	it.each< [ string, number, Record< string, string >, string ] >( [
		[ 'redirects to', 301, { Location: '/moved/' }, '' ],
		[ 'did not accept the login', 401, {}, '{"message":"Sorry."}' ],
		[ 'Not allowed.', 403, {}, '{"message":"Not allowed."}' ],
		[ '(HTTP 200) that is not from WordPress', 200, {}, '<p>Welcome</p>' ],
		[
			'Your site ran into a critical error.',
			500,
			{},
			'{"code":"internal_server_error","message":"<p>Critical.</p>"}',
		],
		[
			'Closed Back soon.',
			503,
			{},
			'{"message":"<h1>Closed</h1>\\u001b<p>Back soon.</p>"}',
		],
		[ '(HTTP 502)', 502, {}, 'Bad gateway' ],
		[ 'Flyleaf is not the active theme', 200, {}, '{"schema":{}}' ],
	] )( 'fails with "%s"', ( message, status, headers, body ) =>
		withServer(
			( _, response ) =>
				response.writeHead( status, headers ).end( body ),
			( home ) =>
				expect(
					fetchFields( remoteSite( home, LOGIN ) )
				).rejects.toThrow( message )
		)
	);

	it( 'fails when the connection drops', () =>
		withServer(
			( request ) => request.destroy(),
			( home ) =>
				expect(
					fetchFields( remoteSite( home, LOGIN ) )
				).rejects.toThrow( 'did not answer' )
		) );
} );
