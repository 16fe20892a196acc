import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { mergeUrls } from '../../../src/search/instant/lazy/urls';

const at = ( query: string ) => `https://example.org/${ query }`;

describe( 'mergeUrls', () => {
	it.each( [
		[ 'typed text', '', '?q=emma', '?r=4', '?r=4&q=emma' ],
		[ 'emptied text', '?q=emma', '', '?q=emma&r=4', '?r=4' ],
		[
			'the main loop’s first page',
			'page/2/',
			'?q=emma',
			'page/2/?r=4',
			'?r=4&q=emma',
		],
		[ 'the later of two choices', '', '?r=3', '?r=4', '?r=4' ],
		[
			'two added terms',
			'',
			'?q-category=b',
			'?q-category=a',
			'?q-category=a,b',
		],
		[
			'two removed terms',
			'?q-post_tag=a,b',
			'?q-post_tag=a',
			'?q-post_tag=b',
			'',
		],
	] )( 'keeps %s', ( _, shown, awaited, link, merged ) => {
		expect( mergeUrls( at( link ), at( shown ), at( awaited ) ) ).toBe(
			at( merged )
		);
	} );

	it( 'clears one loop, and keeps another’s search', () => {
		expect(
			mergeUrls( at( '' ), at( '?r=4' ), at( '?r=4&q=emma&other=mort' ), [
				'q',
				'r',
			] )
		).toBe( at( '?other=mort' ) );
	} );

	it( 'carries any text unchanged', () => {
		const text = fc.oneof(
			fc.string( { unit: 'grapheme' } ),
			fc.constant( '%2C,' )
		);
		fc.assert(
			fc.property( text, ( q ) => {
				const awaited = at( `?${ new URLSearchParams( { q } ) }` );
				const url = new URL(
					mergeUrls( at( '?r=4' ), at( '' ), awaited )
				);
				expect( Object.fromEntries( url.searchParams ) ).toEqual( {
					q,
					r: '4',
				} );
			} ),
			{ seed: 3 }
		);
	} );
} );
