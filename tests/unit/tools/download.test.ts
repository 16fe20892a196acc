import { once } from 'node:events';
import {
	existsSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	rmSync,
} from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
	afterAll,
	afterEach,
	beforeAll,
	beforeEach,
	describe,
	expect,
	it,
	jest,
} from '@jest/globals';
import AdmZip from 'adm-zip';
import { download, type Source } from '../../../tools/setup/wordpress';
import {
	downloadFromWordPressOrg,
	newestRelease,
} from '../../../tools/setup/wordpress-org';

const RELEASES = [ '6.8', '6.8.10', '6.8.9', '6.80', '7.1.2', '7.1' ];
const PARENT = 'wp-content/themes/twentytwentyfour/style.css';

function zip( files: Record< string, string > ) {
	const archive = new AdmZip();
	for ( const [ path, text ] of Object.entries( files ) ) {
		archive.addFile( path, Buffer.from( text ) );
	}
	return archive.toBuffer();
}

const statuses = JSON.stringify(
	Object.fromEntries( RELEASES.map( ( name ) => [ name, 'outdated' ] ) )
);
const responses: Record< string, string | Buffer > = {
	'/good/core/stable-check/1.0/': statuses,
	'/good/release/wordpress-6.8.10.zip': zip( {
		[ `wordpress/${ PARENT }` ]: 'bundled',
	} ),
	'/good/release/wordpress-7.1.2.zip': zip( { 'wordpress/index.php': '' } ),
	'/good/theme/twentytwentyfour.latest-stable.zip': zip( {
		'twentytwentyfour/style.css': 'separate',
	} ),
	'/corrupt/core/stable-check/1.0/': statuses,
	'/corrupt/release/wordpress-7.1.2.zip': 'Not an archive',
};
const server = createServer( ( { url = '' }, response ) =>
	response.writeHead( url in responses ? 200 : 404 ).end( responses[ url ] )
);

function source( name: string ): Source {
	const origin = `http://127.0.0.1:${ ( server.address() as AddressInfo ).port }/${ name }`;
	return {
		name,
		download: ( version, into ) =>
			downloadFromWordPressOrg( version, into, {
				api: origin,
				downloads: origin,
			} ),
	};
}

describe( 'downloading WordPress', () => {
	let folder: string;
	let tree: string;

	beforeAll( () => once( server.listen( 0, '127.0.0.1' ), 'listening' ) );
	afterAll( () => once( server.close(), 'close' ) );
	beforeEach( () => {
		jest.spyOn( process.stderr, 'write' ).mockReturnValue( true );
		folder = mkdtempSync( join( tmpdir(), 'flyleaf-' ) );
		tree = join( folder, 'tree' );
	} );
	afterEach( () => rmSync( folder, { recursive: true } ) );

	it( 'picks the newest release of a branch', () => {
		expect( newestRelease( RELEASES, '6.8' ) ).toBe( '6.8.10' );
		expect( newestRelease( RELEASES, 'latest' ) ).toBe( '7.1.2' );
		expect( () => newestRelease( RELEASES, '5.0' ) ).toThrow( '5.0' );
	} );

	it.each( [
		[ '6.8', 'bundled' ],
		[ 'latest', 'separate' ],
	] as const )( 'gives %s its %s parent theme', async ( version, text ) => {
		await download( version, tree, [ source( 'good' ) ] );
		expect( readFileSync( join( tree, PARENT ), 'utf8' ) ).toBe( text );
	} );

	it( 'falls back to the next source', async () => {
		await download(
			'latest',
			tree,
			[ 'missing', 'corrupt', 'good' ].map( source )
		);
		expect( existsSync( join( tree, 'index.php' ) ) ).toBe( true );
	} );

	it( 'gives every reason, and leaves nothing behind, when all sources fail', async () => {
		await expect(
			download( 'latest', tree, [ 'missing', 'corrupt' ].map( source ) )
		).rejects.toThrow( /missing: .*404.*\n- corrupt: / );
		expect( readdirSync( folder ) ).toEqual( [] );
	} );
} );
