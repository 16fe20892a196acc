import type { Page } from '@playwright/test';
import { axe } from '../design/audits';
import { expect, test } from '../support';

const LIBRARY = '/wp-admin/edit.php?page=flyleaf-library';

const rows = ( page: Page ) => page.locator( '.dataviews-view-table tbody tr' );
const button = ( page: Page, name: string ) =>
	page.getByRole( 'button', { name, exact: true } );
const snackbar = ( page: Page, text: string ) =>
	page.locator( '.components-snackbar', { hasText: text } );

async function chooseForRow( page: Page, title: string, action: string ) {
	await rows( page )
		.filter( { hasText: title } )
		.getByRole( 'button', { name: 'Actions' } )
		.click();
	await page.getByRole( 'menuitem', { name: action } ).click();
}

async function chooseForAll( page: Page, action: string ) {
	await page.locator( 'thead' ).getByRole( 'checkbox' ).check();
	await page
		.locator( '.dataviews-footer' )
		.getByRole( 'button', { name: action } )
		.click();
}

// A user of the test's own has their own preferences, and sees only their own reviews.
const addUser = ( role: string, drafts: number ) => `
	$user = wp_insert_user( array( 'user_login' => 'reader', 'user_pass' => 'password', 'role' => '${ role }' ) );
	for ( $i = 1; $i <= ${ drafts }; $i++ ) {
		wp_insert_post( array(
			'post_title' => sprintf( 'Tome %02d', $i ), 'post_author' => $user, 'post_date' => "2020-01-$i 12:00:00",
			'meta_input' => array( 'flyleaf_book_author' => "Writer <b>$i" ),
		) );
	}`;

async function logIn( page: Page, baseURL?: string ) {
	await page.request.post( `${ baseURL }/wp-login.php`, {
		form: { log: 'reader', pwd: 'password' },
		maxRedirects: 0,
	} );
}

test( 'an author edits, rates, publishes, trashes and undoes @smoke', async ( {
	visitor: page,
	baseURL,
	runPhp,
} ) => {
	test.slow();
	await runPhp( addUser( 'author', 22 ) );
	await logIn( page, baseURL );
	await page.goto( `${ LIBRARY }&view=drafts` );
	await expect( rows( page ) ).toHaveCount( 20 );

	await chooseForRow( page, 'Tome 22', 'Edit details' );
	const dialog = page.getByRole( 'dialog' );
	await dialog.getByLabel( 'Author' ).fill( 'Ann & "Bo"' );
	await dialog.getByLabel( 'ISBN' ).fill( '123' );
	await button( page, 'Save' ).click();
	await expect( dialog.locator( '.is-error' ) ).toContainText( 'ISBN' );
	await dialog.getByLabel( 'ISBN' ).fill( '0-553-38304-3' );
	await page.keyboard.press( 'Enter' );
	await expect( rows( page ).first() ).toContainText( 'Ann & "Bo"' );

	// Emptying the last page leads to the one before.
	await button( page, 'Next page' ).click();
	await expect( rows( page ) ).toHaveText( [ /Tome 02/, /Tome 01/ ] );
	await chooseForAll( page, 'Publish' );
	await expect( rows( page ) ).toHaveCount( 20 );

	await button( page, 'All' ).click();
	await page.getByRole( 'searchbox' ).fill( '9780553383041' );
	await expect( rows( page ) ).toHaveText( [ /Tome 22/ ] );
	await chooseForRow( page, 'Tome 22', 'Set rating' );
	await dialog.getByRole( 'slider' ).press( '5' );
	await button( page, 'Save' ).click();
	await expect( dialog ).toBeHidden();
	// The row is in both lists, and its menu would close as one gave way to the other.
	const fiveStars = page.waitForResponse( /libraryFilters/ );
	await button( page, 'Top rated' ).click();
	await ( await fiveStars ).finished();
	await expect( rows( page ) ).toHaveText( [ /Tome 22/ ] );

	await chooseForRow( page, 'Tome 22', 'Move to trash' );
	await dialog.getByRole( 'button', { name: 'Move to trash' } ).click();
	await expect( page.getByText( 'No reviews match' ) ).toBeVisible();
	await snackbar( page, '1 review moved' ).getByText( 'Undo' ).click();
	await expect( rows( page ) ).toHaveText( [ /Tome 22.*Draft/ ] );
} );

