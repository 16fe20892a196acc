import type { Page } from '@playwright/test';
import { axe } from '../design/audits';
import { expect, test } from '../library/open-library';
import { currentPostId } from './fixtures';

const works = [
	{
		title: 'Salt & <Sea>',
		author_name: [ 'Anonymous' ],
		first_publish_year: 1911,
		number_of_pages_median: 240,
		series_name: [ 'Tides' ],
		series_position: [ '2' ],
	},
];

const isDirty = ( page: Page ) =>
	page.evaluate( () =>
		window.wp.data.select( 'core/editor' ).isEditedPostDirty()
	);

test(
	'a new review starts with one box, by keyboard, and one Undo takes it back',
	{ tag: '@smoke' },
	async ( { admin, editor, openLibrary, page, panel, save, storedBook } ) => {
		const { keyboard } = page;
		const box = editor.canvas.getByLabel( 'Reviewing a book?' );
		const title = editor.canvas.getByRole( 'textbox', {
			name: 'Add title',
		} );
		const card = editor.canvas.locator( '.flyleaf-card-preview' );
		const result = editor.canvas.getByRole( 'button', {
			name: /Anonymous/,
		} );
		openLibrary.play( { works } );
		await admin.createNewPost();

		await expect( box ).toHaveAccessibleDescription(
			/sends it what you typed/
		);
		await title.press( 'ArrowDown' );
		await keyboard.type( 'salt anonymous' );
		await keyboard.press( 'Tab' );
		await expect(
			editor.canvas.getByRole( 'button', { name: 'Search Open Library' } )
		).toBeFocused();
		await keyboard.press( 'Shift+Tab' );
		expect( openLibrary.log ).toEqual( [] );
		await keyboard.press( 'Enter' );
		await expect( result ).toContainText( 'Anonymous · Tides #2 · 1911' );
		await keyboard.press( 'ArrowDown' );
		await expect( result ).toBeFocused();
		await keyboard.press( 'Enter' );

		await expect( title ).toHaveText( works[ 0 ].title );
		await expect( card ).toContainText( '240 pages' );
		await expect(
			card.getByRole( 'button', { name: 'Edit book details' } )
		).toBeFocused();

		await keyboard.press( 'ControlOrMeta+z' );
		await expect( box ).toBeVisible();
		await expect( title ).not.toContainText( 'Salt' );
		await expect( panel.getByLabel( 'Author' ) ).toHaveValue( '' );
		await page.getByRole( 'button', { name: 'Redo', exact: true } ).click();
		await expect( card ).toContainText( 'Anonymous' );

		await save();
		expect( await editor.getEditedPostContent() ).toBe( '' );
		expect( await storedBook( await currentPostId( page ) ) ).toEqual( {
			title: works[ 0 ].title,
			author: 'Anonymous',
			year: '1911',
			length: '240',
			series: 'Tides',
			series_position: '2',
		} );
	}
);

test( 'without Open Library, the book is entered by hand @full', async ( {
	admin,
	editor,
	expectConsoleError,
	openLibrary,
	page,
	panel,
} ) => {
	const { canvas } = editor;
	openLibrary.play( { answers: [ { fault: 'drop' } ] } );
	expectConsoleError( 'status of 504' );
	await admin.createNewPost();

	await canvas.getByLabel( 'Reviewing a book?' ).fill( 'Kelp' );
	await page.keyboard.press( 'Enter' );
	await expect( canvas.getByText( 'could not be reached' ) ).toBeVisible();
	await canvas.getByRole( 'button', { name: 'Enter it by hand' } ).click();
	await expect(
		page.locator( '.flyleaf-book-sidebar' ).getByLabel( 'Book title' )
	).toBeFocused();
	await expect( panel ).toHaveCount( 1 );
	await expect( panel.getByLabel( 'Book title' ) ).toHaveValue( 'Kelp' );

	await canvas
		.getByRole( 'button', { name: 'Add the review outline' } )
		.click();
	await page.keyboard.type( 'It grows on you.' );
	expect( await editor.getEditedPostContent() ).toMatch(
		/It grows on you\..*flyleaf-spoiler/s
	);
} );

