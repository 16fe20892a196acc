import { describe, expect, it } from '@jest/globals';
import {
	parseJest,
	parseJUnit,
	parsePlaywright,
	readTally,
} from '../../../tools/testing/results';

describe( 'counting results', () => {
	it( "counts PHPUnit's errors and warnings as failures", () => {
		const report =
			'<testsuites><testsuite name="" tests="10" errors="1" warnings="1" failures="2" skipped="1"><testsuite tests="3">';
		expect( parseJUnit( report ) ).toEqual( {
			passed: 5,
			failed: 4,
			skipped: 1,
		} );
		expect( parseJUnit( '<testsuites/>' ).passed ).toBe( 0 );
	} );

	it( 'counts a Jest file that does not load as a failure', () => {
		const totals = {
			numPassedTests: 3,
			numFailedTests: 0,
			numRuntimeErrorTestSuites: 1,
			numPendingTests: 0,
			numTodoTests: 0,
		};
		expect( parseJest( JSON.stringify( totals ) ).failed ).toBe( 1 );
	} );

	it( 'counts a flaky browser test as a failure', () => {
		const stats = { expected: 2, unexpected: 1, flaky: 1, skipped: 0 };
		expect( parsePlaywright( JSON.stringify( { stats } ) ).failed ).toBe(
			2
		);
	} );

	it( 'never passes a runner that crashed or wrote no report', () => {
		const allPassed = () => ( { passed: 4, failed: 0, skipped: 0 } );
		expect( readTally( true, __filename, allPassed ).failed ).toBe( 0 );
		expect( readTally( false, __filename, allPassed ).failed ).toBe( 1 );
		expect(
			readTally( true, `${ __filename }.missing`, allPassed ).failed
		).toBe( 1 );
	} );
} );
