import { expect, test } from './fixtures';

test( 'a Book block that code wrote opens, and offers a way out of a private review @full', async ( {
	createReview,
	editor,
	editReview,
	page,
	requestUtils,
	save,
	visitor,
} ) => {
	const secret = await createReview( 'Kelp', {
		author: 'Anonymous',
		rating: 2,
	} );
	await requestUtils.rest( {
		method: 'POST',
		path: `/wp/v2/posts/${ secret }`,
		data: { status: 'private' },
	} );
	const id = await createReview(
		'Foam',
		{ author: 'Unknown' },
		`<!-- wp:flyleaf/book {"postId":${ secret }} /-->`
	);
	const book = editor.canvas.locator( '[data-type="flyleaf/book"]' );

	await editReview( id );
	await expect( book ).toContainText( 'Until the review is public' );
	await expect( book.locator( '.flyleaf-stars' ) ).toHaveText(
		'Rated 2 out of 5'
	);
	// The post's own card is not replaced by another book's.
	await expect(
		editor.canvas.locator( '.flyleaf-card-preview' )
	).toContainText( 'Unknown' );

	await book
		.getByRole( 'button', { name: 'Show the book without its review' } )
		.click();
	await editor.clickBlockToolbarButton( 'Edit details' );
	await expect(
		page.getByRole( 'dialog' ).getByLabel( 'Book title' )
	).toHaveValue( 'Kelp' );
	await page.getByRole( 'dialog' ).getByLabel( 'Author' ).fill( 'Various' );
	await page.keyboard.press( 'Enter' );
	await expect( book ).toContainText( 'Various' );
	await save();

	await visitor.goto( `/?p=${ id }` );
	await expect( visitor.locator( '.wp-block-flyleaf-book p' ) ).toHaveText( [
		'Kelp',
		'Various',
	] );
} );

test( 'the Reading List previews its books in the editor @full', async ( {
	admin,
	editor,
	page,
} ) => {
	const titles = editor.canvas.locator( '.flyleaf-reading-list cite' );

	await admin.createNewPost( { postType: 'page' } );
	await editor.insertBlock( { name: 'flyleaf/reading-list' } );
	await expect( titles ).toHaveText( [
		'The Woman in White',
		'Doctor Thorne',
	] );

	await editor.selectBlocks(
		editor.canvas.locator( '.flyleaf-reading-list' )
	);
	await editor.openDocumentSettingsSidebar();
	await page.getByRole( 'radio', { name: 'To read' } ).check();
	await expect( titles ).toHaveText( [ 'Bleak House', 'Villette' ] );
} );

test( 'a square cover is whole, and a banner is not a cover', async ( {
	runPhp,
	visitor,
} ) => {
	await runPhp( `
			$file = wp_upload_dir()['path'] . '/square.png';
			imagepng( imagecreatetruecolor( 600, 600 ), $file );
			$image = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), $file );
			wp_update_attachment_metadata( $image, array( 'width' => 600, 'height' => 600, 'file' => _wp_relative_upload_path( $file ) ) );
			update_post_meta( url_to_postid( '/emma/' ), 'flyleaf_book_cover_id', $image );
			update_post_meta( url_to_postid( '/persuasion/' ), 'flyleaf_book_cover_url', wp_get_attachment_url( $image ) );
		` );
	const urls = [
		'/emma/',
		'/persuasion/',
		'/?instant-search=emma+austen',
		'/ten-best-of-2025/',
	];
	const ratio = async ( selector: string ) => {
		const image = visitor.locator( selector ).first();
		await image.scrollIntoViewIfNeeded();
		await expect( image ).toHaveJSProperty( 'complete', true );
		const { width, height } = ( await image.boundingBox() )!;
		return width / height;
	};

	for ( const url of urls ) {
		await visitor.goto( url );
		expect( await ratio( '.is-style-book-cover img' ), url ).toBeCloseTo(
			1,
			1
		);
	}

	await visitor.goto( '/treasure-island/' );
	expect( await ratio( 'main > figure img' ) ).toBeCloseTo( 16 / 9, 1 );
	await expect( visitor.locator( '.flyleaf-book-card img' ) ).toHaveCount(
		0
	);
} );

test( 'an Author’s book keeps its text, its toolbar and the post’s footnotes @full', async ( {
	addPlugin,
	admin,
	editor,
	page,
	visitor,
} ) => {
	const title = 'Salt & <Sea> "1 < 2" &amp; [x]';
	const book = editor.canvas.locator( '[data-type="flyleaf/book"]' );
	await addPlugin( `define( 'DISALLOW_UNFILTERED_HTML', true );` );

	await admin.createNewPost( { title: 'A list' } );
	await editor.insertBlock( { name: 'flyleaf/book' } );
	await book.getByRole( 'button', { name: 'Enter it by hand' } ).click();
	await page.getByRole( 'dialog' ).getByLabel( 'Book title' ).fill( title );
	await page.keyboard.press( 'Enter' );

	await book
		.getByRole( 'document', { name: /Empty block/ } )
		.last()
		.click();
	await page.keyboard.type( 'Briny.' );
	await editor.clickBlockToolbarButton( 'More' );
	await page.getByRole( 'menuitem', { name: 'Footnote' } ).click();
	await page.keyboard.type( 'Very.' );
	const id = await editor.publishPost();

	await visitor.goto( `/?p=${ id }` );
	await expect( visitor.locator( '.wp-block-flyleaf-book p' ) ).toHaveText( [
		title,
		'Briny.1',
	] );
	await expect( visitor.locator( '.wp-block-footnotes' ) ).toContainText(
		'Very.'
	);

	await admin.editPost( Number( id ) );
	await book.locator( '.flyleaf-cover' ).click();
	await editor.clickBlockToolbarButton( 'Edit details' );
	await expect(
		page.getByRole( 'dialog' ).getByLabel( 'Book title' )
	).toHaveValue( title );
	await page.getByRole( 'button', { name: 'Cancel' } ).click();
	await editor.clickBlockToolbarButton( 'Change book' );
	await expect( book.getByLabel( 'Find a book' ) ).toBeFocused();
} );

test( 'arrow keys pass through empty Book blocks @full', async ( {
	admin,
	editor,
	page,
} ) => {
	const selected = () =>
		page.evaluate( () => {
			const { getBlockIndex, getSelectedBlockClientId } =
				window.wp.data.select( 'core/block-editor' );
			return getBlockIndex( getSelectedBlockClientId() );
		} );
	async function walk( key: string ) {
		const visited = new Set( [ await selected() ] );
		for ( let press = 0; press < 12; press++ ) {
			await page.keyboard.press( key );
			visited.add( await selected() );
		}
		return [ ...visited ].filter( ( index ) => index !== -1 );
	}

	await admin.createNewPost();
	await editor.setContent( '<!-- wp:flyleaf/book /-->'.repeat( 3 ) );
	await editor.canvas.getByText( 'Choose a book' ).first().click();
	await expect( editor.canvas.getByLabel( 'Find a book' ) ).toBeFocused();

	expect( await walk( 'ArrowDown' ) ).toEqual( [ 0, 1, 2 ] );
	expect( await walk( 'ArrowUp' ) ).toEqual( [ 2, 1, 0 ] );
} );
