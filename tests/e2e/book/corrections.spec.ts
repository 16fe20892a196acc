import type { Page } from '@playwright/test';
import { axe } from '../design/audits';
import { expect, test } from '../library/open-library';
import { openSettings } from '../support/ready';
import { boundParagraph } from './fixtures';

const ISBN = '9780000000002';
const works = [ { title: 'Kelp', author_name: [ 'Anonymous' ] } ];
const records = { [ ISBN ]: { title: 'Kelp', number_of_pages: 249 } };

const own = {
	rating: '4',
	status: 'did-not-finish',
	finished: '2024-03-01',
	earlier_reads: '2019-04-29',
	source: 'A gift',
};
const salt = {
	title: 'Salt',
	author: 'Unknown',
	series: 'Tides',
	series_position: '2',
	length: '300',
};

const button = ( page: Page, name: string ) =>
	page.getByRole( 'button', { name, exact: true } );

test( 'Change book replaces the book, its cover and its title, in one Undo step', async ( {
	addPlugin,
	admin,
	createReview,
	editor,
	openLibrary,
	page,
	requestUtils,
	save,
	storedBook,
} ) => {
	openLibrary.play( { works } );
	await addPlugin( `add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + array(
		'translator' => array( 'label' => 'Translator' ),
		'spice'      => array( 'label' => 'Spice', 'type' => 'rating' ),
	) );` );
	const before = { ...salt, ...own, translator: 'Various', spice: '2' };
	const id = await createReview( 'Salt', before );
	const { attachmentId } = await requestUtils.rest( {
		method: 'POST',
		path: `/flyleaf/v1/lookup/posts/${ id }/cover`,
		data: { url: `${ openLibrary.url }/image/300x450` },
	} );
	const post = () => requestUtils.rest( { path: `/wp/v2/posts/${ id }` } );
	const { canvas } = editor;
	const change = canvas.getByRole( 'button', { name: 'Change book' } );
	const dialog = page.getByRole( 'dialog', { name: 'Change the book?' } );
	await admin.editPost( id );

	await change.click();
	await page.keyboard.press( 'Escape' );
	await expect( change ).toBeFocused();
	await change.click();
	await page.keyboard.type( 'kelp' );
	await page.keyboard.press( 'Enter' );
	await canvas.getByRole( 'button', { name: /Anonymous/ } ).click();
	await dialog.getByRole( 'button', { name: 'Cancel' } ).click();
	await canvas.getByRole( 'button', { name: /Anonymous/ } ).click();
	await expect( dialog ).toContainText( /Translator.*Featured image/ );
	expect(
		await axe( page, ( builder ) => builder.include( '[role=dialog]' ) )
	).toEqual( [] );
	await dialog.getByRole( 'button', { name: 'Change book' } ).click();
	await expect(
		canvas.getByRole( 'button', { name: 'Edit book details' } )
	).toBeFocused();
	await save();

	expect( await storedBook( id ) ).toEqual( {
		...own,
		title: 'Kelp',
		author: 'Anonymous',
		spice: '2',
	} );
	expect( await post() ).toMatchObject( {
		title: { rendered: 'Kelp' },
		featured_media: 0,
	} );

	await button( page, 'Undo' ).click();
	await save();
	expect( await storedBook( id ) ).toEqual( before );
	expect( await post() ).toMatchObject( {
		title: { rendered: 'Salt' },
		featured_media: attachmentId,
	} );
} );

test( 'the sidebar’s search and the ISBN look-up ask before mixing two books @full', async ( {
	createReview,
	editor,
	editReview,
	openLibrary,
	page,
	panel,
	save,
	storedBook,
} ) => {
	openLibrary.play( { works, records } );
	const id = await createReview( 'A briny read', { ...salt, ...own } );
	const confirm = page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: 'Change book' } );
	await editReview( id );

	await panel.getByLabel( 'Pages' ).fill( 'about 300' );
	await button( page, 'Find the book' ).click();
	await panel.getByPlaceholder( 'Title, author or ISBN' ).fill( 'kelp' );
	await page.keyboard.press( 'Enter' );
	await panel.getByRole( 'button', { name: /Anonymous/ } ).click();
	await confirm.click();
	await expect( panel.getByLabel( 'Book title' ) ).toBeFocused();
	await expect( panel.getByLabel( 'Author' ) ).toHaveValue( 'Anonymous' );
	await expect( panel.getByLabel( 'Pages' ) ).toHaveValue( '' );
	await button( page, 'Undo' ).click();

	await panel.getByLabel( 'ISBN' ).fill( ISBN );
	await button( page, 'Look up details' ).click();
	await confirm.click();
	await save();
	expect( await storedBook( id ) ).toEqual( {
		...own,
		title: 'Kelp',
		isbn: ISBN,
		length: '249',
	} );
	await expect(
		editor.canvas.getByRole( 'textbox', { name: 'Add title' } )
	).toHaveText( 'A briny read' );
} );

