import { readFile } from 'node:fs/promises';
import type { Request } from '@playwright/test';
import { holdRequest } from '../support/ready';
import {
	dialogOf,
	expect,
	goodreads,
	openDialog,
	test,
} from './import-fixtures';

const BATCH = /flyleaf\/v1\/imports\/\w+/;

test(
	'a dropped file is previewed, published, found and undone',
	{ tag: '@smoke' },
	async ( { page, visitor, importedPosts } ) => {
		const requests: Request[] = [];
		page.on( 'request', ( request ) => requests.push( request ) );
		const dialog = await openDialog( page );

		await dialog.drop(
			goodreads( [
				{
					Title: 'Beowulf',
					'My Review':
						'Mostly <i>meadhalls</i>.<br/><br/><spoiler>The dragon wins.</spoiler>',
					'Private Notes': 'quietsecret',
				},
				{ Title: 'Njal <b>Saga</b>', ISBN13: '9.78014E+12' },
				{
					Title: 'Pearl',
					'My Rating': '0',
					'Date Read': '',
					'Exclusive Shelf': 'to-read',
				},
			] )
		);
		await expect( dialog.heading ).toHaveText( '3 books from Goodreads' );
		await expect(
			dialog.root.getByLabel( 'Njal <b>Saga</b>' )
		).toBeChecked();
		await dialog.root.getByRole( 'tab', { name: 'Warnings (1)' } ).click();
		await expect( dialog.root.getByRole( 'listitem' ) ).toHaveText(
			/Row 3 .*ISBN/
		);
		await dialog.root.getByRole( 'tab', { name: 'Skipped (1)' } ).click();
		await expect( dialog.root.getByRole( 'listitem' ) ).toHaveText(
			/Pearl.*Not read, rated or reviewed/
		);
		await dialog.button( 'Publish 2 reviews' ).click();
		await expect( dialog.total( 'Created' ) ).toHaveText( '2' );

		const sent = requests
			.map( ( request ) => `${ request.url() } ${ request.postData() }` )
			.join();
		expect( sent ).toContain( 'meadhalls' );
		expect( sent ).not.toMatch( /quietsecret|Pearl/ );

		await visitor.goto( '/?s=meadhalls' );
		await expect( visitor.locator( 'main' ) ).not.toContainText(
			'dragon wins'
		);
		await visitor
			.getByRole( 'link', { name: 'Beowulf', exact: true } )
			.first()
			.click();
		await expect( visitor.locator( 'details' ) ).toContainText(
			'The dragon wins.'
		);

		await expect(
			dialog.root.getByRole( 'link', { name: 'View site' } )
		).toHaveAttribute( 'href', new URL( '/', page.url() ).href );
		await dialog.button( 'Done' ).click();
		await page
			.getByRole( 'button', { name: 'Import', exact: true } )
			.click();
		await dialog.choose(
			goodreads( [
				{ Title: 'Beowulf' },
				{ 'Book Id': '9', Title: 'Mabinogion' },
			] )
		);
		await dialog.button( 'Publish 2 reviews' ).click();
		await expect( dialog.total( 'Already there' ) ).toHaveText( '1' );
		await dialog.button( 'Undo this import' ).click();
		await dialog.button( 'Move to trash' ).click();
		await expect( dialog.heading ).toHaveText( '1 review removed' );
		expect( await importedPosts() ).toMatchObject( [
			{ title: 'Beowulf', status: 'publish', day: '2021-05-17' },
			{ title: 'Mabinogion', status: 'trash' },
			{ status: 'publish' },
		] );

		await dialog.button( 'Import a file' ).click();
		await expect( dialog.root.getByRole( 'listitem' ) ).toHaveText(
			/^2 reviews from Goodreads/
		);
		await dialog.button( 'Undo this import' ).click();
		await dialog.button( 'Move to trash' ).click();
		await expect( dialog.heading ).toHaveText( '2 reviews removed' );
	}
);

