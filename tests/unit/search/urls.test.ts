import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { buildUrl } from '../../../src/search/instant/lazy/urls';

const text = fc.string( { unit: 'grapheme' } );

describe( 'buildUrl', () => {
	it( 'carries any text and any other parameter unchanged', () => {
		fc.assert(
			fc.property( text, text, ( typed, other ) => {
				const url = new URL(
					buildUrl(
						'https://example.org/blog/?old=1',
						[
							[ 'q', typed ],
							[ 'constructor', other ],
						],
						{ q: '' }
					)
				);
				expect( url.pathname ).toBe( '/blog/' );
				expect( url.searchParams.has( 'old' ) ).toBe( false );
				expect( url.searchParams.get( 'q' ) ).toBe(
					typed.trim() || null
				);
				expect( url.searchParams.get( 'constructor' ) ).toBe( other );
			} ),
			{ seed: 2 }
		);
	} );

	it( 'says that a saved term was cleared, and leaves it out when unchanged', () => {
		const url = ( typed: string ) =>
			buildUrl( 'https://example.org/', [ [ 'q', typed ] ], {
				q: 'austen',
			} );
		expect( url( '' ) ).toBe( 'https://example.org/?q=' );
		expect( url( 'austen ' ) ).toBe( 'https://example.org/' );
	} );
} );
