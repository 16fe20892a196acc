/**
 * Runs every linter and type checker: `npm run lint -- [--fix] [PATH...]`.
 */
import {
	existsSync,
	mkdirSync,
	readdirSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { announce, main, messageOf, print } from './cli';
import { TEMPLATE, templateIsCurrent, writeTemplate } from './i18n/template';
import { ROOT } from './paths';
import { run } from './processes';
import { ensureComposerPackages } from './setup/composer';

const CACHE = '.local/cache';
const GENERATED = /^(\..+|artifacts|build|dist|node_modules|vendor)$/;

interface Linter {
	name: string;
	accepts: RegExp;
	check: ( files: string[], fix: boolean ) => Promise< boolean >;
}

async function succeeds( program: string, args: string[] ): Promise< boolean > {
	return ( await run( [ program, ...args ] ) ) === 0;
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

// tsc takes either a project or a list of files, so the list becomes a project.
async function checkTypes( files: string[] ): Promise< boolean > {
	const project = `${ CACHE }/tsconfig-${ process.pid }.json`;
	writeFileSync(
		project,
		JSON.stringify( {
			extends: resolve( 'tsconfig.json' ),
			files: files.map( ( file ) => resolve( file ) ),
			include: [ '../../src/**/*.d.ts', '../../tools/**/*.d.ts' ],
		} )
	);
	const passed = await succeeds( 'node_modules/.bin/tsc', [
		'--project',
		project,
	] );
	rmSync( project );
	return passed;
}

const linters: Linter[] = [
	{
		name: 'ESLint',
		accepts: /\.([cm]?js|tsx?)$/,
		check: ( files, fix ) =>
			succeeds( 'node_modules/.bin/eslint', [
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
			succeeds( 'node_modules/.bin/stylelint', [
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
		async check( files, fix ) {
			await ensureComposerPackages();
			if ( fix ) {
				// It exits with 1 after a repair, so the verdict is left to phpcs.
				await succeeds( 'php', [ 'vendor/bin/phpcbf', ...files ] );
			}
			return succeeds( 'php', [ 'vendor/bin/phpcs', ...files ] );
		},
	},
	{
		name: 'PHPStan',
		accepts: /^(?!tests\/).*\.php$/,
		async check( files ) {
			await ensureComposerPackages();
			return succeeds( 'php', [
				'vendor/bin/phpstan',
				'analyse',
				'--no-progress',
				'--memory-limit=2G',
				...files,
			] );
		},
	},
	{
		name: 'Translation template',
		accepts: /^languages\/.*\.pot$/,
		async check( _files, fix ) {
			if ( fix ) {
				writeTemplate();
			} else if ( ! templateIsCurrent() ) {
				throw new Error(
					`${ TEMPLATE } is out of date. Run: npm run i18n`
				);
			}
			return true;
		},
	},
];

main( async () => {
	process.chdir( ROOT );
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
		announce( `${ name } (files: ${ accepted.length })` );
		const clean = await check( accepted, values.fix ).catch( ( error ) => {
			print( messageOf( error ) );
			return false;
		} );
		if ( clean ) {
			passed++;
		} else {
			failed.push( name );
		}
	}

	if ( failed.length ) {
		throw new Error( `Failed: ${ failed.join( ', ' ) }.` );
	}
	print( passed ? 'No problems found.' : 'Nothing there to lint.' );
} );
