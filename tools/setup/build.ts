import { createHash } from 'node:crypto';
import {
	existsSync,
	readdirSync,
	readFileSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { announce } from '../cli';
import { withLock } from '../lock';
import { LOCAL, ROOT } from '../paths';
import { capture, run } from '../processes';

const STAMP = join( LOCAL, 'build.stamp' );
const SETTINGS = [ 'package-lock.json', 'tsconfig.json', 'webpack.config.js' ];

function isBuildInput( path: string ): boolean {
	// WordPress reads PHP and CSS straight from src/.
	return /\.(tsx?|json)$/.test( path );
}

function fingerprintSources(): string {
	const source = join( ROOT, 'src' );
	const times = readdirSync( source, { recursive: true, encoding: 'utf8' } )
		.map( ( path ) => join( source, path ) )
		.filter( isBuildInput )
		.concat( SETTINGS.map( ( path ) => join( ROOT, path ) ) )
		.sort()
		.map( ( path ) => `${ path } ${ statSync( path ).mtimeMs }` );
	return createHash( 'sha256' ).update( times.join( '\n' ) ).digest( 'hex' );
}

/** Compiles src/ to build/, unless no source has changed since the last time. */
export function ensureBuild(): Promise< void > {
	return withLock( join( LOCAL, 'build.lock' ), async () => {
		const fingerprint = fingerprintSources();
		if (
			existsSync( join( ROOT, 'build' ) ) &&
			existsSync( STAMP ) &&
			readFileSync( STAMP, 'utf8' ) === fingerprint
		) {
			return;
		}
		announce( 'Building the theme' );
		rmSync( STAMP, { force: true } );
		await capture( [ 'npm', 'run', 'build' ] );
		writeFileSync( STAMP, fingerprint );
	} );
}

/** Rebuilds on every change until this process ends. */
export async function watchBuild(): Promise< void > {
	// The watcher leaves a development build, which the next command must replace.
	rmSync( STAMP, { force: true } );
	await run( [ 'npx', 'wp-scripts', 'start', '--experimental-modules' ] );
	throw new Error( 'The watcher stopped.' );
}
