import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from '@jest/globals';
import { tryLock } from '../../../tools/lock';
import { capture, startService } from '../../../tools/processes';
import { freePort, HOST, isListening } from '../../../tools/site/ports';

const folder = mkdtempSync( join( tmpdir(), 'flyleaf-' ) );
const log = join( folder, 'log' );
afterAll( () => rmSync( folder, { recursive: true } ) );

describe( 'child processes', () => {
	it( 'reports what a failed command said', async () => {
		await expect(
			capture( [ 'sh', '-c', 'echo why >&2; exit 3' ] )
		).rejects.toThrow( 'why' );
	} );

	it( 'reports the log of a server that does not start', async () => {
		await expect(
			startService( [ 'sh', '-c', 'echo why' ], {
				log,
				isReady: async () => false,
			} )
		).rejects.toThrow( 'why' );
	} );

	it( 'gives a port out once, though nothing listens on it yet', async () => {
		expect( await freePort() ).not.toBe( await freePort() );
	} );

	it( 'holds a port until the server is stopped', async () => {
		const port = await freePort();
		const isReady = () => isListening( { host: HOST, port } );
		const code = `net.createServer().listen( ${ port }, '${ HOST }' )`;
		const server = await startService( [ process.execPath, '-e', code ], {
			log,
			isReady,
		} );
		await expect( freePort( port ) ).rejects.toThrow( '--port' );

		await server.stop();
		expect( await isReady() ).toBe( false );
	}, 30_000 );
} );

describe( 'a lock', () => {
	it( 'has one holder, and outlives none', async () => {
		const file = join( folder, 'lock' );
		const endedProcess = await capture( [ 'sh', '-c', 'printf $$' ] );
		writeFileSync( file, endedProcess );

		const release = tryLock( file );
		expect( release ).not.toBeNull();
		expect( tryLock( file ) ).toBeNull();
		release?.();
	} );
} );