test( 'a save says which values it left out, and they outlast a reload', async ( {
	createReview,
	editReview,
	page,
	panel,
	save,
	storedBook,
} ) => {
	const id = await createReview( 'Salt', { duration: 16, year: 26 } );
	const notice = page.locator( '.components-notice.is-error' );
	await editReview( id );

	await expect( panel.getByLabel( 'Duration' ) ).toHaveValue( '16m' );
	await panel.getByLabel( 'Pages' ).fill( '1,006' );
	await panel.getByLabel( 'Duration' ).fill( '12' );
	await panel.getByLabel( 'Date finished' ).fill( '0026-03-01' );
	await save();
	await expect( notice ).toContainText(
		/not saved.*Date finished.*Duration.*hours or minutes/
	);
	const stored = { duration: '16', year: '26', length: '1006' };
	expect( await storedBook( id ) ).toEqual( stored );

	await button( page, 'Close Settings' ).click();
	await page.reload();
	await notice.getByRole( 'button', { name: 'Fix Duration' } ).click();
	await expect( panel.getByLabel( 'Duration' ) ).toBeFocused();
	await expect( panel.getByLabel( 'Duration' ) ).toBeInViewport();
	await expect( panel.getByLabel( 'Duration' ) ).toHaveValue( '12' );
	await panel.getByLabel( 'Duration' ).fill( '12h 5m 30s' );
	await expect( notice ).not.toContainText( 'Duration' );
	await notice.getByRole( 'button', { name: 'Discard' } ).click();
	await expect( notice ).toBeHidden();
	await save();
	expect( await storedBook( id ) ).toEqual( { ...stored, duration: '725' } );

	// With nothing else changed there is no save, so hiding the field must be enough.
	await button( page, 'Edition' ).click();
	await panel.getByLabel( 'First published' ).fill( '0026' );
	await button( page, 'Book details' ).click();
	await expect( notice ).toContainText( 'First published' );
} );

test( 'an older revision shows its own card @full', async ( {
	createReview,
	editor,
	editReview,
	page,
	requestUtils,
	site,
} ) => {
	// eslint-disable-next-line playwright/no-skipped-test -- The screen came with 7.0.
	test.skip( site.settings.wp === '6.8', 'It has only the classic screen.' );

	const id = await createReview( 'Salt', { author: 'Nobody' } );
	for ( const [ title, author ] of [
		[ 'Salt', 'Unknown' ],
		[ 'Kelp', 'Anonymous' ],
	] ) {
		await requestUtils.rest( {
			method: 'POST',
			path: `/wp/v2/posts/${ id }`,
			data: {
				title,
				content: boundParagraph( { key: 'title' } ),
				meta: { flyleaf_book_author: author },
			},
		} );
	}
	const card = editor.canvas.locator( '.flyleaf-card-preview' );
	const text = editor.canvas.locator( '[data-type="core/paragraph"]' );
	await editReview( id );

	await page.getByRole( 'button', { name: /revisions/i } ).click();
	await page.getByRole( 'slider', { name: 'Revision' } ).press( 'ArrowLeft' );
	await expect( card ).toContainText( 'Unknown' );
	await expect( text ).toHaveText( 'Salt' );
	await expect( card.getByRole( 'button' ) ).toHaveCount( 0 );

	await button( page, 'Exit' ).click();
	await expect( card ).toContainText( 'Anonymous' );
	await expect( text ).toHaveText( 'Kelp' );

	await page.getByRole( 'button', { name: /revisions/i } ).click();
	await page.getByRole( 'slider', { name: 'Revision' } ).press( 'ArrowLeft' );
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/interface' )
			.enableComplementaryArea( 'core', 'flyleaf/book-details' )
	);
	const sidebar = page.locator( '.flyleaf-book-sidebar' );
	await expect( sidebar ).toContainText( 'Unknown' );
	await expect( sidebar.getByRole( 'textbox' ) ).toHaveCount( 0 );
} );

