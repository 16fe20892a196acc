/**
 * Runs `tools/<command>.ts`. This file is plain JavaScript with no dependencies
 * because on a fresh clone it is the one that installs them.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath( new URL( '..', import.meta.url ) );

function readPackages( lockFile ) {
	const path = join( root, lockFile );
	return existsSync( path )
		? JSON.parse( readFileSync( path, 'utf8' ) ).packages
		: {};
}

function dependenciesAreCurrent() {
	// npm writes this record last, so an interrupted install has none.
	const installed = readPackages( 'node_modules/.package-lock.json' );
	return Object.entries( readPackages( 'package-lock.json' ) ).every(
		( [ path, { version, optional } ] ) =>
			path === '' || optional || installed[ path ]?.version === version
	);
}

if ( ! dependenciesAreCurrent() ) {
	// On stderr, so that a command's output can be piped.
	process.stderr.write( '› Installing npm packages (a few minutes)\n' );
	const { status } = spawnSync( 'npm ci --no-audit --no-fund', {
		cwd: root,
		shell: true,
		// npm's stdout has only a count of packages. Warnings and errors are on stderr.
		stdio: [ 'inherit', 'ignore', 'inherit' ],
	} );
	if ( status !== 0 ) {
		process.exit( status ?? 1 );
	}
}

const [ command ] = process.argv.splice( 2, 1 );
process.argv[ 1 ] = join( root, 'tools', `${ command }.ts` );

const require = createRequire( import.meta.url );
require( 'tsx/cjs' );
require( process.argv[ 1 ] );
