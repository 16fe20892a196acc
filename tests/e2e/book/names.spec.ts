import { axe, overflow, violations } from '../design/audits';
import { expect, test } from './fixtures';

test( 'the Book panel suggests names, and a visitor follows one to its page', async ( {
	page,
	panel,
	createReview,
	editReview,
	save,
	storedBook,
	visitor,
} ) => {
	const { keyboard } = page;
	const id = await createReview( 'A Joint Effort', { rating: 4 } );
	await editReview( id );
	await expect(
		page.getByRole( 'button', { name: /^Book (authors|series)$/ } )
	).toHaveCount( 0 );

	const author = panel.getByRole( 'combobox', { name: 'Author' } );
	const options = panel.getByRole( 'listbox' ).getByRole( 'option' );
	await author.pressSequentially( 'Milo Ash & h. g. wel' );
	await expect( options ).toHaveText( [ 'H. G. Wells' ] );
	await keyboard.press( 'Escape' );
	await expect( options ).toHaveCount( 0 );

	await author.fill( 'Milo Ash & aust' );
	await expect( options ).toHaveText( [ 'Jane Austen' ] );
	await keyboard.press( 'ArrowDown' );
	expect(
		await axe( page, ( builder ) =>
			builder.include( '.flyleaf-book-fields' )
		)
	).toEqual( [] );
	await keyboard.press( 'Enter' );
	await expect( author ).toHaveValue( 'Milo Ash & Jane Austen' );
	await expect( options ).toHaveCount( 0 );

	await panel.getByRole( 'combobox', { name: 'Series' } ).fill( 'holm' );
	await panel.getByRole( 'option', { name: 'Sherlock Holmes' } ).click();
	await save();
	expect( await storedBook( id ) ).toEqual( {
		author: 'Milo Ash & Jane Austen',
		rating: '4',
		series: 'Sherlock Holmes',
	} );

	await visitor.setViewportSize( { width: 320, height: 640 } );
	await visitor.goto( '/a-joint-effort/' );
	await visitor
		.locator( '.flyleaf-book-card' )
		.getByRole( 'link', { name: 'Jane Austen' } )
		.click();
	await expect( visitor ).toHaveTitle( /^Jane Austen/ );
	await visitor.goto( visitor.url() );
	expect( await violations( visitor ) ).toEqual( [] );
	expect( await overflow( visitor ) ).toBe( 0 );

	await visitor.getByRole( 'searchbox' ).pressSequentially( 'joint' );
	await expect( visitor.locator( 'main .wp-block-post-title' ) ).toHaveText( [
		'A Joint Effort',
	] );
	await expect( visitor.getByText( '5 books' ) ).toBeVisible();
} );

test( 'an owner describes an author and files them under another letter', async ( {
	admin,
	page,
	createReview,
	visitor,
	runPhp,
} ) => {
	await createReview( 'Solitude', { author: 'Gabriel García Márquez' } );
	await admin.visitAdminPage( 'edit-tags.php', 'taxonomy=flyleaf_author' );
	await expect( page.getByRole( 'textbox', { name: 'Name' } ) ).toHaveCount(
		0
	);
	await page.locator( '.row-title', { hasText: 'Márquez' } ).click();

	await page.getByLabel( 'Description' ).fill( 'Start with the short ones.' );
	await page.getByLabel( 'File under' ).fill( 'García "Márquez"' );
	await page.getByRole( 'button', { name: 'Update' } ).click();
	await expect( page.locator( '#message' ) ).toContainText( 'updated' );
	await expect( page.getByLabel( 'File under' ) ).toHaveValue(
		'García "Márquez"'
	);

	await visitor.goto( '/book-author/gabriel-garcia-marquez/' );
	await expect(
		visitor.getByText( 'Start with the short ones.' )
	).toBeVisible();
	expect(
		await runPhp(
			`echo do_blocks( '<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->' );`
		)
	).toMatch( />G<\/h2>(?:(?!<h2).)*Gabriel García Márquez/ );
} );
