import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
	DEFAULT_HEIGHT,
	WIDTHS,
	type Scenario,
} from '../../tests/visual/scenarios';
import { ROOT } from '../paths';
import { capture } from '../processes';
import { launchOptions } from '../setup/browser';

export const REFERENCES = join( ROOT, 'tests/visual/references' );

export interface Picture {
	label: string;
	/** Its file name, and its reference's. */
	name: string;
	/** Where it was saved. */
	file: string;
	outcome: 'same' | 'different' | 'new' | 'broken';
	/** For a person, when it is not the same. */
	problem: string;
}

interface ReportedTest {
	status: string;
	pair: {
		label: string;
		fileName: string;
		test: string;
		engineErrorMsg?: string;
		diff?: { isSameDimensions: boolean; rawMisMatchPercentage?: number };
	};
}

function configure( url: string, scenarios: Scenario[], folder: string ) {
	const launch = launchOptions();
	return {
		id: 'flyleaf',
		engine: 'playwright',
		engineOptions: {
			...launch,
			browser: 'chromium',
			args: [
				...launch.args,
				'--force-prefers-reduced-motion',
				// These would otherwise follow the machine's settings and processor.
				'--font-render-hinting=slight',
				'--disable-lcd-text',
				'--disable-skia-runtime-opts',
				'--disable-partial-raster',
				'--disable-gpu',
				'--lang=en-US',
			],
		},
		viewports: Object.entries( WIDTHS ).map( ( [ label, width ] ) => ( {
			label,
			width,
			height: DEFAULT_HEIGHT,
		} ) ),
		scenarios: scenarios.map( ( scenario ) => ( {
			...scenario,
			url: url + scenario.path,
			selectors: [ 'viewport' ],
			// In percent: 50 pixels of a desktop screen, which is less than one star.
			misMatchThreshold: 0.005,
		} ) ),
		onReadyScript: 'on-ready.cjs',
		resembleOutputOptions: { usePreciseMatching: true },
		fileNameTemplate: '{scenarioLabel}-{viewportLabel}',
		paths: {
			engine_scripts: join( ROOT, 'tests/visual' ),
			bitmaps_reference: REFERENCES,
			bitmaps_test: join( folder, 'pictures' ),
			html_report: join( folder, 'report' ),
			json_report: folder,
		},
		report: [ 'json' ],
		asyncCaptureLimit: 3,
		asyncCompareLimit: 3,
	};
}

function judge( { status, pair }: ReportedTest ): Partial< Picture > {
	if ( pair.engineErrorMsg ) {
		return { outcome: 'broken', problem: pair.engineErrorMsg };
	}
	if ( ! pair.diff ) {
		return { outcome: 'new', problem: 'it has no reference' };
	}
	if ( status === 'pass' ) {
		return {};
	}
	return {
		outcome: 'different',
		problem: pair.diff.isSameDimensions
			? `${ pair.diff.rawMisMatchPercentage?.toFixed( 3 ) }% of its pixels differ`
			: 'its height differs',
	};
}

/**
 * Has BackstopJS photograph each scenario at each width, and compare it with its reference.
 *
 * @param url       The site's address.
 * @param scenarios What to photograph.
 * @param folder    Where the pictures and the report go.
 */
export async function compare(
	url: string,
	scenarios: Scenario[],
	folder: string
): Promise< Picture[] > {
	const config = join( folder, 'backstop.json' );
	const report = join( folder, 'jsonReport.json' );
	mkdirSync( folder, { recursive: true } );
	writeFileSync(
		config,
		JSON.stringify( configure( url, scenarios, folder ) )
	);

	await capture( [
		'node_modules/.bin/backstop',
		'test',
		`--config=${ config }`,
	] ).catch( ( error ) => {
		// It also ends badly when pictures differ, which the report says better.
		if ( ! existsSync( report ) ) {
			throw error;
		}
	} );

	const tests: ReportedTest[] = JSON.parse(
		readFileSync( report, 'utf8' )
	).tests;
	return tests.map( ( test ) => ( {
		label: test.pair.label,
		name: test.pair.fileName,
		file: resolve( folder, test.pair.test ),
		outcome: 'same',
		problem: '',
		...judge( test ),
	} ) );
}
