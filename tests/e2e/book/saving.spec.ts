import type { Page } from '@playwright/test';
import { openSettings } from '../support/ready';
import { currentPostId, expect, test } from './fixtures';

const CLASSIC_EDITOR = `add_filter( 'use_block_editor_for_post', '__return_false' );`;

// Does at once what the editor's timer does every minute.
async function autosave( page: Page ) {
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).autosave()
	);
}

function isDirty( page: Page ): Promise< boolean > {
	return page.evaluate( () =>
		window.wp.data.select( 'core/editor' ).isEditedPostDirty()
	);
}

// The same for the classic editor, which may have to wait for a beat that is under way.
async function heartbeat( page: Page ) {
	const answered = page.waitForResponse(
		( response ) =>
			!! response.request().postData()?.includes( 'wp_autosave' )
	);
	await page.evaluate( 'wp.heartbeat.connectNow()' );
	await answered;
}

test( 'a title that an autosave caught half typed is not kept as the book’s', async ( {
	admin,
	editor,
	page,
	panel,
	save,
	storedBook,
} ) => {
	const title = editor.canvas.getByRole( 'textbox', { name: 'Add title' } );
	await admin.createNewPost();
	await openSettings( page );
	const id = await currentPostId( page );

	await panel.getByLabel( 'Reading status' ).selectOption( 'Reading' );
	await title.fill( 'The Left Hand' );
	await autosave( page );
	await title.fill( 'The Left Hand of Darkness' );
	await save();
	expect( await storedBook( id ) ).toEqual( { status: 'reading' } );

	await title.fill( 'The Left Hand of Darkness is slow' );
	await save();
	expect( await storedBook( id ) ).toMatchObject( {
		title: 'The Left Hand of Darkness',
	} );
} );

test( 'a book that is entered by hand gives its post a title, so that it can be saved', async ( {
	admin,
	editor,
	page,
	panel,
	save,
	storedBook,
} ) => {
	const title = editor.canvas.getByRole( 'textbox', { name: 'Add title' } );
	await admin.createNewPost();
	await openSettings( page );

	await panel.getByLabel( 'Book title' ).pressSequentially( 'Salt & Kelp' );
	await expect( title ).toHaveText( 'Salt & Kelp' );
	await save();
	expect( await storedBook( await currentPostId( page ) ) ).toEqual( {
		title: 'Salt & Kelp',
	} );

	await title.fill( 'A headline' );
	await panel.getByLabel( 'Book title' ).fill( 'Salt' );
	await expect( title ).toHaveText( 'A headline' );
} );

test( 'a draft’s autosave keeps its book, and spares what another tab saved', async ( {
	admin,
	editor,
	page,
	panel,
	runPhp,
	save,
	storedBook,
} ) => {
	const status = panel.getByLabel( 'Reading status' );
	const title = editor.canvas.getByRole( 'textbox', { name: 'Add title' } );
	await admin.createNewPost( { title: 'Emma' } );
	await openSettings( page );
	const id = await currentPostId( page );

	await panel.getByRole( 'slider', { name: 'Rating' } ).press( '4' );
	await autosave( page );
	expect( await storedBook( id ) ).toEqual( { rating: '4' } );
	expect( await isDirty( page ) ).toBe( false );

	await test.step( 'a status that is passed over changes no date', async () => {
		await status.selectOption( 'Reading' );
		await autosave( page );
		await status.selectOption( 'Read' );
		await save();
		expect( await storedBook( id ) ).toEqual( { rating: '4' } );
	} );

	await runPhp( `update_post_meta( ${ id }, 'flyleaf_book_rating', 2 );` );
	await status.selectOption( 'Reading' );
	await autosave( page );
	await title.fill( 'Why I am bored' );
	await panel.getByLabel( 'Series', { exact: true } ).fill( 'Highbury' );
	await autosave( page );
	await expect( panel.getByLabel( 'Book title' ) ).toHaveValue( 'Emma' );
	expect( await isDirty( page ) ).toBe( false );

	await page.reload();
	await openSettings( page );
	await expect( status ).toHaveValue( 'reading' );
	expect( await storedBook( id ) ).toEqual( {
		title: 'Emma',
		rating: '2',
		series: 'Highbury',
		status: 'reading',
	} );
} );

test( 'a field that an autosave refuses stays in the editor, with the reason @full', async ( {
	admin,
	page,
	panel,
	storedBook,
} ) => {
	await admin.createNewPost( { title: 'Emma' } );
	await openSettings( page );

	await panel.getByLabel( 'Author' ).fill( 'Austen' );
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/editor' )
			.editPost( { meta: { flyleaf_book_buy_url: 'shop' } } )
	);
	await autosave( page );

	await expect( page.locator( '.components-notice' ) ).toContainText(
		'Shop link'
	);
	await expect( page.getByText( 'Shop link cleared.' ) ).toHaveCount( 0 );
	expect( await storedBook( await currentPostId( page ) ) ).toEqual( {
		author: 'Austen',
	} );
	expect( await isDirty( page ) ).toBe( true );
} );

