import type { Page } from '@playwright/test';
import { holdRequest } from '../support/ready';
import { expect, goodreads, openDialog, test } from './import-fixtures';

const BATCH = /flyleaf\/v1\/imports\/\w+/;

const FILE = goodreads(
	[ 'Beowulf', 'Judith', 'Pearl', 'Widsith' ].map( ( Title ) => ( {
		Title,
	} ) )
);

// Cancels during a request in which the server, as a slow one would, does only some rows.
async function cancelAfter(
	page: Page,
	rows: number,
	start: () => Promise< void >
) {
	const batch = await holdRequest( page, BATCH );
	await start();
	const held = await batch.route;
	await page.getByRole( 'button', { name: 'Cancel' } ).click();
	const postData = held.request().postDataJSON();
	postData.rows.splice( rows );
	await held.continue( { postData } );
	await expect(
		page.getByRole( 'heading', { name: 'Import stopped' } )
	).toBeVisible();
	await page.unroute( BATCH );
}

test( 'undo removes every part of an import that was cancelled and reloaded, but not a rewritten review', async ( {
	page,
	runPhp,
	importedPosts,
} ) => {
	const dialog = await openDialog( page );
	await dialog.choose( FILE );
	await cancelAfter( page, 1, () =>
		dialog.button( 'Publish 4 reviews' ).click()
	);

	await page.reload();
	await dialog.choose( FILE );
	await cancelAfter( page, 2, () =>
		dialog.button( 'Publish 4 reviews' ).click()
	);
	await page.keyboard.press( 'Escape' );
	await page.getByRole( 'button', { name: 'Keep editing' } ).click();
	await dialog.button( 'Import the rest' ).click();
	await expect( dialog.heading ).toHaveText( 'Import finished' );
	await expect( dialog.total( 'Created' ) ).toHaveText( '3' );

	await runPhp(
		`wp_update_post( array( 'ID' => get_page_by_path( 'pearl', OBJECT, 'post' )->ID, 'post_content' => 'My own words.' ) );`
	);
	await dialog.button( 'Undo this import' ).click();
	await expect( dialog.heading ).toHaveText( /^Remove 3 reviews/ );
	await expect( dialog.root.getByRole( 'listitem' ) ).toHaveText( 'Pearl' );
	await dialog.expectAccessible();
	await dialog.button( 'Move to trash' ).click();
	await expect( dialog.heading ).toHaveText( '3 reviews removed' );
	await expect( dialog.root ).toContainText( '1 edited review stays' );
	const statuses = async () =>
		( await importedPosts() ).map( ( { status } ) => status );
	expect( await statuses() ).toEqual( [
		'trash',
		'trash',
		'publish',
		'trash',
	] );

	await dialog.button( 'Import a file' ).click();
	await dialog.button( 'Undo this import' ).click();
	await dialog.root.getByLabel( 'Remove edited reviews too' ).check();
	await dialog.button( 'Move to trash' ).click();
	await expect( dialog.heading ).toHaveText( '1 review removed' );
} );

test( 'an undo that waits for another import is stopped, and then finished', async ( {
	page,
	runPhp,
} ) => {
	const dialog = await openDialog( page );
	await dialog.choose( FILE );
	await dialog.button( 'Publish 4 reviews' ).click();
	await dialog.button( 'Undo this import' ).click();

	await runPhp(
		`update_option( 'flyleaf_import.lock', time() + HOUR_IN_SECONDS, false );`
	);
	await dialog.button( 'Move to trash' ).click();
	await expect( dialog.root ).toContainText( 'Another import is running.' );
	await dialog.button( 'Stop' ).click();
	await expect( dialog.heading ).toHaveText( 'Undo stopped' );
	await dialog.expectAccessible();

	await runPhp( `delete_option( 'flyleaf_import.lock' );` );
	await dialog.button( 'Undo the rest' ).click();
	await expect( dialog.heading ).toHaveText( '4 reviews removed' );
} );

test( 'a database that turns read-only stops the import, which then goes on as one @full', async ( {
	page,
	addPlugin,
	runPhp,
	expectConsoleError,
} ) => {
	await addPlugin( `
		add_filter( 'query', function ( $sql ) {
			global $wpdb;
			if ( preg_match( '/^\\s*(INSERT|UPDATE|DELETE)/', $sql ) && defined( 'REST_REQUEST' ) && get_option( 'read_only' ) ) {
				$wpdb->suppress_errors();
				return "$sql BROKEN(";
			}
			return $sql;
		} );
	` );
	expectConsoleError( /flyleaf\/v1/ );
	const dialog = await openDialog( page );
	await dialog.choose( FILE );
	await cancelAfter( page, 1, () =>
		dialog.button( 'Publish 4 reviews' ).click()
	);

	await runPhp( `update_option( 'read_only', 1 );` );
	await dialog.button( 'Import the rest' ).click();
	await expect( dialog.root ).toContainText( 'refused a change' );
	await expect( dialog.total( 'Remaining' ) ).toHaveText( '3' );

	await runPhp( `delete_option( 'read_only' );` );
	await dialog.button( 'Import the rest' ).click();
	await expect( dialog.total( 'Created' ) ).toHaveText( '4' );
	await dialog.button( 'Undo this import' ).click();
	await dialog.button( 'Move to trash' ).click();
	await expect( dialog.heading ).toHaveText( '4 reviews removed' );
} );

test( 'the rating scale follows the columns until the owner chooses it', async ( {
	page,
} ) => {
	const dialog = await openDialog( page );
	const scale = dialog.root.getByLabel( 'Rating scale' );
	const assign = ( column: string, role: string ) =>
		dialog.root.getByLabel( column, { exact: true } ).selectOption( role );
	await dialog.choose(
		'Volume read,Penned,Points\nKelp,Ann Lee,3\nFoam,Bo Ek,8\nTotal,,11\n'
	);

	await assign( 'Points', 'rating' );
	await assign( 'Volume read', 'title' );
	await expect( scale ).toHaveValue( '10' );

	await scale.selectOption( '20' );
	await assign( 'Penned', 'author' );
	await expect( scale ).toHaveValue( '20' );
	await dialog.button( 'Continue' ).click();
	await expect(
		dialog.root.getByRole( 'img', { name: /2 out of 5/ } )
	).toBeVisible();
} );
