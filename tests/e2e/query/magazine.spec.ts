import { open } from '../search/loops';
import { textsOf } from '../support';
import { expect, test } from './fixtures';
import { magazine, publish, titles } from './magazine';

for ( const { name, type, slug, url, inherit } of [
	{
		name: 'page',
		type: 'page',
		slug: 'magazine',
		url: '/magazine/',
		inherit: false,
	},
	{
		name: 'home template',
		type: 'wp_template',
		slug: 'home',
		url: '/',
		inherit: true,
	},
] ) {
	test.describe( `a magazine ${ name }`, () => {
		test.beforeEach( ( { runPhp } ) =>
			runPhp( publish( type, slug, magazine( inherit ) ) )
		);

		test( 'pages and searches in place as a full load does @smoke', async ( {
			visitor,
			newVisitor,
		} ) => {
			const { box, kept } = await open( visitor, url );
			const all = titles( visitor );
			const seen = await textsOf( all );
			const first = [ ...seen ];
			expect( first ).toHaveLength( 8 );

			const fresh = await newVisitor( { javaScriptEnabled: false } );
			for ( const page of [ 2, 3 ] ) {
				await visitor
					.getByRole( 'link', { name: 'Next Page' } )
					.click();
				await expect( visitor ).toHaveURL(
					new RegExp( `page[=/]${ page }` )
				);
				await fresh.goto( visitor.url() );
				const loaded = await textsOf( titles( fresh ) );
				expect( loaded ).toHaveLength( 4 );
				await expect( all ).toHaveText( loaded );
				seen.push( ...loaded );
			}
			expect( new Set( seen ).size ).toBe( 16 );

			await visitor.goBack();
			await expect( all ).toHaveText( seen.slice( 8, 12 ) );
			await visitor.goBack();
			await expect( all ).toHaveText( first );

			await box.fill( first[ 0 ] );
			await expect( titles( visitor, 2 ).first() ).toHaveText(
				first[ 0 ]
			);
			await box.fill( '' );
			await expect( all ).toHaveText( first );
			await expect( kept ).toBeAttached();
		} );
	} );
}
