import fs from 'node:fs';
import { afterEach, describe, expect, it, jest } from '@jest/globals';

afterEach( () => {
	jest.restoreAllMocks();
} );

// Loads the tools on a pretend machine: a test must not install real packages.
async function onMachine( {
	hasPhp = false,
	isRoot = true,
	isDebian = true,
	apt = 'works' as 'works' | 'fails' | 'installs another PHP',
} ) {
	const commands: string[] = [];
	const messages: string[] = [];
	const { existsSync } = fs;

	jest.resetModules();
	jest.spyOn( process, 'getuid' ).mockReturnValue( isRoot ? 0 : 1000 );
	jest.spyOn( fs, 'existsSync' ).mockImplementation( ( path ) =>
		path === '/etc/debian_version' ? isDebian : existsSync( path )
	);
	jest.spyOn( process.stderr, 'write' ).mockImplementation(
		( text ) => messages.push( String( text ) ) > 0
	);
	jest.doMock( '../../../tools/processes', () => ( {
		async capture( command: string[] ) {
			commands.push( command.join( ' ' ) );
			if ( apt === 'fails' ) {
				throw new Error( 'apt-get failed:\nE: No space left' );
			}
			hasPhp = apt === 'works' && command.includes( 'php-sqlite3' );
		},
	} ) );

	const { installCommand, MARIADB, PHP } =
		await import( '../../../tools/setup/system' );
	jest.spyOn( PHP, 'isMet' ).mockImplementation( () => hasPhp );
	jest.spyOn( MARIADB, 'isMet' ).mockReturnValue( true );

	return {
		...( await import( '../../../tools/site/runtime' ) ),
		commands,
		printed: () => messages.join( '' ),
		advice: installCommand( [ PHP ], process.platform ),
	};
}

describe( 'choosing a runtime', () => {
	it( 'uses a complete PHP without a word', async () => {
		const machine = await onMachine( { hasPhp: true } );

		expect( await machine.ensureRuntime( 'sqlite' ) ).toBe( 'native' );
		expect( machine.commands ).toEqual( [] );
		expect( machine.printed() ).toBe( '' );
	} );

	it( 'installs PHP as root on Debian, and uses it', async () => {
		const machine = await onMachine( {} );

		expect( await machine.ensureRuntime( 'sqlite' ) ).toBe( 'native' );
		expect( machine.commands.at( -1 ) ).toMatch(
			/^apt-get .* install .*php-sqlite3/
		);
		expect( machine.printed() ).not.toContain( 'Playground' );
	} );

	it.each( [ { isRoot: false }, { isDebian: false } ] )(
		'prints the command to run and uses Playground with %j',
		async ( options ) => {
			const machine = await onMachine( options );

			expect( await machine.ensureRuntime( 'sqlite' ) ).toBe(
				'playground'
			);
			expect( machine.commands ).toEqual( [] );
			expect( machine.printed() ).toContain( machine.advice );
			expect( machine.printed() ).toContain( 'Using Playground' );
		}
	);

	it.each( [
		[ 'fails', 'E: No space left' ],
		[ 'installs another PHP', 'Still missing after installing' ],
	] as const )(
		'says why and uses Playground when apt %s',
		async ( apt, reason ) => {
			const machine = await onMachine( { apt } );

			expect( await machine.ensureRuntime( 'sqlite' ) ).toBe(
				'playground'
			);
			expect( machine.printed() ).toContain( reason );
		}
	);

	it( 'installs nothing for --runtime playground', async () => {
		const machine = await onMachine( {} );

		expect( await machine.ensureRuntime( 'sqlite', 'playground' ) ).toBe(
			'playground'
		);
		await expect(
			machine.ensureRuntime( 'mariadb', 'playground' )
		).rejects.toThrow( 'SQLite only' );
		expect( machine.commands ).toEqual( [] );
	} );

	it( 'does not fall back from --runtime native or --db mariadb', async () => {
		const { ensureRuntime, advice } = await onMachine( { isRoot: false } );

		await expect( ensureRuntime( 'sqlite', 'native' ) ).rejects.toThrow(
			advice
		);
		await expect( ensureRuntime( 'mariadb' ) ).rejects.toThrow( advice );
	} );
} );
