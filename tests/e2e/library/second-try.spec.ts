/**
 * The Library after a reload, a refusal, an ended login, a stray Escape or a second tab.
 */
import type { Page } from '@playwright/test';
import { axe } from '../design/audits';
import { expect, test, textsOf } from '../support';
import { goodreads, openDialog } from './import-fixtures';

const LIBRARY = '/wp-admin/edit.php?page=flyleaf-library';
const LOGGED_OUT = /You have been logged out/;

const rows = ( page: Page ) => page.locator( '.dataviews-view-table tbody tr' );
const button = ( page: Page, name: string ) =>
	page.getByRole( 'button', { name, exact: true } );
const heading = ( page: Page, name: string ) =>
	page.getByRole( 'heading', { name, exact: true } );
const question = ( page: Page ) =>
	page.getByRole( 'alertdialog', { name: 'Discard your changes?' } );

// 22 reviews on one shelf, of which two are also on another.
test.beforeEach( ( { runPhp } ) =>
	runPhp( `
		global $wpdb;
		$wpdb->query( "DELETE FROM $wpdb->posts WHERE post_type = 'post'" );
		$wpdb->query( "DELETE FROM $wpdb->term_relationships WHERE object_id NOT IN ( SELECT ID FROM $wpdb->posts )" );
		for ( $i = 1; $i <= 22; $i++ ) {
			wp_insert_post( array(
				'post_title' => sprintf( 'Tome %02d', $i ), 'post_status' => 'publish', 'post_date' => "2020-01-$i 12:00:00",
				'tags_input' => $i > 2 ? 'lent-out' : 'lent-out,epic-poetry', 'meta_input' => array( 'flyleaf_book_rating' => 5 ),
			) );
		}
	` )
);

function logIn( page: Page, baseURL?: string ) {
	return page.request.post( `${ baseURL }/wp-login.php`, {
		form: { log: 'admin', pwd: 'password' },
		maxRedirects: 0,
	} );
}

async function saveView( page: Page, name: string ) {
	await button( page, 'Save view' ).click();
	await page.getByRole( 'dialog' ).getByLabel( 'Name' ).fill( name );
	await page.keyboard.press( 'Enter' );
}

async function openShelves( page: Page ) {
	await button( page, 'Next steps' ).click();
	await button( page, 'Sort shelves' ).click();
	return page.getByRole( 'group', { name: 'lent-out' } ).getByLabel( 'Name' );
}

async function expectToBeAsked( page: Page, close: () => Promise< unknown > ) {
	await close();
	await question( page ).getByText( 'Keep editing' ).click();
	await expect( question( page ) ).toBeHidden();
}

test( 'Back and a reload keep the view, search, order and page', async ( {
	page,
} ) => {
	await page.goto( `${ LIBRARY }&view=five-stars` );
	await page.getByRole( 'searchbox' ).fill( 'tome' );
	await button( page, 'Save view' ).waitFor();
	await page.locator( 'thead' ).getByText( 'Title' ).click();
	await page.getByRole( 'menuitemradio', { name: 'Sort ascending' } ).click();
	await page.keyboard.press( 'Escape' );
	await button( page, 'Next page' ).click();
	await expect( rows( page ) ).toHaveText( [ /Tome 21/, /Tome 22/ ] );

	await page.getByRole( 'link', { name: 'Tome 21' } ).last().click();
	await page.waitForURL( /post\.php/, { waitUntil: 'commit' } );
	for ( const comeBack of [ () => page.goBack(), () => page.reload() ] ) {
		await comeBack();
		await expect( rows( page ) ).toHaveText( [ /Tome 21/, /Tome 22/ ] );
		await expect( page.getByRole( 'searchbox' ) ).toHaveValue( 'tome' );
	}
} );

