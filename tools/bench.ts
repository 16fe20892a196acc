import { existsSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import type { Browser } from '@playwright/test';
import { launchBrowser } from '../tests/bench/browser';
import {
	configurePhp,
	openLibrary,
	SERVERS,
	type Library,
} from '../tests/bench/library';
import { deriveQueries, MAX_SETS } from '../tests/bench/queries';
import {
	check,
	formatCount,
	markdownTable,
	type Measure,
} from '../tests/bench/report';
import type { Bench } from '../tests/bench/section';
import { SECTIONS } from '../tests/bench/sections';
import { announce, main, parseChoice, print } from './cli';
import { typedPath } from './paths';
import { ensureBuild } from './setup/build';
import { ensureSystem, PHP } from './setup/system';
import { DATABASE_REQUIREMENTS } from './site/database';

const NAMES = Object.keys( SECTIONS );
// Its site has ten times the reviews, and takes as long as the rest together.
const DEFAULT_NAMES = NAMES.filter( ( name ) => name !== 'memory' );
const FEWEST_REVIEWS = 500;

const HELP = `Usage: npm run bench -- [options]

  --books FILE     A CSV file with the columns title and authors
  --db DATABASE    mariadb (default) or mysql
  --only NAMES     Any of ${ NAMES.join( ',' ) }
                   Default: all but memory
  --sizes N[,N]    Reviews on the small and the large site. Default: 1000,10000
  --rounds N       At most ${ MAX_SETS - 1 }. Default: 5
  --keep           Reuse the seeded sites, and leave them for the next run
  --verbose        Print the figures for each query and batch
  --no-build       Use build/ as it is`;

function parseCount( flag: string, value: string, least: number ): number {
	if ( ! /^\d+$/.test( value ) || Number( value ) < least ) {
		throw new Error(
			`${ flag } takes whole numbers from ${ least } up, not "${ value }".`
		);
	}
	return Number( value );
}

function readOptions() {
	const { values: flags } = parseArgs( {
		options: {
			books: { type: 'string' },
			db: { type: 'string', default: 'mariadb' },
			only: { type: 'string', default: DEFAULT_NAMES.join() },
			sizes: { type: 'string', default: '1000,10000' },
			rounds: { type: 'string', default: '5' },
			keep: { type: 'boolean', default: false },
			verbose: { type: 'boolean' },
			'no-build': { type: 'boolean' },
			help: { type: 'boolean' },
		},
	} );
	const books = flags.books && typedPath( flags.books );
	if ( books && ! existsSync( books ) ) {
		throw new Error( `There is no file ${ books }.` );
	}
	const sizes = flags.sizes
		.split( ',' )
		.map( ( size ) => parseCount( '--sizes', size, FEWEST_REVIEWS ) );
	if ( sizes.length > 2 || sizes[ 0 ] >= sizes[ 1 ] ) {
		throw new Error( '--sizes takes one size, or a smaller and a larger.' );
	}
	if ( Number( flags.rounds ) >= MAX_SETS ) {
		throw new Error( `--rounds takes at most ${ MAX_SETS - 1 }.` );
	}
	return {
		...flags,
		books,
		sizes,
		db: parseChoice( '--db', flags.db, SERVERS ),
		only: flags.only
			.split( ',' )
			.map( ( name ) => parseChoice( '--only', name, NAMES ) ),
		rounds: parseCount( '--rounds', flags.rounds, 1 ),
	};
}

const verdict = ( isMet?: boolean ) => ( isMet ? 'met' : '**missed**' );

function describeMachine(): string {
	const memory = Math.round( totalmem() / 2 ** 30 );
	return `${ cpus()[ 0 ]?.model }, ${ availableParallelism() } cores, ${ memory } GB, ${ type() }, load ${ loadavg()[ 0 ].toFixed( 1 ) } at the start`;
}

main( async () => {
	const options = readOptions();
	if ( options.help ) {
		return print( HELP );
	}
	const machine = describeMachine();
	await ensureSystem( [ PHP, ...DATABASE_REQUIREMENTS[ options.db ] ] );
	if ( ! options[ 'no-build' ] ) {
		await ensureBuild();
	}
	configurePhp();

	const libraries: Library[] = [];
	for ( const size of options.sizes ) {
		libraries.push( await openLibrary( size, options ) );
	}
	let browser: Browser | undefined;
	const bench: Bench = {
		large: libraries[ libraries.length - 1 ],
		small: libraries.at( -2 ),
		options,
		queries: deriveQueries( libraries[ 0 ] ),
		rounds: options.rounds,
		browser: async () => ( browser ??= await launchBrowser() ),
		detail: ( headings, rows ) =>
			options.verbose &&
			print( `${ markdownTable( headings, rows ) }\n` ),
	};

	const measures: Measure[] = [];
	try {
		for ( const name of NAMES.filter( ( n ) =>
			options.only.includes( n )
		) ) {
			announce( `Measuring: ${ name }` );
			measures.push( ...( await SECTIONS[ name ]( bench ) ) );
		}
		const log = libraries
			.map( ( { site } ) => site.readDebugLog() )
			.join( '' );
		check( ! log, `PHP logged\n${ log.slice( 0, 2000 ) }` );
	} finally {
		await browser?.close();
		await Promise.all( libraries.map( ( { site } ) => site.stop() ) );
	}

	const { size, reviewBytes, versions } = bench.large;
	print(
		markdownTable(
			[
				`At ${ formatCount( size ) } reviews`,
				'Figure',
				'Target',
				'Result',
			],
			measures.map( ( { name, figure, target, isMet } ) => [
				name,
				figure,
				target ?? '',
				target ? verdict( isMet ) : '',
			] )
		)
	);
	print( `
- Machine: ${ machine }
- Software: ${ versions }${ browser ? `, Chromium ${ browser.version() }` : '' }
- Titles: ${ options.books ? basename( options.books ) : 'generated' }. Mean review: ${ formatCount( reviewBytes ) } bytes. Queries: ${ bench.queries.length }. Rounds: ${ bench.rounds }` );

	const targets = measures.filter( ( { target } ) => target );
	const missed = targets.filter( ( { isMet } ) => ! isMet );
	if ( missed.length ) {
		throw new Error(
			`Missed ${ missed.length } of ${ targets.length } targets.`
		);
	}
} );
