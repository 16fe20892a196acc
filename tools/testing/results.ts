import { existsSync, readFileSync } from 'node:fs';

export interface Tally {
	passed: number;
	failed: number;
	skipped: number;
}

export const NO_TESTS: Tally = { passed: 0, failed: 0, skipped: 0 };

export function add( a: Tally, b: Tally ): Tally {
	return {
		passed: a.passed + b.passed,
		failed: a.failed + b.failed,
		skipped: a.skipped + b.skipped,
	};
}

export function summarize( { passed, failed, skipped }: Tally ): string {
	return `${ passed } passed, ${ failed } failed${ skipped ? `, ${ skipped } skipped` : '' }`;
}

export function parseJest( report: string ): Tally {
	const totals = JSON.parse( report );
	return {
		passed: totals.numPassedTests,
		failed: totals.numFailedTests + totals.numRuntimeErrorTestSuites,
		skipped: totals.numPendingTests + totals.numTodoTests,
	};
}

export function parseJUnit( report: string ): Tally {
	// The first suite holds all the others.
	const suite = report.match( /<testsuite [^>]*>/ )?.[ 0 ] ?? '';
	const count = ( name: string ) =>
		Number(
			suite.match( new RegExp( ` ${ name }="(\\d+)"` ) )?.[ 1 ] ?? 0
		);
	const failed =
		count( 'errors' ) + count( 'failures' ) + count( 'warnings' );
	const skipped = count( 'skipped' );
	return { passed: count( 'tests' ) - failed - skipped, failed, skipped };
}

export function parsePlaywright( report: string ): Tally {
	const { stats } = JSON.parse( report );
	return {
		passed: stats.expected,
		failed: stats.unexpected + stats.flaky,
		skipped: stats.skipped,
	};
}

/**
 * Counts a runner's results. A runner that crashed, or wrote no report, counts as a failure.
 *
 * @param succeeded Whether the runner ended well.
 * @param file      Its report.
 * @param parse     The parser for that kind of report.
 */
export function readTally(
	succeeded: boolean,
	file: string,
	parse: ( report: string ) => Tally
): Tally {
	const report = existsSync( file ) ? readFileSync( file, 'utf8' ) : '';
	const tally = report ? parse( report ) : NO_TESTS;
	return succeeded && report
		? tally
		: { ...tally, failed: Math.max( tally.failed, 1 ) };
}