test( 'two tabs each keep the view that they save, and a refusal is no success @full', async ( {
	page,
	context,
	addPlugin,
	expectConsoleError,
} ) => {
	const other = await context.newPage();
	for ( const [ index, tab ] of [ page, other ].entries() ) {
		await tab.goto( LIBRARY );
		await tab.getByRole( 'searchbox' ).fill( `tome 0${ index + 1 }` );
	}
	await saveView( other, 'Second' );
	await expect( button( other, 'Second' ) ).toBeVisible();
	await saveView( page, 'First' );
	await expect( button( page, 'First' ) ).toBeVisible();
	await other.reload();
	await button( other, 'First' ).click();
	await expect( rows( other ) ).toHaveText( [ /Tome 01/ ] );
	await expect( button( other, 'Second' ) ).toBeVisible();

	await addPlugin(
		`add_filter( 'update_user_metadata', '__return_false' );`
	);
	expectConsoleError( 'status of 500' );
	await other.getByRole( 'searchbox' ).fill( 'tome 03' );
	await saveView( other, 'Third' );
	await expect( other.getByRole( 'dialog' ) ).toContainText( 'not be saved' );
	await expect( other.getByText( 'View saved.' ) ).toHaveCount( 0 );
} );

test( 'a sort survives an ended login, keeps a view working, and is undone after a reload', async ( {
	page,
	context,
	baseURL,
	expectConsoleError,
} ) => {
	test.slow();
	await page.goto( LIBRARY );
	await expect( rows( page ) ).toHaveCount( 20 );
	await button( page, 'Add filter' ).click();
	await page.getByRole( 'menuitem', { name: 'Shelf', exact: true } ).click();
	await page.getByRole( 'option', { name: 'epic-poetry (2)' } ).click();
	await page.keyboard.press( 'Escape' );
	await saveView( page, 'Epics' );
	await expect( button( page, 'Epics' ) ).toBeFocused();

	const name = await openShelves( page );
	await name.fill( 'On loan' );
	await expectToBeAsked( page, () => page.keyboard.press( 'Escape' ) );

	expectConsoleError( /status of 40[03]/ );
	await context.clearCookies();
	await button( page, 'Save' ).click();
	await expect( heading( page, 'Sorting stopped' ) ).toBeFocused();
	await expect( page.getByRole( 'dialog' ) ).toContainText( LOGGED_OUT );
	await logIn( page, baseURL );
	await button( page, 'Sort the rest' ).click();
	await expect( name ).toHaveValue( 'On loan' );
	await button( page, 'Save' ).click();
	await expect( heading( page, 'Shelves sorted' ) ).toBeFocused();

	const filters = page.locator( '.dataviews-filters__container' );
	await page.reload();
	await button( page, 'Filter' ).click();
	await expect( filters ).toContainText( 'Epic poetry' );
	await expect( rows( page ) ).toHaveText( [ /Tome 02/, /Tome 01/ ] );

	await button( page, 'Next steps' ).click();
	await page.getByRole( 'button', { name: /^Undo the last sort/ } ).click();
	await button( page, 'Undo' ).click();
	await expect( heading( page, 'Shelves put back' ) ).toBeFocused();
	await button( page, 'Done' ).click();
	await expect( filters ).toContainText( 'epic-poetry (2)' );
	await expect( rows( page ) ).toHaveText( [ /Tome 02/, /Tome 01/ ] );
} );

