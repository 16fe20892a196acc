import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../tools/paths';
import { expect, openDialog, test } from './import-fixtures';

const exportFile = ( name: string ) =>
	readFileSync( join( ROOT, 'tests/fixtures/exports', name ) );

test( 'the owner corrects a spreadsheet’s encoding, columns and scale, and imports only the books with text', async ( {
	page,
	runPhp,
	importedPosts,
} ) => {
	const sent: string[] = [];
	page.on( 'request', ( request ) => sent.push( request.postData() ?? '' ) );
	const dialog = await openDialog( page );
	const menu = ( name: string ) =>
		dialog.root.getByRole( 'combobox', { name, exact: true } );
	async function expectStep( title: string ) {
		await expect( dialog.heading ).toHaveText( title );
		await expect( dialog.heading ).toBeFocused();
		await dialog.expectAccessible();
	}

	// The first title is "Нос" in Windows-1251.
	await dialog.choose(
		Buffer.from(
			'Opus;Author;Score;Genre;Thoughts;Notes;Private notes\n' +
				'\xcd\xee\xf1;Gogol;4;Satire;Absurd.;quietsecret;quietsecret\n' +
				'Oblomov;Goncharov;3;;;;\n',
			'latin1'
		)
	);
	await expectStep( 'Do these letters look right?' );
	await expect( dialog.root.getByRole( 'listitem' ) ).toHaveText( 'Íîñ' );
	await menu( 'Encoding' ).selectOption( 'Cyrillic (Windows)' );
	await expect( dialog.root.getByRole( 'listitem' ) ).toHaveText( 'Нос' );
	await dialog.button( 'Continue' ).click();

	await expectStep( 'What is in each column?' );
	await expect( dialog.button( 'Continue' ) ).toBeDisabled();
	await expect( menu( 'Private notes' ) ).toBeDisabled();
	await menu( 'Opus' ).selectOption( 'Book title' );
	await menu( 'Rating scale' ).selectOption( 'Out of 10' );
	await expect( menu( 'Rating scale' ) ).toHaveAccessibleDescription(
		'“4” becomes 2 out of 5.'
	);
	await dialog.button( 'Continue' ).click();
	await expect( dialog.root ).toContainText(
		'Columns left out: Thoughts, Notes, Private notes'
	);

	await dialog.button( 'Change columns' ).click();
	// On the way to "Review text", the arrow key passes the roles of three other columns.
	for ( let step = 0; step < 6; step++ ) {
		await menu( 'Thoughts' ).press( 'ArrowDown' );
	}
	await expect( menu( 'Thoughts' ) ).toHaveValue( 'review' );
	await dialog.button( 'Continue' ).click();
	await expectStep( '2 books from a spreadsheet' );
	await dialog.root
		.getByLabel( 'Only books with review text (1)' )
		.press( 'Space' );
	await dialog.root.getByRole( 'tab', { name: 'Skipped (1)' } ).click();
	await expect( dialog.root.getByRole( 'listitem' ) ).toHaveText(
		/Oblomov.*No review text/
	);
	await dialog.button( 'Publish 1 review' ).click();
	await expect( dialog.total( 'Created' ) ).toHaveText( '1' );

	expect( sent.join() ).toContain( 'Absurd.' );
	expect( sent.join() ).not.toContain( 'quietsecret' );
	expect( await importedPosts() ).toMatchObject( [ { title: 'Нос' } ] );
	expect(
		await runPhp( `
			$post = get_posts( array( 'meta_key' => '_flyleaf_import' ) )[0];
			echo $post->flyleaf_book_rating, ' ', get_the_category( $post->ID )[0]->name;
		` )
	).toBe( '2 Satire' );
} );

test( 'on a phone, other apps’ exports publish nothing private and add nothing twice @full', async ( {
	page,
	importedPosts,
} ) => {
	await page.setViewportSize( { width: 360, height: 740 } );
	const dialog = await openDialog( page );

	await dialog.choose( exportFile( 'hardcover.csv' ) );
	await expect( dialog.heading ).toHaveText( '5 books from Hardcover' );
	await expect( dialog.root ).toContainText( 'Imported as a private post' );
	const publish = dialog.button( 'Publish 2 reviews, add 2 others' );
	await expect( publish ).toBeInViewport();
	await dialog.expectAccessible();
	await publish.click();
	await expect( dialog.total( 'Created' ) ).toHaveText( '4' );

	await openDialog( page );
	await dialog.choose( exportFile( 'bookwyrm.csv' ) );
	await expect( dialog.root ).toContainText( 'which entries were private' );
	await dialog.button( 'Import 3 drafts' ).click();
	await expect( dialog.total( 'Already there' ) ).toHaveText( '2' );

	expect( await importedPosts() ).toMatchObject( [
		{ title: 'Brine', status: 'private' },
		{ title: 'Foam', status: 'publish' },
		{ title: 'Kelp', status: 'publish' },
		{ title: 'Spray', status: 'draft' },
		{ title: 'Swell', status: 'draft' },
	] );
} );
