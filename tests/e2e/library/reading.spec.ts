import type { Page } from '@playwright/test';
import { expect, goodreads, openDialog, test } from './import-fixtures';

const LIBRARY = '/wp-admin/edit.php?page=flyleaf-library';
const UNREAD = { 'My Rating': '0', 'Date Read': '' };

const rows = ( page: Page ) =>
	page.locator( '.dataviews-view-table tbody tr', { hasText: 'Anonymous' } );

test( 'a book is imported as a draft while it is read, and published by a later file', async ( {
	page,
	importedPosts,
} ) => {
	const kim = { Title: 'Kim' };
	let dialog = await openDialog( page );
	await dialog.choose(
		goodreads( [
			kim,
			{
				...UNREAD,
				Title: 'Nostromo',
				'Exclusive Shelf': 'currently-reading',
			},
		] )
	);
	await expect( dialog.root ).toContainText(
		'Column left out: Private Notes'
	);
	await expect( dialog.root ).toContainText( 'always imported as a draft' );
	await dialog.expectAccessible();
	await dialog.button( 'Publish 1 review, add 1 draft' ).click();
	await expect( dialog.total( 'Created' ) ).toHaveText( '2' );

	await page.goto( `${ LIBRARY }&view=reading` );
	await expect( rows( page ) ).toHaveText( [ /Nostromo.*Reading.*Draft/ ] );

	dialog = await openDialog( page );
	await dialog.choose(
		goodreads( [
			{ ...kim, 'Exclusive Shelf': 'currently-reading' },
			{ Title: 'Nostromo', 'Date Read': '2022/03/04' },
		] )
	);
	await dialog.button( 'Publish 1 review, add 1 draft' ).click();
	await expect(
		dialog.root.getByRole( 'list', { name: 'brought up to date' } )
	).toHaveText( /Nostromo.*and published/ );
	await expect(
		dialog.root.getByRole( 'list', { name: 'another status' } )
	).toHaveText( /Kim.*left as it is/ );
	expect( await importedPosts() ).toEqual( [
		{ title: 'Kim', status: 'publish', day: '2021-05-17' },
		{ title: 'Nostromo', status: 'publish', day: '2022-03-04' },
	] );
} );

test( 'the first visitor migrates abandoned books, and the owner changes statuses in bulk', async ( {
	page,
	visitor,
	runPhp,
} ) => {
	await runPhp( `
		foreach ( array( 'Kim' => 'dnf', 'Nostromo' => 'sea' ) as $title => $tag ) {
			wp_insert_post( array( 'post_title' => $title, 'post_status' => 'publish', 'tags_input' => array( $tag ), 'meta_input' => array( 'flyleaf_book_author' => 'Anonymous', '_flyleaf_import' => 'an-import' ) ) );
		}
		delete_option( 'flyleaf_migrate_statuses.state' );` );
	await visitor.goto( '/' );

	await page.goto( `${ LIBRARY }&view=did-not-finish` );
	await expect( rows( page ) ).toHaveText( [ /Kim.*Did not finish/ ] );

	const views = page.getByRole( 'navigation', { name: 'Views' } );
	await views.getByRole( 'button', { name: 'All' } ).click();
	await expect( rows( page ) ).toHaveCount( 2 );
	for ( const row of await rows( page ).all() ) {
		await row.getByRole( 'checkbox' ).check();
	}
	await page
		.locator( '.dataviews-footer' )
		.getByRole( 'button', { name: 'Set reading status' } )
		.click();
	const save = page.getByRole( 'button', { name: 'Save', exact: true } );
	await expect( save ).toBeDisabled();
	await page.getByRole( 'radio', { name: 'Read', exact: true } ).check();
	await save.click();
	await expect( page.getByRole( 'dialog' ) ).toBeHidden();

	await page.goto( `${ LIBRARY }&view=read` );
	await expect( rows( page ) ).toHaveCount( 2 );
} );

test( 'Edit details finishes an audiobook and chooses its cover', async ( {
	page,
	runPhp,
} ) => {
	const id =
		await runPhp( `echo wp_insert_post( array( 'post_title' => 'Kim', 'meta_input' => array(
		'flyleaf_book_author' => 'Anonymous', 'flyleaf_book_status' => 'reading', 'flyleaf_book_format' => 'Audio CD', 'flyleaf_book_length' => 8,
	) ) );` );
	await page.goto( `${ LIBRARY }&view=missing-cover` );
	await rows( page ).getByRole( 'button', { name: 'Actions' } ).click();
	await page.getByRole( 'menuitem', { name: 'Edit details' } ).click();

	const form = page.getByRole( 'dialog', { name: 'Edit details' } );
	await expect( form.getByLabel( 'Pages' ) ).toHaveAccessibleDescription(
		/hours or discs/
	);
	await form.getByLabel( 'Reading status' ).selectOption( 'Read' );
	await form.getByLabel( 'Duration' ).fill( '16:10' );

	const choose = form.getByRole( 'button', { name: 'Choose an image' } );
	const media = page.getByRole( 'dialog', { name: 'Cover image' } );
	await choose.click();
	await expect( media ).toBeVisible();
	await page.keyboard.press( 'Escape' );
	await expect( choose ).toBeFocused();

	await choose.click();
	await media.getByRole( 'tab', { name: 'Media Library' } ).click();
	await media.getByRole( 'checkbox' ).first().click();
	await media.getByRole( 'button', { name: 'Select', exact: true } ).click();
	await expect(
		form.getByRole( 'button', { name: 'Replace' } )
	).toBeVisible();
	await form.getByRole( 'button', { name: 'Save' } ).click();

	await expect( form ).toBeHidden();
	await expect( rows( page ) ).toHaveCount( 0 );
	expect(
		await runPhp(
			`$post = get_post( ${ id } ); echo "$post->flyleaf_book_status/$post->flyleaf_book_duration/$post->flyleaf_book_finished";`
		)
	).toMatch( /^\/970\/\d{4}-\d\d-\d\d$/ );
} );
