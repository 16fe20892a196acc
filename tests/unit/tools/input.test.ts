import { describe, expect, it } from '@jest/globals';
import { parseChoice, parsePort } from '../../../tools/cli';
import { BROWSER, installCommand, MARIADB } from '../../../tools/setup/system';
import { siteFolder } from '../../../tools/site/settings';

describe( 'command-line input', () => {
	it.each( [ '', '0', '65536', '80.5', '1e3', 'http' ] )(
		'refuses the port "%s"',
		( port ) => {
			expect( () => parsePort( port ) ).toThrow( '--port' );
		}
	);

	// `--reset` deletes the folder that the name gives.
	it.each( [ '', '.', '..', '../src', 'a/b', '/tmp' ] )(
		'refuses the site name "%s"',
		( name ) => {
			expect( () => siteFolder( name ) ).toThrow( 'name' );
		}
	);

	it( 'lists the choices', () => {
		expect( () =>
			parseChoice( '--db', 'pg', [ 'sqlite', 'mariadb' ] )
		).toThrow( '--db must be one of sqlite, mariadb, not "pg".' );
	} );

	it( 'names one command for all that is missing', () => {
		expect( installCommand( [ MARIADB, BROWSER ], 'linux' ) ).toBe(
			'sudo apt-get install mariadb-server php-mysql chromium'
		);
		expect( installCommand( [ MARIADB, BROWSER ], 'darwin' ) ).toBe(
			'brew install mariadb google-chrome'
		);
	} );
} );
