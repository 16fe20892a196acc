import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { print } from '../cli';
import { run } from '../processes';
import type { WpVersion } from '../setup/wordpress';
import { Site } from '../site';
import type { Database } from '../site/settings';
import {
	add,
	parseJest,
	parseJUnit,
	parsePlaywright,
	readTally,
	type Tally,
} from './results';

export interface SuiteOptions {
	wp: WpVersion;
	db: Database;
	filter?: string;
	smoke?: boolean;
	/** Whether pictures that differ become the references. */
	approve?: boolean;
	/** A folder that belongs to this run alone. */
	artifacts: string;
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
				'phpunit',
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

/** The tests of a shard share a site, so it takes two sites to use two cores. */
export async function e2e( options: SuiteOptions ): Promise< Tally > {
	const shards = options.filter ? [ '1/1' ] : [ '1/2', '2/2' ];
	const tallies = await Promise.all(
		shards.map( ( shard ) => e2eShard( options, shard ) )
	);
	return tallies.reduce( add );
}

async function e2eShard(
	{ wp, db, filter, smoke, artifacts: parent }: SuiteOptions,
	shard: string
): Promise< Tally > {
	const artifacts = join( parent, `e2e-${ shard[ 0 ] }` );
	mkdirSync( artifacts );
	const report = join( artifacts, 'playwright.json' );
	const site = await Site.create( { wp, db } );
	const succeeded = await runOnSite( site, () =>
		run(
			[
				'node_modules/.bin/playwright',
				'test',
				'--reporter=list,json',
				`--shard=${ shard }`,
				`--output=${ join( artifacts, 'failures' ) }`,
				...( smoke ? [ '--grep=@smoke' ] : [] ),
				...( filter ? [ '--pass-with-no-tests', filter ] : [] ),
			],
			{
				env: {
					FLYLEAF_SITE: site.settings.name,
					WP_BASE_URL: `${ site.url }/`,
					STORAGE_STATE_PATH: join( artifacts, 'admin.json' ),
					PLAYWRIGHT_JSON_OUTPUT_FILE: report,
				},
			}
		)
	);
	return readTally( succeeded, report, parsePlaywright );
}
