import { expect, test } from './fixtures';

test( 'a new post offers the outline of a review @full', async ( {
	admin,
	editor,
	page,
} ) => {
	await admin.createNewPost();
	await editor.setPreferences( 'core', { enableChoosePatternModal: true } );
	await page
		.getByRole( 'dialog', { name: 'Choose a pattern' } )
		.getByRole( 'option', { name: 'Book review', exact: true } )
		.click();
	await expect( editor.canvas.getByText( 'The verdict' ) ).toBeVisible();
} );

test( 'a synced “Get this book” follows the book and takes a note @full', async ( {
	createReview,
	editor,
	editReview,
	panel,
	runPhp,
	save,
	visitor,
} ) => {
	const ref = await runPhp( `
		$pattern = WP_Block_Patterns_Registry::get_instance()->get_registered( 'flyleaf/card-get-this-book' );
		echo wp_insert_post( wp_slash( array( 'post_type' => 'wp_block', 'post_status' => 'publish', 'post_title' => 'Offer', 'post_content' => $pattern['content'] ) ) );
	` );

	const id = await createReview(
		'A matchmaker',
		{ author: 'Jane Austen' },
		`<!-- wp:block {"ref":${ ref }} /--><!-- wp:pattern {"slug":"flyleaf/text-rating-legend"} /-->`
	);
	await editReview( id );
	const offer = editor.canvas.locator( '[data-type="core/block"]' );
	await expect( offer.locator( 'h2' ) ).toHaveText( 'Get this book' );
	await expect( editor.canvas.locator( '.flyleaf-stars' ) ).toHaveText(
		[ 5, 4, 3, 2, 1 ].map( ( stars ) => `Rated ${ stars } out of 5` )
	);

	await panel.getByLabel( 'Book title' ).fill( 'Emma' );
	await expect( offer.locator( 'h2' ) ).toHaveText( 'Get “Emma”' );
	await offer.click();
	await offer.locator( 'p' ).fill( 'Any edition will do.' );
	await save();

	await visitor.goto( `/?p=${ id }` );
	await expect( visitor.getByText( 'Get “Emma”' ) ).toBeVisible();
	await expect( visitor.getByText( 'Any edition will' ) ).toBeVisible();
	await expect(
		visitor.getByRole( 'link', { name: 'Find a copy' } )
	).toHaveAttribute( 'href', /\?q=Emma%20Jane%20Austen$/ );
} );
