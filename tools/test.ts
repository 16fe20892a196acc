import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { announce, main, messageOf, parseChoice, print } from './cli';
import { ROOT } from './paths';
import { ensureBuild } from './setup/build';
import { ensureComposerPackages } from './setup/composer';
import { ensureSystem, PHP } from './setup/system';
import { ensureWebDrivers } from './setup/webdriver';
import { WP_VERSIONS } from './setup/wordpress';
import { DATABASE_REQUIREMENTS } from './site/database';
import { DATABASES } from './site/settings';
import {
	ensureTestBrowser,
	shareOpcache,
	switchPhp,
} from './testing/environment';
import { add, NO_TESTS, summarize } from './testing/results';
import { e2e, php, unit } from './testing/suites';
import { visual } from './testing/visual';

const HELP = `Usage: npm test -- [options]

  --full           Also the slow browser and visual tests, and Firefox and WebKit
  --only SUITES    Any of unit, php, e2e and visual, separated by commas
  --filter TEXT    PHP tests by class or method; unit and browser tests by file;
                   visual tests by scenario
  --smoke          Of the browser tests, only those tagged @smoke
  --approve        Accept the visual tests' pictures as the references
  --wp VERSION     latest (default) or 6.8. The visual tests always use 6.8
  --db DATABASE    sqlite (default), mariadb or mysql
  --php VERSION    8.5, in place of your own PHP. It needs --only php, and SQLite
  --no-build       Use build/ as it is`;

const SUITES = { unit, php, e2e, visual };
type SuiteName = keyof typeof SUITES;

/** In the order in which they start. */
const NAMES: SuiteName[] = [ 'unit', 'php', 'visual', 'e2e' ];

/** The only test that needs Firefox and WebKit. */
const TOUR = join( ROOT, 'tests/e2e/browsers/tour.spec.ts' );

main( async () => {
	const { values: flags } = parseArgs( {
		options: {
			full: { type: 'boolean' },
			only: { type: 'string', default: NAMES.join() },
			filter: { type: 'string' },
			smoke: { type: 'boolean' },
			approve: { type: 'boolean' },
			wp: { type: 'string', default: 'latest' },
			db: { type: 'string', default: 'sqlite' },
			php: { type: 'string' },
			'no-build': { type: 'boolean' },
			help: { type: 'boolean' },
		},
	} );
	if ( flags.help ) {
		return print( HELP );
	}
	const names = flags.only
		.split( ',' )
		.map( ( name ) => parseChoice( '--only', name, NAMES ) );
	const wp = parseChoice( '--wp', flags.wp, WP_VERSIONS );
	const db = parseChoice( '--db', flags.db, DATABASES );
	const phpVersion =
		flags.php && parseChoice( '--php', flags.php, [ '8.5' ] );
	if ( phpVersion && ( flags.only !== 'php' || db !== 'sqlite' ) ) {
		throw new Error( '--php needs --only php, and SQLite.' );
	}

	// A test that is asked for runs, slow or not.
	const full = !! ( flags.full || flags.filter || flags.approve );
	const usesBrowser = names.includes( 'e2e' ) || names.includes( 'visual' );

	if ( names.some( ( name ) => name !== 'unit' ) ) {
		await ensureSystem( [ PHP, ...DATABASE_REQUIREMENTS[ db ] ] );
		if ( names.includes( 'php' ) ) {
			await ensureComposerPackages();
		}
		if ( usesBrowser ) {
			await ensureTestBrowser();
		}
		const runsSlowE2e = names.includes( 'e2e' ) && full && ! flags.smoke;
		if (
			runsSlowE2e &&
			new RegExp( flags.filter ?? '', 'i' ).test( TOUR )
		) {
			await ensureWebDrivers();
		}
		if ( ! flags[ 'no-build' ] ) {
			await ensureBuild();
		}
	}
	if ( phpVersion ) {
		await switchPhp( phpVersion );
	}

	mkdirSync( join( ROOT, 'artifacts' ), { recursive: true } );
	const artifacts = mkdtempSync( join( ROOT, 'artifacts/run-' ) );
	const scratch = mkdtempSync( join( tmpdir(), 'flyleaf-test-' ) );
	process.on( 'exit', () =>
		rmSync( scratch, { recursive: true, force: true, maxRetries: 5 } )
	);
	shareOpcache( join( scratch, 'opcache' ) );

	const options = {
		wp,
		db,
		artifacts,
		scratch,
		full,
		filter: flags.filter,
		smoke: flags.smoke,
		approve: flags.approve,
	};
	const lines: string[] = [];
	let total = NO_TESTS;
	const runSuite = async ( name: SuiteName ) => {
		announce( `Running the ${ name } tests` );
		const tally = await SUITES[ name ]( options ).catch( ( error ) => {
			print( messageOf( error ) );
			return { ...NO_TESTS, failed: 1 };
		} );
		lines.push( `${ name }: ${ summarize( tally ) }` );
		total = add( total, tally );
	};
	// Two at a time, so that neither core waits for the other.
	const queue = NAMES.filter( ( name ) => names.includes( name ) );
	const runQueue = async () => {
		for ( let name; ( name = queue.shift() ); ) {
			await runSuite( name );
		}
	};
	await Promise.all( [ runQueue(), runQueue() ] );

	if ( usesBrowser && ! options.full && ! flags.smoke ) {
		lines.push( '`npm test -- --full` also runs the slow tests.' );
	}

	if ( total.failed > 0 ) {
		lines.push(
			`Reports and screenshots: ${ relative( ROOT, artifacts ) }`
		);
	} else {
		rmSync( artifacts, { recursive: true } );
		if ( total.passed === 0 ) {
			lines.push( 'No test ran.' );
		}
	}
	print(
		`\n${ lines.join( '\n' ) }\n\n${ summarize( { ...total, skipped: 0 } ) }`
	);
	process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
} );
