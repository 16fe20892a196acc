import { axe } from '../design/audits';
import { expect, test } from './open-library';

test( 'Get covers sends a private review only when told to', async ( {
	page,
	runPhp,
	openLibrary,
} ) => {
	await runPhp( `
		foreach ( get_posts( [ 'numberposts' => -1, 'post_status' => 'any', 'fields' => 'ids' ] ) as $id ) {
			wp_delete_post( $id, true );
		}
		foreach ( [ 'Pearl' => 'publish', 'Zebulon' => 'private' ] as $title => $status ) {
			wp_insert_post( [ 'post_title' => $title, 'post_status' => $status, 'meta_input' => [ 'flyleaf_book_rating' => 4 ] ] );
		}
	` );
	openLibrary.play( { works: [] } );
	const sent = () => JSON.stringify( openLibrary.log ).toLowerCase();
	const dialog = page.getByRole( 'dialog' );
	const button = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } );
	const include = page.getByLabel( 'Include 1 private' );

	await page.goto( '/wp-admin/edit.php?page=flyleaf-library' );
	await button( 'Next steps' ).click();
	await button( 'Get covers' ).click();
	await expect( include ).not.toBeChecked();
	await button( 'Start' ).click();
	await expect( dialog ).toContainText( 'Look-up finished' );
	expect( sent() ).toContain( 'pearl' );
	expect( sent() ).not.toContain( 'zebulon' );

	await button( 'Choose what to send' ).click();
	await expect( button( 'Start' ) ).toBeDisabled();
	await include.check();
	await expect( dialog ).toContainText( 'The title and author of 1 book' );
	expect(
		await axe( page, ( builder ) => builder.include( '[role=dialog]' ) )
	).toEqual( [] );
	await button( 'Start' ).click();
	await expect( dialog ).toContainText( 'Look-up finished' );
	expect( sent() ).toContain( 'zebulon' );
	await expect( button( 'Choose what to send' ) ).toBeHidden();
} );
