import type { Locator } from '@playwright/test';
import { expect, test } from '../query/fixtures';
import { openSettings } from '../support/ready';

/** How each symbol's path begins. */
const PATHS = {
	star: /m12 1\.2 /,
	heart: /M12 21\.5C/,
	moon: /M11\.5 2A/,
};

const expectSymbol = (
	scope: Pick< Locator, 'locator' >,
	name: keyof typeof PATHS
) =>
	expect( scope.locator( '.flyleaf-stars:visible' ).first() ).toHaveCSS(
		'mask-image',
		PATHS[ name ]
	);

test( 'the owner’s rating symbol shows wherever stars do', async ( {
	admin,
	editor,
	inspector,
	page,
	visitor,
} ) => {
	// It loads three editors and the Library.
	test.slow();

	const topBar = page.getByRole( 'region', { name: 'Editor top bar' } );
	const choice = ( name: string ) =>
		page
			.getByRole( 'group', { name: 'Rating symbol' } )
			.getByRole( 'button', { name } );

	// With the mouse, because a part's blocks can be inert until it is selected.
	async function clickRating() {
		const stars = editor.canvas.locator( '.flyleaf-stars' ).first();
		await stars.evaluate( ( element ) =>
			element.scrollIntoView( { block: 'center' } )
		);
		const { x, y, height } = ( await stars.boundingBox() )!;
		await page.mouse.click( x + height, y + height / 2 );
	}

	async function save() {
		const button = { name: 'Save', exact: true };
		await topBar.getByRole( 'button', button ).click();
		const panel = page.locator( '.entities-saved-states__panel' );
		await expect( panel.getByRole( 'checkbox' ) ).toHaveAccessibleName(
			'Rating symbol'
		);
		await panel.getByRole( 'button', button ).click();
		await page
			.getByRole( 'button', { name: 'Dismiss this notice' } )
			.getByText( 'Site updated' )
			.waitFor();
	}

	await test.step( 'choosing from the top bar, and undoing it', async () => {
		await admin.visitSiteEditor( {
			postType: 'wp_template',
			postId: 'flyleaf//home',
			canvas: 'edit',
		} );
		await expectSymbol( editor.canvas, 'star' );
		await topBar.getByRole( 'button', { name: 'Rating symbol' } ).click();
		await choice( 'Moons' ).click();
		await expectSymbol( editor.canvas, 'moon' );
		await expect(
			editor.canvas.getByText( '4 moons & up' )
		).toBeAttached();

		await topBar.getByRole( 'button', { name: 'Undo' } ).click();
		await expectSymbol( editor.canvas, 'star' );
		await topBar.getByRole( 'button', { name: 'Redo' } ).click();

		await visitor.goto( '/' );
		await expectSymbol( visitor, 'star' );
		await save();
		await visitor.goto( '/' );
		await expectSymbol( visitor, 'moon' );
	} );

	await test.step( 'a tile’s rating offers it too', async () => {
		await openSettings( page );
		// WordPress 6.8 selects the Tile part first.
		await expect( async () => {
			await clickRating();
			await page
				.getByRole( 'toolbar', { name: 'Block tools' } )
				.getByRole( 'button', { name: 'Rating symbol' } )
				.click( { timeout: 3000 } );
		} ).toPass( { timeout: 45_000 } );
		await page
			.locator( '.components-popover' )
			.getByRole( 'button', { name: 'Stars' } )
			.click();
		await expectSymbol( editor.canvas, 'star' );
	} );

	await test.step( 'choosing again in a rating’s settings', async () => {
		await admin.visitSiteEditor( {
			postType: 'wp_template_part',
			postId: 'flyleaf//book-card',
			canvas: 'edit',
		} );
		await expectSymbol( editor.canvas, 'moon' );
		await openSettings( page );
		await clickRating();
		await expect( choice( 'Moons' ) ).toHaveAttribute(
			'aria-pressed',
			'true'
		);
		await choice( 'Hearts' ).press( 'Enter' );
		await expectSymbol( editor.canvas, 'heart' );
		await save();
	} );

	await test.step( 'the site', async () => {
		for ( const path of [ '/jane-eyre/', '/index/', '/year-in-books/' ] ) {
			await visitor.goto( path );
			await expectSymbol( visitor.locator( 'main' ), 'heart' );
		}
		await visitor.getByRole( 'combobox' ).fill( 'jane eyre' );
		await expectSymbol( visitor.getByRole( 'listbox' ), 'heart' );

		await visitor.goto( '/?instant-search=zzzzzz' );
		await visitor.getByRole( 'searchbox' ).fill( 'austen' );
		await expectSymbol( visitor.locator( 'main' ), 'heart' );

		const feed = await visitor.request.get( '/feed/' );
		expect( await feed.text() ).toContain( '♥♥♥♥♥ (5 out of 5)' );
	} );

	await test.step( 'the Library and the post editor', async () => {
		await admin.visitAdminPage( 'edit.php', 'page=flyleaf-library' );
		await expectSymbol( page, 'heart' );

		const posts = await page.request.get(
			'/wp-json/wp/v2/posts?slug=jane-eyre'
		);
		await admin.editPost( ( await posts.json() )[ 0 ].id );
		await openSettings( page );
		await expectSymbol( editor.canvas, 'heart' );
		await expect(
			inspector.locator( '.flyleaf-star-picker path' ).first()
		).toHaveAttribute( 'd', PATHS.heart );
	} );
} );
