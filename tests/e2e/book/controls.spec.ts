import { openSettings } from '../support/ready';
import { chooseFirstImage, currentPostId, expect, test } from './fixtures';

test( 'a book is re-read, and marked as read when its review is published', async ( {
	admin,
	page,
	panel,
	runPhp,
	save,
	storedBook,
} ) => {
	const today = await runPhp( `
		require get_theme_file_path( 'tests/fixtures/clock.php' );
		echo Flyleaf\\Tests\\today_in_a_far_zone();
	` );
	const status = panel.getByLabel( 'Reading status' );
	const finished = panel.getByLabel( 'Date finished' );
	await admin.createNewPost( { title: 'Emma' } );
	await openSettings( page );
	const id = await currentPostId( page );

	await expect( status ).toHaveAccessibleDescription(
		/public in the Reading List\. Drafts are too/
	);
	await finished.fill( '2020-02-03' );
	for ( const key of [ 'ArrowDown', 'ArrowUp' ] ) {
		await status.press( key );
	}
	await save();
	expect( await storedBook( id ) ).toEqual( { finished: '2020-02-03' } );

	const notice = page.locator( '.components-snackbar', {
		hasText: 'Earlier reads set to “February 3, 2020”.',
	} );
	await status.selectOption( 'Reading' );
	await save();
	await expect( finished ).toBeEmpty();
	await notice.getByRole( 'button', { name: 'Undo' } ).click();
	await expect( finished ).toHaveValue( '2020-02-03' );
	expect( await storedBook( id ) ).toEqual( { finished: '2020-02-03' } );

	await status.selectOption( 'Reading' );
	await save();
	expect( await storedBook( id ) ).toEqual( {
		status: 'reading',
		earlier_reads: '2020-02-03',
	} );

	await page.getByRole( 'button', { name: 'Publish', exact: true } ).click();
	const checks = page.getByRole( 'region', { name: 'Editor publish' } );
	await checks.getByRole( 'button', { name: 'Mark as read' } ).click();
	await expect( checks ).toContainText( 'The book is marked as read.' );
	await checks
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	await expect
		.poll( () => storedBook( id ) )
		.toEqual( { finished: today, earlier_reads: '2020-02-03' } );
} );

test( 'an audiobook has its fields at hand, an error stays in view, and a cover is picked @full', async ( {
	admin,
	createReview,
	page,
	panel,
	save,
	storedBook,
} ) => {
	const book = { format: 'Audio CD', length: '8', duration: '45' };
	const id = await createReview( 'Swell', book );
	const duration = panel.getByLabel( 'Duration' );
	const toggle = ( name: string ) =>
		panel.getByRole( 'button', { name, exact: true } ).click();
	await admin.editPost( id );
	await openSettings( page );

	await expect( duration ).toHaveValue( '45m' );
	await duration.fill( 'all day' );
	await toggle( 'Audiobook' );
	await expect( duration ).toBeVisible();
	await duration.fill( '16:10' );
	await toggle( 'Edition' );
	await expect( duration ).toBeVisible();
	await expect( duration ).toHaveValue( '16h 10m' );
	await expect( panel.getByLabel( 'Pages' ) ).toHaveAccessibleDescription(
		/Not shown or counted as pages/
	);

	await toggle( 'Cover' );
	await toggle( 'Choose an image' );
	const image = await chooseFirstImage( page );
	await expect( panel.locator( 'img' ) ).toBeVisible();
	await save();
	expect( await storedBook( id ) ).toEqual( {
		...book,
		duration: '970',
		cover_id: image,
	} );

	await toggle( 'Remove' );
	await save();
	expect( await storedBook( id ) ).toEqual( { ...book, duration: '970' } );
} );

test( 'the Library’s Edit details has the same controls @full', async ( {
	admin,
	createReview,
	page,
	panel,
	storedBook,
} ) => {
	const id = await createReview( 'Saltmarsh', { duration: 90 } );
	await admin.visitAdminPage( 'edit.php', 'page=flyleaf-library' );
	await page
		.getByRole( 'row', { name: 'Saltmarsh' } )
		.getByRole( 'button', { name: 'Actions' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Edit details' } ).click();

	await expect( panel.getByLabel( 'Duration' ) ).toHaveValue( '1h 30m' );
	await panel.getByLabel( 'Reading status' ).selectOption( 'Reading' );
	await panel.getByLabel( 'Reading status' ).selectOption( 'Read' );
	await expect( panel.getByLabel( 'Date finished' ) ).toBeEmpty();
	await panel.getByLabel( 'Reading status' ).selectOption( 'To read' );
	await panel.getByRole( 'button', { name: 'Choose an image' } ).click();
	const image = await chooseFirstImage( page );
	await page.getByRole( 'button', { name: 'Save', exact: true } ).click();

	await expect
		.poll( () => storedBook( id ) )
		.toEqual( { duration: '90', status: 'to-read', cover_id: image } );
} );