test( 'a hidden card does not replace the one below the title @full', async ( {
	admin,
	createReview,
	editor,
	site,
} ) => {
	// eslint-disable-next-line playwright/no-skipped-test -- The feature came with 6.9.
	test.skip( site.settings.wp === '6.8', 'It has no Hide block.' );
	const change = editor.canvas.getByRole( 'button', { name: 'Change book' } );
	const card = ( metadata: object ) =>
		editor.insertBlock( {
			name: 'core/group',
			attributes: { className: 'flyleaf-book-card', metadata },
		} );
	await admin.editPost( await createReview( 'Salt', salt ) );

	await card( { blockVisibility: false } );
	await expect( change ).toBeVisible();
	await card( {} );
	await expect( change ).toBeHidden();
} );

test( 'in a list, the sidebar is about the selected book', async ( {
	admin,
	createReview,
	editor,
	openLibrary,
	page,
	save,
	storedBook,
} ) => {
	openLibrary.play( { works } );
	const review = await createReview( 'Foam', { rating: 2 } );
	const id = await createReview(
		'Top two',
		{},
		`<!-- wp:flyleaf/book {"book":{"title":"Salt","series":"Tides"}} /-->
		<!-- wp:flyleaf/book {"postId":${ review }} /-->`
	);
	const books = editor.canvas.locator( '[data-type="flyleaf/book"]' );
	const sidebar = page.locator( '.flyleaf-book-sidebar' );
	const firstBook = async () =>
		( await editor.getBlocks() )[ 0 ].attributes.book;
	await admin.editPost( id );
	await openSettings( page );
	await button( page, 'Book details' ).click();

	await books.first().locator( '.flyleaf-cover' ).click();
	await sidebar.locator( '.flyleaf-star-picker__star' ).nth( 3 ).click();
	await expect( books.first() ).toContainText( 'Rated 4 out of 5' );

	await editor.clickBlockToolbarButton( 'Change book' );
	await books.getByLabel( 'Find a book' ).fill( 'kelp' );
	await page.keyboard.press( 'Enter' );
	await books.getByRole( 'button', { name: /^Kelp Anonymous/ } ).click();
	await expect
		.poll( firstBook )
		.toEqual( { title: 'Kelp', author: 'Anonymous', rating: 4 } );
	await button( page, 'Undo' ).click();
	await expect
		.poll( firstBook )
		.toEqual( { title: 'Salt', series: 'Tides', rating: 4 } );

	await books.last().locator( '.flyleaf-cover' ).click();
	await expect(
		sidebar.getByRole( 'link', { name: 'Edit the review' } )
	).toHaveAttribute( 'href', new RegExp( `post=${ review }&` ) );
	await expect( sidebar.getByRole( 'slider' ) ).toHaveCount( 0 );
	await save();
	expect( await storedBook( id ) ).toEqual( {} );

	await button( page, 'Show this post’s own book' ).click();
	await expect( sidebar.getByLabel( 'Book title' ) ).toBeFocused();
} );

test( 'a Book block names its review only while that is public, and stays valid @full', async ( {
	admin,
	createReview,
	editor,
	page,
	requestUtils,
	runPhp,
	save,
} ) => {
	const review = await createReview( 'Salt & [Sea]', { author: 'Zebulon' } );
	const id = await createReview( 'A list', {}, '<!-- wp:flyleaf/book /-->' );
	const stored = () => runPhp( `echo get_post( ${ id } )->post_content;` );
	const book = editor.canvas.locator( '[data-type="flyleaf/book"]' );
	const setStatus = ( status: string ) =>
		requestUtils.rest( {
			method: 'POST',
			path: `/wp/v2/posts/${ review }`,
			data: { status },
		} );
	await setStatus( 'draft' );

	await admin.editPost( id );
	await book.getByText( 'Choose a book' ).click();
	await book.getByLabel( 'Find a book' ).fill( 'zebulon' );
	await book.getByRole( 'button', { name: /Not published/ } ).click();
	await expect( book ).toContainText( 'Until the review is public' );
	expect( await editor.getEditedPostContent() ).not.toMatch( /Salt|Zebulon/ );
	await save();

	for ( const status of [ 'publish', 'private' ] ) {
		await setStatus( status );
		await expect
			.poll( async () => /Salt|Zebulon/.test( await stored() ) )
			.toBe( status === 'publish' );
		await admin.editPost( id );
		await expect( book ).toContainText( 'Zebulon' );
		expect(
			await page.evaluate( () =>
				window.wp.data.select( 'core/editor' ).isEditedPostDirty()
			)
		).toBe( false );
	}
} );