test( 'the keyboard gets from a wrong file, through the date question, to drafts', async ( {
	page,
	importedPosts,
} ) => {
	const { keyboard } = page;
	const dialog = dialogOf( page );
	const opener = page.getByRole( 'button', { name: 'Import', exact: true } );
	async function press( ...keys: string[] ) {
		for ( const key of keys ) {
			await keyboard.press( key );
		}
	}
	async function expectStep( title: string ) {
		await expect( dialog.heading ).toHaveText( title );
		await expect( dialog.heading ).toBeFocused();
		await dialog.expectAccessible();
	}

	// The browser takes a moment to start intercepting, and a key press does not wait for it.
	const chooser = page.waitForEvent( 'filechooser', { timeout: 90_000 } );
	await page.goto( '/wp-admin/edit.php?page=flyleaf-library' );
	await opener.press( 'Enter' );
	await expect( dialog.heading ).toBeFocused();
	await press( 'Tab', 'Enter' );
	await (
		await chooser
	).setFiles( {
		name: 'books.xlsx',
		mimeType: 'application/zip',
		buffer: Buffer.from( 'PK\x03\x04' ),
	} );
	await expect( dialog.root ).toContainText( 'save it as CSV' );
	await expect( page.locator( '#a11y-speak-assertive' ) ).toContainText(
		'save it as CSV'
	);
	await expectStep( 'Bring your books with you' );

	await dialog.choose(
		goodreads( [
			{ Title: 'Beowulf', 'Date Read': '03/04/2022' },
			{ Title: 'Pearl', 'Date Read': '', ISBN13: 'none' },
		] )
	);
	await expectStep( 'Day or month first?' );
	await expect( dialog.button( 'Continue' ) ).toBeDisabled();
	await press( 'Tab', 'ArrowDown', 'Tab', 'Tab', 'Enter' );

	await expectStep( '2 books from Goodreads' );
	await expect( dialog.root ).toContainText( 'March 4, 2022' );
	await dialog.root.getByLabel( 'Pearl' ).press( 'Space' );
	await press( 'Tab', 'ArrowDown', 'Tab', 'Tab' );
	await expect( dialog.button( 'Import 1 draft' ) ).toBeFocused();
	await press( 'Enter' );

	await expectStep( 'Import finished' );
	await press( 'Escape' );
	await expect( opener ).toBeFocused();
	expect( await importedPosts() ).toEqual( [
		{ title: 'Beowulf', status: 'draft', day: '2022-03-04' },
	] );
} );

test( 'a cancelled import is completed from two tabs, without duplicates or lost edits @full', async ( {
	page,
	context,
	runPhp,
	importedPosts,
} ) => {
	const titles = Array.from(
		{ length: 210 },
		( _, index ) => `Riddle ${ 100 + index }`
	);
	const file = goodreads( titles.map( ( Title ) => ( { Title } ) ) );
	const first = await openDialog( page );

	await first.choose( file );
	await first.button( 'Next' ).click();
	await expect( first.root ).toContainText( '51–100 of 210' );
	const batch = await holdRequest( page, BATCH );
	await first.button( 'Publish 210 reviews' ).click();
	const held = await batch.route;
	await page.keyboard.press( 'Escape' );
	await expect( first.root.getByRole( 'progressbar' ) ).toHaveAttribute(
		'value',
		'0'
	);
	await first.expectAccessible();
	await first.button( 'Cancel' ).click();
	await held.continue();
	await expect( first.heading ).toHaveText( 'Import stopped' );
	await page.unroute( BATCH );
	const arrived = ( await importedPosts() ).length;
	await expect( first.total( 'Created' ) ).toHaveText( `${ arrived }` );
	await expect( first.total( 'Remaining' ) ).toHaveText(
		`${ 210 - arrived }`
	);

	// Holding the lock lines both tabs up, so that they race when it goes.
	await runPhp( `
		wp_update_post( array( 'ID' => get_page_by_path( 'riddle-100', OBJECT, 'post' )->ID, 'post_title' => 'My own title' ) );
		update_option( 'flyleaf_import.lock', time() + HOUR_IN_SECONDS, false );
	` );
	const tabs = [
		await openDialog( page ),
		await openDialog( await context.newPage() ),
	];
	for ( const tab of tabs ) {
		await tab.choose( file );
		await tab.button( 'Publish 210 reviews' ).click();
		await expect( tab.root ).toContainText( 'Another import is running.' );
	}
	await runPhp( `delete_option( 'flyleaf_import.lock' );` );
	for ( const tab of tabs ) {
		await expect( tab.heading ).toHaveText( 'Import finished', {
			timeout: 60_000,
		} );
	}
	expect( ( await importedPosts() ).map( ( { title } ) => title ) ).toEqual( [
		'My own title',
		...titles.slice( 1 ),
	] );
} );

test( 'a contributor imports drafts only, and is told what failed @full', async ( {
	visitor,
	runPhp,
	addPlugin,
	expectConsoleError,
	importedPosts,
} ) => {
	await addPlugin(
		`add_filter( 'wp_insert_post_empty_content', fn( $empty, $post ) => 'Refused' === $post['post_title'], 10, 2 );`
	);
	await runPhp(
		`wp_insert_user( array( 'user_login' => 'importer', 'user_pass' => 'password', 'role' => 'contributor' ) );`
	);

	await visitor.request.post( '/wp-login.php', {
		form: { log: 'importer', pwd: 'password' },
		maxRedirects: 0,
	} );
	const dialog = await openDialog( visitor );
	await dialog.choose(
		goodreads( [
			{ Title: 'Beowulf' },
			{ Title: 'Refused' },
			{ Title: 'Pearl' },
		] )
	);
	await dialog.root.getByLabel( 'Pearl' ).uncheck();
	await expect( dialog.root.getByRole( 'radio' ) ).toHaveCount( 0 );

	expectConsoleError( BATCH );
	await visitor.route( BATCH, ( route ) =>
		route.fulfill( {
			status: 503,
			json: { message: 'Back in a minute.' },
		} )
	);
	await dialog.button( 'Import 2 drafts' ).click();
	await expect( dialog.root ).toContainText( 'Back in a minute.' );

	// As if a plugin had changed a field's rules since the page loaded.
	await visitor.route( BATCH, ( route ) => {
		const postData = route.request().postDataJSON();
		postData.rows[ 0 ].book.rating = 9;
		return route.continue( { postData } );
	} );
	await dialog.button( 'Import 2 drafts' ).click();
	const list = ( name: string ) => dialog.root.getByRole( 'list', { name } );
	await expect( list( 'Failed rows' ) ).toHaveText( /^Row 3 · Refused.+/ );
	await expect( list( 'Created, with a value left out' ) ).toHaveText(
		/^Row 2 · Beowulf.*rating/i
	);
	expect( await importedPosts() ).toMatchObject( [
		{ title: 'Beowulf', status: 'draft' },
	] );
} );