test( 'a search of the site’s reviews lists the user’s own drafts, and asks nobody else @full', async ( {
	admin,
	createReview,
	editor,
	openLibrary,
	runPhp,
} ) => {
	await createReview( 'Saltmarsh', { author: 'Anonymous' } );
	await runPhp( `
		$other = wp_create_user( 'other', 'password' );
		foreach ( array( 'mine' => get_current_user_id(), 'theirs' => $other ) as $word => $user ) {
			wp_insert_post( array( 'post_title' => "Saltmarsh $word", 'post_author' => $user, 'meta_input' => array( 'flyleaf_book_rating' => 3 ) ) );
		}
	` );
	await admin.createNewPost( { postType: 'page' } );
	await editor.insertBlock( { name: 'flyleaf/book' } );

	await editor.canvas
		.getByPlaceholder( 'Title, author or ISBN' )
		.pressSequentially( 'saltmarsh' );
	await expect(
		editor.canvas
			.getByRole( 'group', { name: 'Your reviews' } )
			.getByRole( 'button' )
	).toHaveText( [ 'Saltmarsh Anonymous', 'Saltmarsh mine Not published' ] );
	await expect(
		editor.canvas.getByRole( 'button', { name: 'Search Open Library' } )
	).toBeEnabled();
	expect( openLibrary.log ).toEqual( [] );
} );

