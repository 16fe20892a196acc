import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { inputText } from '../../../src/book/editor/input-text';
import { parseInput } from '../../../src/book/model/parse';

describe( 'a duration in its input', () => {
	it.each( [
		[ 970, '16h 10m' ],
		[ 120, '2h' ],
		[ 45, '45m' ],
		[ 0, '' ],
	] )( 'shows %d minutes as "%s"', ( minutes, text ) => {
		expect( inputText( 'duration', minutes ) ).toBe( text );
	} );

	it( 'parses to the same minutes', () => {
		fc.assert(
			fc.property( fc.integer( { min: 1, max: 599_999 } ), ( value ) => {
				expect(
					parseInput( 'duration', inputText( 'duration', value ) )
				).toEqual( { valid: true, value } );
			} ),
			{ seed: 1 }
		);
	} );
} );
