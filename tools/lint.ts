/**
 * Runs every linter and type checker: `npm run lint -- [--fix] [PATH...]`.
 */
import { spawnSync } from 'node:child_process';
import {
	existsSync,
	mkdirSync,
	readdirSync,
	rmSync,
	statSync,
	utimesSync,
	writeFileSync,
} from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';

const CACHE = '.local/cache';
const GENERATED = /^(\..+|artifacts|build|dist|node_modules|vendor)$/;

interface Linter {
	name: string;
	accepts: RegExp;
	check: ( files: string[], fix: boolean ) => boolean;
}

function succeeds( command: string, args: string[] ): boolean {
	const { status, error } = spawnSync( command, args, { stdio: 'inherit' } );
	if ( error ) {
		console.error( `Could not run ${ command }: ${ error.message }` );
	}
	return status === 0;
}

function listFiles( path: string ): string[] {
	if ( GENERATED.test( path ) ) {
		return [];
	}
	return statSync( path ).isDirectory()
		? readdirSync( path ).flatMap( ( name ) =>
				listFiles( join( path, name ) )
			)
		: [ path.replaceAll( sep, '/' ) ];
}

function installPhpTools(): boolean {
	const record = 'vendor/composer/installed.json';
	if (
		existsSync( record ) &&
		statSync( record ).mtimeMs >= statSync( 'composer.json' ).mtimeMs
	) {
		return true;
	}
	console.log( 'Installing the PHP linters with Composer.' );
	if ( ! succeeds( 'composer', [ 'install', '--no-interaction' ] ) ) {
		return false;
	}
	// Composer leaves the record alone when it has nothing to change.
	utimesSync( record, new Date(), new Date() );
	return true;
}

// tsc takes either a project or a list of files, so the list becomes a project.
function checkTypes( files: string[] ): boolean {
	const project = `${ CACHE }/tsconfig-${ process.pid }.json`;
	writeFileSync(
		project,
		JSON.stringify( {
			extends: resolve( 'tsconfig.json' ),
			files: files.map( ( file ) => resolve( file ) ),
			include: [ '../../src/**/*.d.ts', '../../tools/**/*.d.ts' ],
		} )
	);
	const passed = succeeds( 'tsc', [ '--project', project ] );
	rmSync( project );
	return passed;
}

const linters: Linter[] = [
	{
		name: 'ESLint',
		accepts: /\.([cm]?js|tsx?)$/,
		check: ( files, fix ) =>
			succeeds( 'eslint', [
				'--max-warnings=0',
				'--cache',
				`--cache-location=${ CACHE }/eslint.json`,
				...( fix ? [ '--fix' ] : [] ),
				...files,
			] ),
	},
	{
		name: 'Stylelint',
		accepts: /\.css$/,
		check: ( files, fix ) =>
			succeeds( 'stylelint', [
				'--max-warnings=0',
				...( fix ? [ '--fix' ] : [] ),
				...files,
			] ),
	},
	{
		name: 'TypeScript',
		accepts: /^(src|tools)\/.*\.tsx?$/,
		check: checkTypes,
	},
	{
		name: 'PHPCS',
		accepts: /\.php$/,
		check( files, fix ) {
			if ( ! installPhpTools() ) {
				return false;
			}
			if ( fix ) {
				// It exits with 1 after a repair, so the verdict is left to phpcs.
				succeeds( 'php', [ 'vendor/bin/phpcbf', ...files ] );
			}
			return succeeds( 'php', [ 'vendor/bin/phpcs', ...files ] );
		},
	},
	{
		name: 'PHPStan',
		accepts: /^(?!tests\/).*\.php$/,
		check: ( files ) =>
			installPhpTools() &&
			succeeds( 'php', [
				'vendor/bin/phpstan',
				'analyse',
				'--no-progress',
				'--memory-limit=2G',
				...files,
			] ),
	},
];

function lint(): void {
	const { values, positionals } = parseArgs( {
		options: { fix: { type: 'boolean', default: false } },
		allowPositionals: true,
	} );
	const files = ( positionals.length ? positionals : [ '.' ] ).flatMap(
		( path ) => {
			if ( ! existsSync( path ) ) {
				throw new Error( `There is no file or folder ${ path }.` );
			}
			return listFiles( relative( '.', path ) || '.' );
		}
	);
	mkdirSync( CACHE, { recursive: true } );

	const failed: string[] = [];
	let passed = 0;
	for ( const { name, accepts, check } of linters ) {
		const accepted = files.filter( ( file ) => accepts.test( file ) );
		if ( ! accepted.length ) {
			continue;
		}
		console.log( `${ name } (files: ${ accepted.length })` );
		if ( check( accepted, values.fix ) ) {
			passed++;
		} else {
			failed.push( name );
		}
	}

	if ( failed.length ) {
		throw new Error( `Failed: ${ failed.join( ', ' ) }.` );
	}
	console.log( passed ? 'No problems found.' : 'Nothing there to lint.' );
}

try {
	lint();
} catch ( error ) {
	console.error( ( error as Error ).message );
	process.exitCode = 1;
}