test( 'an autosave does not list a book that is about to be protected @full', async ( {
	admin,
	page,
	panel,
	save,
	storedBook,
} ) => {
	await admin.createNewPost( { title: 'Emma' } );
	await openSettings( page );
	const id = await currentPostId( page );

	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).editPost( { password: 'pw' } )
	);
	await panel.getByLabel( 'Reading status' ).selectOption( 'Reading' );
	await autosave( page );
	expect( await storedBook( id ) ).toEqual( {} );
	await save();
	expect( await storedBook( id ) ).toEqual( { status: 'reading' } );
} );

test( 'Undo after a save keeps the dates that go with the status', async ( {
	admin,
	createReview,
	page,
	panel,
	save,
	storedBook,
} ) => {
	const read = { rating: '2', finished: '2020-02-03' };
	const id = await createReview( 'Emma', read );
	const undo = page
		.getByRole( 'region', { name: 'Editor top bar' } )
		.getByRole( 'button', { name: 'Undo' } );
	await admin.editPost( id );
	await openSettings( page );

	await panel.getByLabel( 'Reading status' ).selectOption( 'Reading' );
	await panel.getByRole( 'slider', { name: 'Rating' } ).press( '4' );
	await save();

	await undo.click();
	await save();
	expect( await storedBook( id ) ).toEqual( {
		rating: '2',
		status: 'reading',
		earlier_reads: '2020-02-03',
	} );

	await undo.click();
	await save();
	expect( await storedBook( id ) ).toEqual( read );
} );

test( 'the classic editor autosaves a change to fields alone, and asks before leaving', async ( {
	addPlugin,
	createReview,
	page,
	runPhp,
	storedBook,
} ) => {
	await addPlugin( CLASSIC_EDITOR );
	const box = page.locator( '#flyleaf-book' );
	const dialogs: string[] = [];
	page.on( 'dialog', ( dialog ) => {
		dialogs.push( dialog.type() );
		void dialog.accept();
	} );

	await page.goto( '/wp-admin/post-new.php' );
	const draft = Number( await page.locator( '#post_ID' ).inputValue() );
	await box.getByLabel( 'Author' ).fill( 'Eliot' );
	await box.getByLabel( 'Reading status' ).selectOption( 'Reading' );
	await heartbeat( page );
	expect( await storedBook( draft ) ).toEqual( {
		author: 'Eliot',
		status: 'reading',
	} );
	await box.getByLabel( 'Reading status' ).selectOption( 'Read' );
	await page.getByRole( 'button', { name: 'Save Draft' } ).click();
	await expect( page.locator( '#message' ) ).toContainText( 'updated' );
	expect( await storedBook( draft ) ).toEqual( { author: 'Eliot' } );

	const id = await createReview( 'Emma', { rating: 3 } );
	// Core offers an autosave only if it is at least a second newer than the post.
	await runPhp(
		`global $wpdb; $wpdb->update( $wpdb->posts, array( 'post_modified_gmt' => '2020-01-01 00:00:00' ), array( 'ID' => ${ id } ) );`
	);
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	for ( const rating of [ '4', '5' ] ) {
		await box.getByLabel( 'Rating' ).selectOption( rating );
		await heartbeat( page );
	}
	expect( dialogs ).toEqual( [] );
	await box.getByLabel( 'Author' ).click();
	await page.reload();
	expect( dialogs ).toEqual( [ 'beforeunload' ] );
	expect( await storedBook( id ) ).toEqual( { rating: '3' } );

	await page.getByRole( 'link', { name: 'View the autosave' } ).click();
	await expect( page.locator( '.revisions-diff' ) ).toContainText(
		/Rating.*Added: 5/s
	);
	await page.getByRole( 'button', { name: 'Restore This Autosave' } ).click();
	await expect( box.getByLabel( 'Rating' ) ).toHaveValue( '5' );
} );

test( 'the Library keeps the first read, and Undo puts the dates back @full', async ( {
	admin,
	createReview,
	page,
	storedBook,
} ) => {
	const id = await createReview( 'Saltmarsh', { finished: '2020-02-03' } );
	await admin.visitAdminPage( 'edit.php', 'page=flyleaf-library' );
	await page
		.getByRole( 'row', { name: 'Saltmarsh' } )
		.getByRole( 'button', { name: 'Actions' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Set reading status' } ).click();
	await page.getByRole( 'radio', { name: 'Reading', exact: true } ).check();
	await page.getByRole( 'button', { name: 'Save', exact: true } ).click();
	await expect
		.poll( () => storedBook( id ) )
		.toEqual( { status: 'reading', earlier_reads: '2020-02-03' } );

	await page.getByRole( 'button', { name: 'Undo', exact: true } ).click();
	await expect
		.poll( () => storedBook( id ) )
		.toEqual( { finished: '2020-02-03' } );
} );
