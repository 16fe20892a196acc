import { afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import { Pacer } from '../../../src/search/instant/lazy/pacer';

beforeEach( () => void jest.useFakeTimers() );
afterEach( () => void jest.useRealTimers() );

// Types a text, and returns each request with how long after its key it was sent.
async function type(
	pacer: Pacer,
	text: string,
	gap: number,
	latency: number
) {
	const sent: [ string, number ][] = [];
	let latest = '';
	for ( let length = 1; length <= text.length; length++ ) {
		const typed = ( latest = text.slice( 0, length ) );
		const pressed = Date.now();
		pacer.wait( typed ).then( () => {
			if ( typed === latest ) {
				sent.push( [ typed, Date.now() - pressed ] );
				pacer.send(
					typed,
					() => new Promise( ( done ) => setTimeout( done, latency ) )
				);
			}
		} );
		await jest.advanceTimersByTimeAsync( gap );
	}
	await jest.advanceTimersByTimeAsync( 1000 );
	return sent;
}

it( 'sends each key at once to a quick server', async () => {
	const pacer = new Pacer( 90 );
	await type( pacer, 'warm', 180, 90 );

	expect( await type( pacer, 'eyre', 180, 90 ) ).toEqual(
		[ 'e', 'ey', 'eyr', 'eyre' ].map( ( text ) => [ text, 0 ] )
	);
} );

it( 'sends one request at a time when keys outrun the server', async () => {
	const pacer = new Pacer( 90 );
	await type( pacer, 'warm', 180, 90 );
	const sent = await type( pacer, 'middlemarch', 60, 200 );

	expect( sent.length ).toBeLessThanOrEqual( 4 );
	expect( sent.at( -1 )?.[ 0 ] ).toBe( 'middlemarch' );
} );

it.each( [ 'ann', 'austen', 'wuthering heights' ] )(
	'sends a slow server one request for three keys of %s, even before it is known to be slow',
	async ( text ) => {
		const pacer = new Pacer( 20 );
		const first = await type( pacer, text, 180, 400 );

		expect( first.length ).toBeLessThanOrEqual( text.length / 3 );
		expect( first.at( -1 )?.[ 0 ] ).toBe( text );
		expect( await type( pacer, text, 180, 400 ) ).toEqual( [
			[ text, 250 ],
		] );
	}
);

it( 'expects a slow page to mean slow answers', async () => {
	expect( await type( new Pacer( 400 ), 'emma', 180, 400 ) ).toEqual( [
		[ 'emma', 250 ],
	] );
} );
