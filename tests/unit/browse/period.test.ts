/**
 * class-reading-statistics-test.php runs the same years through the block.
 */
import { periodOf } from '../../../src/browse/statistics/period-control';
import years from '../../fixtures/statistics-years.json';

jest.mock( '@wordpress/components', () => ( {} ) );

test.each( years )( 'the year $year is $period', ( { year, period } ) => {
	expect( periodOf( year ?? undefined ) ).toBe( period );
} );
