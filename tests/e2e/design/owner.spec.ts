import type { Locator } from '@playwright/test';
import { expect, test } from '../query/fixtures';
import { open } from '../search/loops';
import { openSettings } from '../support/ready';

const LAMPLIGHT_PAPER = 'rgb(19, 28, 27)';
const LAMPLIGHT_CARD = 'rgb(28, 40, 38)';

async function saveIn( scope: Locator ) {
	await scope.getByRole( 'button', { name: 'Save', exact: true } ).click();
	await scope
		.page()
		.getByRole( 'button', { name: 'Dismiss this notice' } )
		.getByText( /updated|saved/ )
		.waitFor();
}

test( 'an owner’s card, pattern and variation reach visitors and instant search @full', async ( {
	admin,
	editor,
	inspector,
	page,
	selectBlock,
	visitor,
} ) => {
	// It loads the Site Editor three times.
	test.slow();

	const topBar = page.getByRole( 'region', { name: 'Editor top bar' } );

	await test.step( 'rewording the card’s button', async () => {
		await admin.visitSiteEditor( {
			postType: 'wp_template_part',
			postId: 'flyleaf//book-card',
			canvas: 'edit',
		} );
		await editor.canvas
			.getByRole( 'textbox', { name: 'Button text' } )
			.fill( 'What others thought' );
		await saveIn( topBar );
	} );

	await test.step( 'restyling the home page’s tile', async () => {
		await admin.visitSiteEditor( {
			postType: 'wp_template',
			postId: 'flyleaf//home',
			canvas: 'edit',
		} );
		await openSettings( page );
		const tile = editor.canvas.locator( '[data-block].flyleaf-book-tile' );
		await editor.selectBlocks( tile.first() );
		// WordPress 6.8 keeps styles in a tab.
		const style = inspector.getByRole( 'button', { name: 'Book card' } );
		const tab = inspector.getByRole( 'tab', { name: 'Styles' } );
		await tab.or( style ).first().click();
		await style.click();
	} );

	await test.step( 'inserting a pattern in the tile', async () => {
		await selectBlock( 'core/post-date' );
		await topBar.getByRole( 'button', { name: 'Block Inserter' } ).click();
		const library = page.getByRole( 'region', { name: 'Block Library' } );
		await library.getByRole( 'searchbox' ).fill( 'Get this book' );
		await library
			.getByRole( 'option', { name: 'Get this book', exact: true } )
			.click();
		// The change is to the Tile part, so the editor lists what it will save.
		await topBar
			.getByRole( 'button', { name: 'Save', exact: true } )
			.click();
		await saveIn( page.locator( '.entities-saved-states__panel' ) );
	} );

	await test.step( 'picking a variation', async () => {
		await admin.visitAdminPage( 'site-editor.php', 'p=/styles' );
		await page.getByRole( 'button', { name: 'Browse styles' } ).click();
		await page
			.getByRole( 'button', { name: /^Lamplight/ } )
			.first()
			.click();
		await page.getByRole( 'button', { name: /^Review 1 change/ } ).click();
		await saveIn( page.getByRole( 'dialog' ) );
	} );

	const body = visitor.locator( 'body' );

	await test.step( 'a review', async () => {
		await visitor.goto( '/pride-and-prejudice/' );
		await expect(
			visitor
				.locator( '.flyleaf-book-card' )
				.getByRole( 'link', { name: 'What others thought' } )
		).toHaveAttribute( 'href', /goodreads\.com/ );
		await expect( body ).toHaveCSS( 'background-color', LAMPLIGHT_PAPER );
	} );

	await test.step( 'the home page, a search and an archive', async () => {
		async function expectFirstTile( book: RegExp ) {
			const tile = visitor.locator( '.flyleaf-book-tile' ).first();
			await expect(
				tile.getByRole( 'link', { name: 'Find a copy' } )
			).toHaveAttribute( 'href', book );
			await expect( tile ).toHaveCSS( 'border-top-width', '1px' );
			await expect( tile ).toHaveCSS(
				'background-color',
				LAMPLIGHT_CARD
			);
			await expect( body ).toHaveCSS(
				'background-color',
				LAMPLIGHT_PAPER
			);
		}

		const { box, kept } = await open( visitor, '/' );
		await expectFirstTile( /Prejudice/ );
		await box.fill( 'baskervilles' );
		await expectFirstTile( /Baskervilles/ );
		await expect( kept ).toBeAttached();

		await visitor.goto( '/?s=baskervilles' );
		await expectFirstTile( /Baskervilles/ );
		await visitor.goto( '/category/romance/' );
		await expectFirstTile( /Prejudice/ );
	} );
} );