test( 'the box outlasts the starter patterns, and leaves an ordinary post alone @full', async ( {
	admin,
	editor,
	page,
	save,
	storedBook,
} ) => {
	const box = editor.canvas.getByLabel( 'Reviewing a book?' );
	await admin.createNewPost();
	await editor.setPreferences( 'core', { enableChoosePatternModal: true } );
	await page
		.getByRole( 'dialog', { name: 'Choose a pattern' } )
		.press( 'Escape' );
	await expect( box ).toBeVisible();

	await editor.canvas
		.getByRole( 'textbox', { name: 'Add title' } )
		.fill( 'News' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( 'We moved.' );
	await editor.canvas
		.getByRole( 'button', { name: 'This post is not a review' } )
		.click();
	await expect( box ).toBeHidden();
	await save();

	expect( await editor.getBlocks() ).toMatchObject( [
		{ attributes: { content: 'We moved.' } },
	] );
	expect( await storedBook( await currentPostId( page ) ) ).toEqual( {} );
} );

test( 'the card follows the fields, which stay open while the owner writes', async ( {
	admin,
	createReview,
	editor,
	page,
} ) => {
	const card = editor.canvas.locator( '.flyleaf-card-preview__card' );
	const sidebar = page.locator( '.flyleaf-book-sidebar' );
	await admin.editPost(
		await createReview(
			'Emma',
			{ author: 'Jane Austen' },
			'<!-- wp:paragraph -->\n<p>Clever.</p>\n<!-- /wp:paragraph -->'
		)
	);

	await expect( card ).toContainText( 'Jane Austen' );
	await card.click();
	await expect( sidebar.getByLabel( 'Book title' ) ).toBeFocused();
	await expect( sidebar.getByLabel( 'Publisher' ) ).toBeHidden();
	expect( await isDirty( page ) ).toBe( false );

	await editor.canvas.getByText( 'Clever.' ).click();
	await sidebar.getByRole( 'slider' ).press( '4' );
	await expect( card ).toContainText( 'Rated 4 out of 5' );
	expect(
		await axe( page, ( builder ) =>
			builder
				.include( '.flyleaf-book-sidebar' )
				.options( { iframes: false } )
		)
	).toEqual( [] );

	// The site shows a card in the text instead of its own.
	await editor.insertBlock( {
		name: 'core/group',
		attributes: { className: 'flyleaf-book-card' },
		innerBlocks: [
			{ name: 'core/paragraph', attributes: { content: 'Mine' } },
		],
	} );
	await expect( card ).toBeHidden();
	await editor.clickBlockToolbarButton( 'Edit book details' );
	await expect( sidebar.getByLabel( 'Book title' ) ).toBeFocused();
} );

test( 'the card follows core’s canvas as that is replaced', async ( {
	admin,
	createReview,
	editor,
	page,
} ) => {
	const message =
		'WordPress has changed its canvas, or the element around the title. Revisit src/book/editor/canvas/use-title-wrapper.ts.';
	const card = editor.canvas.locator(
		':has(> [aria-label="Add title"]) > .flyleaf-below-title'
	);
	const setMode = ( mode: string ) =>
		page.evaluate(
			( name ) =>
				window.wp.data
					.dispatch( 'core/editor' )
					.setRenderingMode( name ),
			mode
		);
	await admin.editPost(
		await createReview( 'Emma', { author: 'Jane Austen' } )
	);
	await expect( card, message ).toContainText( 'Jane Austen' );

	// The template takes the title's place in the same iframe.
	await setMode( 'template-locked' );
	await expect( editor.canvas.locator( '.wp-site-blocks' ) ).toBeVisible();
	await expect( editor.canvas.locator( '.flyleaf-below-title' ) ).toHaveCount(
		0
	);
	await setMode( 'post-only' );
	await expect( card, message ).toContainText( 'Jane Austen' );

	// The code editor is followed by a new iframe.
	await editor.setPreferences( 'core', { editorMode: 'text' } );
	await page.getByRole( 'button', { name: 'Exit code editor' } ).click();
	await expect( card, message ).toContainText( 'Jane Austen' );
} );

test( 'the card returns after the code editor, and works without the iframe @full', async ( {
	addPlugin,
	admin,
	createReview,
	editor,
	page,
} ) => {
	// WordPress 6.8 then draws the canvas in the page itself.
	await addPlugin( `add_action( 'enqueue_block_editor_assets', fn() => wp_add_inline_script(
		'wp-blocks',
		'wp.blocks.registerBlockType( "old/block", { apiVersion: 2, title: "Old", edit: () => null } );'
	) );` );
	await admin.editPost(
		await createReview( 'Emma', { author: 'Jane Austen' } )
	);
	const hasCard = async () => {
		const counts = await Promise.all(
			page
				.frames()
				.map( ( frame ) =>
					frame
						.locator( '.flyleaf-card-preview .flyleaf-book-card' )
						.count()
				)
		);
		return counts.includes( 1 );
	};

	await expect.poll( hasCard ).toBe( true );
	await editor.setPreferences( 'core', { editorMode: 'text' } );
	await expect(
		page.getByRole( 'button', { name: 'Exit code editor' } )
	).toBeVisible();
	await page.getByRole( 'button', { name: 'Exit code editor' } ).click();
	await expect.poll( hasCard ).toBe( true );
} );

test( 'saving a cover keeps a wide featured image as the banner @full', async ( {
	createReview,
	editReview,
	openLibrary,
	panel,
	requestUtils,
	save,
	storedBook,
} ) => {
	const id = await createReview( 'Salt', {
		cover_url: `${ openLibrary.url }/image/300x450`,
	} );
	const { attachmentId: banner } = await requestUtils.rest( {
		method: 'POST',
		path: `/flyleaf/v1/lookup/posts/${ id }/cover`,
		data: { url: `${ openLibrary.url }/image/900x300`, feature: false },
	} );
	await requestUtils.rest( {
		method: 'POST',
		path: `/wp/v2/posts/${ id }`,
		data: { featured_media: banner },
	} );
	await editReview( id );

	await panel
		.getByRole( 'button', { name: 'Save to media library' } )
		.click();
	await expect( panel ).toContainText( 'set as the cover image' );
	await expect(
		panel.getByRole( 'img', { name: 'Cover of Salt' } )
	).toBeVisible();
	await save();

	const { cover_id: cover } = await storedBook( id );
	expect(
		await requestUtils.rest( { path: `/wp/v2/media/${ cover }` } )
	).toMatchObject( { media_details: { width: 300 } } );
	expect(
		await requestUtils.rest( { path: `/wp/v2/posts/${ id }` } )
	).toMatchObject( { featured_media: banner } );
} );
