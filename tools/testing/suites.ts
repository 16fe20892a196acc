import { join } from 'node:path';
import { print } from '../cli';
import { run } from '../processes';
import type { WpVersion } from '../setup/wordpress';
import { Site } from '../site';
import { freePort } from '../site/ports';
import type { Database } from '../site/settings';
import {
	parseJest,
	parseJUnit,
	parsePlaywright,
	readTally,
	type Tally,
} from './results';

/** What Playwright's workers need to start a demo site each. */
export interface BrowserRun {
	wp: WpVersion;
	db: Database;
	/** Of the demo content. */
	snapshot: string;
	/** One for each worker. */
	ports: number[];
	scratch: string;
}

export interface SuiteOptions {
	wp: WpVersion;
	db: Database;
	filter?: string;
	/** Whether the slow tests run too. */
	full: boolean;
	smoke?: boolean;
	/** Whether pictures that differ become the references. */
	approve?: boolean;
	/** A folder that belongs to this run alone. */
	artifacts: string;
	/** Another, which is deleted even after a failure. */
	scratch: string;
}

/**
 * Serves a temporary site for as long as a test runner needs it.
 *
 * @param site   The site.
 * @param runner Runs the tests and gives their exit status.
 * @return Whether the runner succeeded and PHP logged nothing, even outside a test.
 */
export async function runOnSite(
	site: Site,
	runner: () => Promise< number >
): Promise< boolean > {
	await site.start();
	try {
		const status = await runner();
		const log = site.readDebugLog();
		if ( log ) {
			print( `\nPHP logged:\n${ log }` );
		}
		return status === 0 && ! log;
	} finally {
		await site.stop();
	}
}

export async function unit( {
	filter,
	artifacts,
}: SuiteOptions ): Promise< Tally > {
	const report = join( artifacts, 'jest.json' );
	const status = await run( [
		'node_modules/.bin/jest',
		'--json',
		`--outputFile=${ report }`,
		...( filter ? [ '--passWithNoTests', filter ] : [] ),
	] );
	return readTally( status === 0, report, parseJest );
}

export async function php( {
	wp,
	db,
	filter,
	artifacts,
}: SuiteOptions ): Promise< Tally > {
	const report = join( artifacts, 'phpunit.xml' );
	const site = await Site.create( { wp, db, demo: false } );
	const succeeded = await runOnSite( site, () =>
		run(
			[
				'php',
				'vendor/bin/phpunit',
				'--log-junit',
				report,
				...( filter ? [ '--filter', filter ] : [] ),
			],
			{
				env: { FLYLEAF_WORDPRESS: site.wordpress },
			}
		)
	);
	return readTally( succeeded, report, parseJUnit );
}

export async function e2e( {
	wp,
	db,
	filter,
	full,
	smoke,
	artifacts,
	scratch,
}: SuiteOptions ): Promise< Tally > {
	const snapshot = join( scratch, 'demo' );
	const demo = await Site.create( { wp, db } );
	const isLogClean = await runOnSite( demo, async () => {
		await demo.saveSnapshot( snapshot );
		return 0;
	} );

	const ports = [ await freePort(), await freePort() ];
	const browserRun: BrowserRun = { wp, db, snapshot, ports, scratch };
	const report = join( artifacts, 'playwright.json' );
	const status = await run(
		[
			'node_modules/.bin/playwright',
			'test',
			'--reporter=list,json',
			`--output=${ join( artifacts, 'e2e' ) }`,
			...( smoke ? [ '--grep=@smoke' ] : [] ),
			...( smoke || full ? [] : [ '--grep-invert=@full' ] ),
			...( filter ? [ '--pass-with-no-tests', filter ] : [] ),
		],
		{
			env: {
				FLYLEAF_RUN: JSON.stringify( browserRun ),
				PLAYWRIGHT_JSON_OUTPUT_FILE: report,
			},
		}
	);
	return readTally( isLogClean && status === 0, report, parsePlaywright );
}
