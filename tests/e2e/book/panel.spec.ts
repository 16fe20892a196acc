import { axe } from '../design/audits';
import { openSettings } from '../support/ready';
import {
	boundParagraph,
	currentPostId,
	expect,
	test,
	unfold,
} from './fixtures';

test(
	'a review written by keyboard is found from the home page by its author',
	{ tag: '@smoke' },
	async ( { admin, editor, page, panel, storedBook, visitor } ) => {
		const { keyboard } = page;
		await admin.createNewPost();
		await openSettings( page );
		await editor.canvas
			.getByRole( 'textbox', { name: 'Add title' } )
			.focus();
		await keyboard.type( 'A Wizard of Earthsea' );

		await panel.getByLabel( 'Author' ).focus();
		// The caret must stay put in the middle of the text.
		await keyboard.type( 'Le Guin' );
		await keyboard.press( 'Home' );
		await keyboard.type( 'Ursula K. ' );
		await keyboard.press( 'Tab' );
		await keyboard.press( '4' );
		await keyboard.press( 'ArrowRight' );
		await keyboard.press( 'ArrowRight' );
		await expect( panel.getByRole( 'slider' ) ).toHaveAttribute(
			'aria-valuetext',
			'Rated 4.5 out of 5'
		);
		await panel.getByLabel( 'Series', { exact: true } ).focus();
		for ( const text of [
			'Earthsea Cycle',
			'#1',
			' ', // Opens Edition.
			'0-14-143951-3',
			'', // The look-up's button.
			'', // Format.
			'205',
		] ) {
			await keyboard.type( text );
			await keyboard.press( 'Tab' );
		}
		await editor.publishPost();

		expect( await storedBook( await currentPostId( page ) ) ).toEqual( {
			author: 'Ursula K. Le Guin',
			rating: '4.5',
			length: '205',
			isbn: '9780141439518',
			series: 'Earthsea Cycle',
			series_position: '1',
		} );

		await visitor.goto( '/' );
		await visitor.getByRole( 'searchbox' ).pressSequentially( 'le guin' );
		const results = visitor.locator( 'main .wp-block-post' );
		await expect( results ).toHaveCount( 1 );
		await expect( results ).toContainText( 'A Wizard of Earthsea' );
		await expect(
			results.getByRole( 'img', { name: 'Rated 4.5 out of 5' } )
		).toBeVisible();
	}
);

test( 'bad values get a message, stay as typed and are never saved @full', async ( {
	createReview,
	editReview,
	page,
	panel,
	save,
	storedBook,
} ) => {
	const book = {
		length: '312',
		isbn: '9780141439518',
		finished: '2024-03-01',
		buy_url: 'https://example.com/old',
	};
	const id = await createReview( 'Typos', book );
	await editReview( id );

	// The first and the last pass through valid values on the way.
	const typos = [
		[ 'Pages', '45x', /whole number/ ],
		[ 'ISBN', '978-0-8044-2957-4', /ISBN of 10 or 13 digits/ ],
		[ 'Shop link', 'https://example.com/a b', /starts with https/ ],
	] as const;
	for ( const [ label, text ] of typos ) {
		await panel.getByLabel( label ).clear();
		await page.keyboard.type( text );
	}
	await panel.getByLabel( 'Date finished' ).press( 'Backspace' );
	await panel.locator( '.flyleaf-star-picker__star' ).nth( 3 ).click();
	await panel.getByRole( 'button', { name: 'A quarter less' } ).click();
	await expect(
		panel.getByLabel( 'Date finished' )
	).toHaveAccessibleDescription( /complete date/ );
	await save();
	expect( await storedBook( id ) ).toEqual( { ...book, rating: '3.75' } );

	await page.getByRole( 'tab', { name: 'Block', exact: true } ).click();
	await page.getByRole( 'tab', { name: 'Post', exact: true } ).click();
	for ( const [ label, text, message ] of typos ) {
		const input = panel.getByLabel( label );
		await expect( input ).toHaveValue( text );
		await expect( input ).toHaveAccessibleDescription( message );
		await expect( input ).toHaveAccessibleDescription( /not saved until/ );
	}
	expect(
		await axe( page, ( builder ) =>
			builder
				.include( '.flyleaf-book-fields' )
				.options( { iframes: false } )
		)
	).toEqual( [] );

	await panel.getByLabel( 'ISBN' ).fill( '978 0 8044 2957 3' );
	await expect( panel.getByLabel( 'ISBN' ) ).toHaveAccessibleDescription(
		''
	);
	await panel.getByLabel( 'Pages' ).clear();
	await panel.getByRole( 'button', { name: 'Clear the rating' } ).click();
	await save();
	expect( await storedBook( id ) ).toEqual( {
		isbn: '9780804429573',
		finished: book.finished,
		buy_url: book.buy_url,
	} );
} );

test( 'a post with no book fields stores no rows, and a page has no panel @full', async ( {
	admin,
	editor,
	page,
	panel,
	save,
	storedBook,
} ) => {
	await admin.createNewPost( { title: 'Not a review' } );
	await openSettings( page );
	await unfold( panel );
	// Touching one field makes the editor send them all.
	await panel.getByLabel( 'Author' ).fill( ' ' );
	await panel.getByLabel( 'Pages' ).fill( '0' );
	await editor.canvas
		.getByRole( 'textbox', { name: 'Add title' } )
		.fill( 'News' );
	await save();
	expect( await storedBook( await currentPostId( page ) ) ).toEqual( {} );

	await admin.createNewPost( { postType: 'page' } );
	await openSettings( page );
	await expect( page.getByRole( 'tab', { name: 'Page' } ) ).toBeVisible();
	await expect(
		page.getByRole( 'button', { name: 'Book', exact: true } )
	).toBeHidden();
} );

test( 'a preview shows changed fields and leaves the published ones alone @full', async ( {
	createReview,
	page,
	editReview,
	panel,
	storedBook,
} ) => {
	const book = { author: 'Currer Bell', rating: '3', length: '500' };
	const id = await createReview(
		'Jane Eyre',
		book,
		Object.keys( book )
			.map( ( key ) => boundParagraph( { key } ) )
			.join( '' )
	);
	await editReview( id );
	await panel.getByLabel( 'Author' ).fill( 'Charlotte Brontë' );
	await panel.getByRole( 'slider' ).press( 'End' );
	await panel.getByLabel( 'Pages' ).clear();

	await page.getByRole( 'button', { name: 'View', exact: true } ).click();
	const opened = page.context().waitForEvent( 'page' );
	await page.getByRole( 'menuitem', { name: /^Preview/ } ).click();
	const preview = await opened;
	await expect( preview.locator( '.wp-block-post-content p' ) ).toHaveText( [
		'Charlotte Brontë',
		'Rated 5 out of 5',
	] );
	expect( await storedBook( id ) ).toEqual( book );
} );