test( 'the list and a row’s form say that the login has ended, and work after a new one @full', async ( {
	page,
	context,
	baseURL,
	expectConsoleError,
} ) => {
	await page.goto( LIBRARY );
	await expect( rows( page ) ).toHaveCount( 20 );
	expectConsoleError( /status of 40[03]/ );
	await context.clearCookies();
	await button( page, 'Next page' ).click();
	await expect( page.getByRole( 'alert' ) ).toContainText( LOGGED_OUT );

	const opened = context.waitForEvent( 'page' );
	await page.getByRole( 'alert' ).getByRole( 'link' ).click();
	const login = await opened;
	await expect( login.locator( '#user_login' ) ).toBeFocused();
	await login.locator( '#user_login' ).fill( 'admin' );
	await login.locator( '#user_pass' ).fill( 'password' );
	await login.keyboard.press( 'Enter' );
	await login.getByText( 'You have logged in successfully' ).waitFor();

	await button( page, 'Try again' ).click();
	await expect( rows( page ) ).toHaveText( [ /Tome 02/, /Tome 01/ ] );

	await rows( page )
		.first()
		.getByRole( 'button', { name: 'Actions' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Edit details' } ).click();
	await page.getByRole( 'dialog' ).getByLabel( 'Author' ).fill( 'A Lady' );
	await context.clearCookies();
	await button( page, 'Save' ).click();
	await expect( page.locator( '.flyleaf-library__panel' ) ).toContainText(
		'This list may be out of date.'
	);
	await expect( page.getByRole( 'dialog' ) ).toContainText( LOGGED_OUT );
	await logIn( page, baseURL );
	await button( page, 'Save' ).click();
	await expect( rows( page ).first() ).toContainText( 'A Lady' );
} );

test( 'a dialog with work in it asks before it closes', async ( {
	page,
	runPhp,
} ) => {
	test.slow();
	await runPhp(
		`wp_insert_post( array( 'post_title' => 'Review: Emma by Jane Austen', 'post_content' => 'Rating: 4/5', 'post_status' => 'publish' ) );`
	);
	const escape = () => page.keyboard.press( 'Escape' );
	const close = () => button( page, 'Close' ).click();
	const dialog = page.getByRole( 'dialog' );

	await page.goto( `${ LIBRARY }&adopt=1` );
	await button( page, 'Find reviews' ).click();
	const author = dialog.getByLabel( /^Author of/ );
	await author.fill( 'A Lady' );
	await expectToBeAsked( page, escape );
	await expect( author ).toBeFocused();
	await expectToBeAsked( page, close );
	await expectToBeAsked( page, () => button( page, 'Back' ).click() );

	const leaving = page.waitForEvent( 'dialog' );
	await page.close( { runBeforeUnload: true } );
	await ( await leaving ).dismiss();
	await expect( author ).toHaveValue( 'A Lady' );

	await close();
	await expect( question( page ) ).toBeVisible();
	expect(
		await axe( page, ( builder ) =>
			builder.include( '[role=alertdialog]' )
		)
	).toEqual( [] );
	await button( page, 'Discard' ).click();
	await expect( dialog ).toBeHidden();

	await page.getByRole( 'checkbox', { name: 'Tome 22' } ).check();
	const edit = page
		.locator( '.dataviews-footer' )
		.getByText( 'Edit details' );
	await edit.click();
	await dialog.getByLabel( 'Author' ).waitFor();
	await escape();
	await expect( dialog ).toBeHidden();

	await edit.click();
	await dialog.getByLabel( 'Author' ).fill( 'Anonymous' );
	await expectToBeAsked( page, escape );
	await expectToBeAsked( page, close );
	await expectToBeAsked( page, () => page.mouse.click( 5, 300 ) );
	await button( page, 'Save' ).click();
	await expect( rows( page ).first() ).toContainText( 'Anonymous' );

	const importer = await openDialog( page );
	await importer.choose(
		goodreads( [ { Title: 'Pearl' }, { Title: 'Job' } ] )
	);
	await dialog.getByRole( 'checkbox', { name: 'Job' } ).uncheck();
	await expectToBeAsked( page, escape );
	await importer.button( 'Publish 1 review' ).click();
	await expect( importer.total( 'Created' ) ).toHaveText( '1' );
	await escape();
	await expect( page.locator( '.components-modal__frame' ) ).toHaveCount( 0 );
} );

test( 'the editor previews a loop of a sorted shelf, and says what limits it @full', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	const [ { id } ] = await requestUtils.rest( {
		path: '/wp/v2/tags?slug=epic-poetry',
	} );
	await requestUtils.rest( {
		method: 'POST',
		path: `/flyleaf/v1/shelves/${ id }`,
		data: { name: 'Epics', isGenre: true },
	} );
	const query = {
		perPage: 5,
		postType: 'post',
		order: 'desc',
		orderBy: 'date',
		inherit: false,
		taxQuery: { post_tag: [ id, 999999 ] },
	};

	await admin.createNewPost( { postType: 'page' } );
	await editor.setContent(
		`<!-- wp:query ${ JSON.stringify( { queryId: 1, query } ) } --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->`
	);
	const titles = editor.canvas.locator(
		'.wp-block-query .wp-block-post-title:visible'
	);
	await expect
		.poll( () => textsOf( titles ) )
		.toEqual( [ 'Tome 02', 'Tome 01' ] );

	await editor.selectBlocks( editor.canvas.locator( '.wp-block-query' ) );
	await editor.openDocumentSettingsSidebar();
	const sidebar = page.getByRole( 'region', { name: 'Editor settings' } );
	await expect( sidebar ).toContainText( 'that you sorted into “Epics”' );
	await expect( sidebar ).toContainText( 'that has been deleted' );
} );