test( 'a bulk action names the rows that failed, and a plugin adds its own @full', async ( {
	visitor: page,
	baseURL,
	runPhp,
	addPlugin,
} ) => {
	await runPhp( addUser( 'author', 3 ) );
	await addPlugin( `add_action( 'admin_enqueue_scripts', fn() => wp_add_inline_script( 'wp-hooks', <<<'JS'
		window.updated = [];
		wp.hooks.addAction( 'flyleaf.review.updated', 'test', ( { action } ) => window.updated.push( action ) );
		wp.hooks.addFilter( 'flyleaf.library.actions', 'test', ( actions, { defineAction } ) => {
			const rename = defineAction( {
				name: 'rename',
				run: ( { id } ) => wp.apiFetch( { path: '/wp/v2/posts/' + id, method: 'POST', data: { title: 'Renamed' } } ),
				report: ( { id } ) => ( { updated: [ id ] } ),
			} );
			return [ ...actions, { id: 'rename', label: 'Rename', callback: ( [ review ] ) => rename( review ) } ];
		} );
		JS ) );` );
	await logIn( page, baseURL );
	await page.goto( LIBRARY );
	await expect( rows( page ) ).toHaveCount( 3 );

	await runPhp(
		`wp_delete_post( get_posts( array( 'title' => 'Tome 02', 'post_status' => 'draft' ) )[0]->ID, true );`
	);
	await chooseForAll( page, 'Publish' );
	await expect( page.locator( '.flyleaf-library__notices' ) ).toContainText(
		'“Tome 02”: Invalid post ID.'
	);
	await expect( snackbar( page, '2 reviews published.' ) ).toBeVisible();
	await expect( rows( page ) ).toHaveText( [ /Published/, /Published/ ] );

	await chooseForRow( page, 'Tome 01', 'Rename' );
	await expect( rows( page ).filter( { hasText: 'Renamed' } ) ).toBeVisible();
	await expect
		.poll( () => page.evaluate( 'window.updated' ) )
		.toEqual( [ 'publish', 'publish', 'rename' ] );
} );

test( 'a contributor cannot publish, and keeps their views and layout @full', async ( {
	visitor: page,
	newVisitor,
	baseURL,
	runPhp,
} ) => {
	test.slow();
	await runPhp( addUser( 'contributor', 3 ) );
	await logIn( page, baseURL );
	await page.goto( LIBRARY );
	await expect( rows( page ) ).toHaveCount( 3 );
	expect(
		await axe( page, ( builder ) =>
			builder
				.include( '.flyleaf-library' )
				.withTags( [ 'wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa' ] )
		)
	).toEqual( [] );

	await page.locator( 'thead' ).getByRole( 'checkbox' ).check();
	await expect( button( page, 'Set rating' ) ).toBeVisible();
	await expect( button( page, 'Publish' ) ).toHaveCount( 0 );

	await page.getByRole( 'searchbox' ).fill( 'tome 02' );
	await button( page, 'Save view' ).click();
	await page.getByRole( 'dialog' ).getByLabel( 'Name' ).fill( 'Second' );
	await page.keyboard.press( 'Enter' );
	await expect( button( page, 'Second' ) ).toBeFocused();
	const stored = page.waitForResponse( ( response ) =>
		/"type":"grid"/.test( response.request().postData() ?? '' )
	);
	await button( page, 'Layout' ).click();
	await page.getByRole( 'menuitemradio', { name: 'Grid' } ).click();
	await stored;

	const elsewhere = await newVisitor();
	await logIn( elsewhere, baseURL );
	await elsewhere.goto( page.url() );
	await expect(
		elsewhere.locator( '.dataviews-view-grid__card' )
	).toHaveText( [ /Tome 02/ ] );
	await button( elsewhere, 'Delete view' ).click();
	await expect( button( elsewhere, 'All' ) ).toBeFocused();
	await expect( button( elsewhere, 'Second' ) ).toHaveCount( 0 );
} );

test( 'an empty library leads to the import, and is closed to subscribers @full', async ( {
	visitor: page,
	baseURL,
	runPhp,
	expectConsoleError,
} ) => {
	await runPhp( addUser( 'subscriber', 0 ) );
	const visit = () => page.request.get( LIBRARY, { maxRedirects: 0 } );
	expect( ( await visit() ).headers().location ).toContain( 'wp-login.php' );
	await logIn( page, baseURL );
	expect( ( await visit() ).status() ).toBe( 403 );

	await runPhp( `get_user_by( 'login', 'reader' )->set_role( 'author' );` );
	expectConsoleError( /library=true/ );
	await page.route( /library=true/, ( route ) => route.abort(), {
		times: 1,
	} );
	await page.goto( LIBRARY );
	await button( page, 'Try again' ).click();
	await button( page, 'Import reviews' ).click();
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'Goodreads' );
} );
