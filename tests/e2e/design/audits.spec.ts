import { expect, test } from '../support';
import { faint, violations } from './audits';

const stars = ( color: string, style = '' ) =>
	`<p class="flyleaf-stars" style="height: 1em; background-image: linear-gradient( ${ color }, ${ color } ); ${ style }"></p>`;

test( 'an audit fails on what is faint, and when it has nothing to measure', async ( {
	visitor,
} ) => {
	await visitor.setContent( stars( 'black' ) + stars( 'yellow' ) );
	expect( await faint( visitor, 'stars' ) ).toEqual( [
		expect.stringContaining( 'yellow' ),
	] );

	await visitor.setContent( stars( 'black', 'display: none' ) );
	await expect( faint( visitor, 'stars' ) ).rejects.toThrow( 'nothing' );
	await expect( faint( visitor, 'focus rings' ) ).rejects.toThrow(
		'nothing'
	);
	await expect( violations( visitor, [ 'color-contrast' ] ) ).rejects.toThrow(
		'nothing'
	);
} );