test( 'a server error is told plainly, the rest is imported, and a text that is left out is named @full', async ( {
	page,
	addPlugin,
	expectConsoleError,
	importedPosts,
} ) => {
	// The first two tries die at the second book.
	await addPlugin( `
		add_filter( 'pre_post_title', function ( $title ) {
			$tries = (int) get_option( 'tries' );
			if ( 'Pearl' === $title && $tries < 2 ) {
				update_option( 'tries', $tries + 1 );
				wp_die( '<h1>Closed</h1><p>Back&nbsp;soon.</p>' );
			}
			return $title;
		} );
	` );
	expectConsoleError( BATCH );
	const dialog = await openDialog( page );
	const notice = dialog.root.locator( '.components-notice' );
	const file = ( text: string ) =>
		goodreads( [
			{ Title: 'Beowulf', 'My Review': text },
			{ Title: 'Pearl' },
		] );

	await dialog.choose( file( 'Loud.' ) );
	await dialog.button( 'Publish 2 reviews' ).click();
	await expect( notice ).toContainText( 'Closed Back soon.' );
	await expect( notice ).toContainText( 'Some reviews may have arrived.' );
	await dialog.expectAccessible();

	// As a slow server would, this does only the first row.
	await page.route(
		BATCH,
		( route ) => {
			const postData = route.request().postDataJSON();
			postData.rows.splice( 1 );
			return route.continue( { postData } );
		},
		{ times: 1 }
	);
	await dialog.button( 'Publish 2 reviews' ).click();
	await expect( dialog.heading ).toHaveText( 'Import stopped' );
	await expect( notice ).toContainText( 'Closed Back soon.' );
	await dialog.button( 'Import the rest' ).click();
	await expect( dialog.heading ).toHaveText( 'Import finished' );
	expect( await importedPosts() ).toHaveLength( 2 );

	await openDialog( page );
	await dialog.choose( file( 'Quiet.' ) );
	await dialog.button( 'Publish 2 reviews' ).click();
	await expect(
		dialog.root.getByRole( 'list', {
			name: 'Already there, without this text',
		} )
	).toHaveText( /^Row 2 · Beowulf.*was left as it is\.$/ );
	await dialog.expectAccessible();
} );

test( 'the export is read back, and restores a deleted draft as a draft', async ( {
	page,
	runPhp,
	importedPosts,
} ) => {
	const id = await runPhp(
		`echo wp_insert_post( array( 'post_title' => '=Beowulf', 'post_date' => '2020-02-03 04:05:06', 'meta_input' => array( 'flyleaf_book_rating' => 4.5 ) ) );`
	);
	await page.goto( '/wp-admin/edit.php?page=flyleaf-library' );
	const download = page.waitForEvent( 'download' );
	await page
		.locator( '#flyleaf-library' )
		.getByRole( 'link', { name: 'Export' } )
		.click();
	const file = await readFile( await ( await download ).path(), 'utf8' );
	await runPhp( `wp_delete_post( ${ id }, true );` );

	const dialog = await openDialog( page );
	await dialog.choose( file );
	await expect( dialog.heading ).toHaveText( /^\d+ books from Flyleaf$/ );
	await expect( dialog.root.getByRole( 'tab' ) ).toHaveText( [ /^Ready/ ] );
	await expect(
		dialog.root.getByLabel( 'Status in the file' )
	).toBeChecked();
	await dialog.root
		.getByRole( 'button', { name: /^Import \d+ reviews$/ } )
		.click();
	await expect( dialog.total( 'Failed' ) ).toHaveText( '0' );
	expect( await importedPosts() ).toEqual( [
		{ title: '=Beowulf', status: 'draft', day: '2020-02-03' },
	] );
} );

test( 'the importer says when its parser fails to load, and tries again @full', async ( {
	page,
	expectConsoleError,
} ) => {
	const chunks = /\/build\/\d+\.js/;
	const file = goodreads( [ { Title: 'Beowulf' } ] );
	const dialog = await openDialog( page );
	expectConsoleError( chunks );

	await page.route( chunks, ( route ) => route.abort() );
	await dialog.choose( file );
	await expect( dialog.root ).toContainText( 'could not be loaded' );

	await page.unroute( chunks );
	await dialog.choose( file );
	await expect( dialog.heading ).toHaveText( '1 book from Goodreads' );
} );
