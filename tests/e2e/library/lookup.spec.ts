import { axe } from '../design/audits';
import { expect, test } from './open-library';

const ISBN = '9780000000002';
const UNKNOWN = [ '9780000000019', '9780000000026', '9780000000033' ];
const records = {
	[ ISBN ]: {
		title: 'The Salt Road',
		authors: [ { name: 'Anonymous' } ],
		publishers: [ { name: 'Harbour <b>& Sons' } ],
		number_of_pages: 249,
		publish_date: '2002',
		cover: { large: 'https://covers.invalid/b/id/7-L.jpg' },
	},
};

test( 'the Book panel fills empty fields on a click, and saves the cover', async ( {
	createReview,
	editReview,
	expectConsoleError,
	openLibrary,
	page,
	panel,
	requestUtils,
	save,
	storedBook,
} ) => {
	openLibrary.play( { records, answers: [ { body: '<html>' } ] } );
	expectConsoleError( 'status of 502' );
	const id = await createReview( 'Salt & sea', { author: 'Mine' } );
	await editReview( id );

	const lookUp = panel.getByRole( 'button', { name: 'Look up details' } );
	await expect( lookUp ).toBeDisabled();
	await expect( lookUp ).toHaveAccessibleDescription( /openlibrary\.org/ );
	await panel.getByLabel( 'Pages' ).fill( 'about 300' );
	await panel.getByLabel( 'ISBN' ).fill( ISBN );
	await page.keyboard.press( 'Tab' );
	await expect( lookUp ).toBeFocused();
	await expect( lookUp ).toBeEnabled();
	expect( openLibrary.log ).toEqual( [] );

	await page.keyboard.press( 'Enter' );
	await expect( panel ).toContainText( 'could not be read' );
	await page.keyboard.press( 'Enter' );
	await page
		.getByRole( 'button', { name: 'Only fill empty fields' } )
		.click();
	await expect( panel ).toContainText( /Filled in: Publisher, Cover[^,]*\./ );
	await expect( panel.getByLabel( 'Pages' ) ).toHaveValue( 'about 300' );
	await expect( lookUp ).toBeFocused();
	expect( await storedBook( id ) ).toEqual( { author: 'Mine' } );

	const undo = page.getByRole( 'button', { name: 'Undo', exact: true } );
	const redo = page.getByRole( 'button', { name: 'Redo', exact: true } );
	await undo.click();
	await expect( panel.getByLabel( 'Publisher' ) ).toHaveValue( '' );
	await expect( panel.getByLabel( 'ISBN' ) ).toHaveValue( ISBN );
	await undo.click();
	await redo.click();
	await expect( panel.getByLabel( 'Author' ) ).toHaveValue( 'Mine' );
	await redo.click();

	await panel
		.getByRole( 'button', { name: 'Save to media library' } )
		.click();
	await expect( panel ).toContainText( 'set as the featured image' );
	expect(
		await axe( page, ( builder ) =>
			builder.include( '.flyleaf-book-fields' )
		)
	).toEqual( [] );

	await save();
	expect( await storedBook( id ) ).toEqual( {
		author: 'Mine',
		isbn: ISBN,
		publisher: 'Harbour <b>& Sons',
		cover_url: `${ openLibrary.url }/covers/b/id/7-L.jpg?default=false`,
	} );
	const post = await requestUtils.rest( { path: `/wp/v2/posts/${ id }` } );
	expect(
		await requestUtils.rest( {
			path: `/wp/v2/media/${ post.featured_media }`,
		} )
	).toMatchObject( { alt_text: 'Cover of Salt & sea' } );
} );

test( 'the Library looks up a selection, names what failed, and saves a cover', async ( {
	admin,
	createReview,
	openLibrary,
	page,
	storedBook,
} ) => {
	openLibrary.play( { records } );
	const id = await createReview( 'Saltmarsh known', {
		isbn: ISBN,
		length: 12,
	} );
	await createReview( 'Saltmarsh unknown', { isbn: '9780000000019' } );
	await createReview( 'Saltmarsh bare', { rating: 3 } );
	await admin.visitAdminPage( 'edit.php', 'page=flyleaf-library' );
	await page
		.getByRole( 'searchbox', { name: 'Search reviews' } )
		.fill( 'Saltmarsh' );
	await expect( page.locator( 'tbody tr' ) ).toHaveCount( 3 );

	await page.getByRole( 'checkbox', { name: 'Select all' } ).first().click();
	await page.getByRole( 'button', { name: 'Look up details' } ).click();
	const dialog = page.getByRole( 'dialog', { name: 'Look up details' } );
	await expect( dialog ).toContainText(
		/ISBNs of 2 reviews.*openlibrary\.org/
	);
	expect( openLibrary.log ).toEqual( [] );
	await dialog.getByRole( 'button', { name: 'Look up' } ).click();

	const screen = page.locator( '#wpbody' );
	await expect( screen ).toContainText( 'Details added to 1 review.' );
	await expect( screen ).toContainText(
		'“Saltmarsh unknown”: Open Library gave no details'
	);
	const row = page.getByRole( 'row', { name: 'Saltmarsh known' } );
	await expect( row ).toContainText( 'Anonymous' );
	expect( await storedBook( id ) ).toMatchObject( { length: '12' } );

	await row.getByRole( 'button', { name: 'Actions' } ).click();
	await page
		.getByRole( 'menuitem', { name: 'Save cover to media library' } )
		.click();
	await expect( row.locator( 'img' ) ).toHaveAttribute(
		'src',
		/uploads\/.*saltmarsh-known-cover/
	);
} );

test( 'look-ups from several processes at once go out a second apart', async ( {
	openLibrary,
	requestUtils,
} ) => {
	await Promise.all(
		UNKNOWN.map( ( isbn ) =>
			expect(
				requestUtils.rest( {
					method: 'POST',
					path: '/flyleaf/v1/lookup',
					data: { isbn },
				} )
			).rejects.toMatchObject( { code: 'flyleaf_lookup_not_found' } )
		)
	);

	const [ first = 0, second = 0, third = 0 ] = openLibrary.log.map(
		( { at } ) => at
	);
	expect( Math.min( second - first, third - second ) ).toBeGreaterThanOrEqual(
		1000
	);
} );

test( 'a linked cover that fails to load gives way to the typographic one', async ( {
	createReview,
	expectConsoleError,
	newVisitor,
	openLibrary,
} ) => {
	expectConsoleError( '/404-L.jpg' );
	const visitor = await newVisitor( { javaScriptEnabled: false } );

	async function coverPixels( path?: string ) {
		const id = await createReview( 'The Salt Road', {
			author: 'Anonymous',
			cover_url: path ? openLibrary.url + path : '',
		} );
		await visitor.goto( `/?p=${ id }` );
		const cover = visitor
			.getByRole( 'img', { name: 'Cover of The Salt Road' } )
			.first();
		await expect( cover.locator( 'img' ) ).toHaveCount( path ? 1 : 0 );
		return cover.screenshot();
	}

	const typographic = await coverPixels();
	const loaded = await coverPixels( '/covers/b/id/7-L.jpg' );
	expect( loaded.equals( typographic ) ).toBe( false );

	// Not even the browser's frame and broken-image icon may show.
	const missing = await coverPixels( '/covers/b/id/404-L.jpg' );
	expect( missing.equals( typographic ) ).toBe( true );
	expect( openLibrary.log.filter( ( { referer } ) => referer ) ).toEqual(
		[]
	);
} );
