import { axe } from '../design/audits';
import { chooseFirstImage, expect, test } from './fixtures';

const CLASSIC_EDITOR = `add_filter( 'use_block_editor_for_post', '__return_false' );`;

test( 'the Book box works by keyboard without JavaScript, and an invalid value loses nothing', async ( {
	addPlugin,
	context,
	createReview,
	newVisitor,
	storedBook,
} ) => {
	await addPlugin( CLASSIC_EDITOR );
	const id = await createReview( 'Emma', { length: 474 } );
	const page = await newVisitor( {
		javaScriptEnabled: false,
		storageState: await context.storageState(),
	} );
	const box = page.locator( '#flyleaf-book' );
	const pages = box.getByLabel( 'Pages' );

	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	await box.getByLabel( 'Author' ).focus();
	for ( const text of [ 'Jane Austen', '4.5' ] ) {
		await page.keyboard.type( text );
		await page.keyboard.press( 'Tab' );
	}
	await box.getByText( 'Edition' ).press( 'Enter' );
	await pages.selectText();
	await page.keyboard.type( 'many' );
	await page.keyboard.press( 'Enter' );

	await page
		.getByRole( 'alert' )
		.getByRole( 'link', { name: 'Pages' } )
		.press( 'Enter' );
	await expect( pages ).toBeFocused();
	await expect( pages ).toHaveValue( 'many' );
	await expect( pages ).toHaveAccessibleDescription( /whole number/ );
	expect( await storedBook( id ) ).toEqual( {
		author: 'Jane Austen',
		rating: '4.5',
		length: '474',
	} );
} );

test( 'the Book box previews without publishing, and passes axe on a phone @full', async ( {
	addPlugin,
	createReview,
	page,
	storedBook,
} ) => {
	await addPlugin( CLASSIC_EDITOR );
	const id = await createReview( 'Emma', { rating: 3 } );
	const box = page.locator( '#flyleaf-book' );
	await page.setViewportSize( { width: 360, height: 800 } );
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );

	await box.getByLabel( 'Rating' ).selectOption( '5' );
	const opened = page.waitForEvent( 'popup' );
	await page.getByRole( 'link', { name: /Preview Changes/ } ).click();
	const preview = await opened;
	await expect(
		preview.locator( '.flyleaf-book-card .flyleaf-stars' )
	).toHaveAccessibleName( 'Rated 5 out of 5' );
	await preview.close();
	expect( await storedBook( id ) ).toEqual( { rating: '3' } );

	await box.getByText( 'Edition' ).click();
	await box.getByLabel( 'ISBN' ).fill( '123' );
	await box.getByLabel( 'Pages' ).fill( 'many' );
	await page.getByRole( 'button', { name: 'Update', exact: true } ).click();
	await expect( page.locator( '#flyleaf-book-errors' ) ).toBeVisible();
	expect(
		await axe( page, ( builder ) =>
			builder
				.include( '.flyleaf-book-box' )
				.include( '#flyleaf-book-errors' )
				.options( { rules: { 'target-size': { enabled: true } } } )
		)
	).toEqual( [] );
} );

test( 'the Book box picks and removes a cover image @full', async ( {
	addPlugin,
	createReview,
	page,
	storedBook,
} ) => {
	await addPlugin( CLASSIC_EDITOR );
	const id = await createReview( 'Emma', { rating: 3 } );
	const box = page.locator( '#flyleaf-book' );
	const update = async () => {
		await page
			.getByRole( 'button', { name: 'Update', exact: true } )
			.click();
		await page.waitForEvent( 'load' );
		await box.getByText( 'Cover', { exact: true } ).click();
	};
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	await box.getByText( 'Cover', { exact: true } ).click();

	await box.getByRole( 'button', { name: 'Choose an image' } ).click();
	const image = await chooseFirstImage( page );
	await expect( box.getByRole( 'img' ) ).toBeVisible();
	await update();
	expect( await storedBook( id ) ).toEqual( {
		rating: '3',
		cover_id: image,
	} );

	await expect( box.getByRole( 'img' ) ).toBeVisible();
	await box.getByRole( 'button', { name: 'Remove' } ).click();
	await update();
	expect( await storedBook( id ) ).toEqual( { rating: '3' } );
} );

test( 'the block editor has no Book box and no meta boxes @full', async ( {
	createReview,
	editReview,
	page,
	panel,
} ) => {
	await editReview( await createReview( 'Emma', { rating: 3 } ) );

	await expect( panel ).toBeVisible();
	await expect( page.locator( '#flyleaf-book' ) ).toHaveCount( 0 );
	expect(
		await page.evaluate( () =>
			window.wp.data.select( 'core/edit-post' ).hasMetaBoxes()
		)
	).toBe( false );
} );
