import type { Locator } from '@playwright/test';
import { openSettings } from '../support/ready';
import { boundParagraph, expect, test } from './fixtures';

const COVER =
	'<!-- wp:post-featured-image {"aspectRatio":"2/3","width":"200px","className":"is-style-book-cover"} /-->';

const describeCovers = ( root: Locator ) =>
	root.locator( '.flyleaf-cover' ).evaluateAll( ( covers ) =>
		covers.map( ( cover ) => ( {
			html: cover.outerHTML,
			colour: window.getComputedStyle( cover ).backgroundColor,
		} ) )
	);

test( 'bound blocks are live, match the front end and edit in place', async ( {
	createReview,
	editor,
	editReview,
	page,
	panel,
	save,
	storedBook,
	visitor,
} ) => {
	const keys = [
		'title',
		'author',
		'rating',
		'length',
		'series',
		'year',
		'finished',
	];
	const id = await createReview(
		'The Odyssey',
		{
			length: 1225,
			series: 'Epic Cycle',
			series_position: '7',
			year: -700,
			finished: '2024-03-01',
		},
		[
			...keys.map( ( key ) => boundParagraph( { key } ) ),
			boundParagraph( { key: 'format', fallback: 'Any <format>' } ),
			boundParagraph( { key: 'flyleaf_book_length' }, 'core/post-meta' ),
		].join( '' )
	);
	await editReview( id );
	const blocks = editor.canvas.locator( '[data-type="core/paragraph"]' );
	const rest = [
		'1,225 pages',
		'Epic Cycle #7',
		'700 BCE',
		'March 1, 2024',
		'Any <format>',
		'1225',
	];
	await expect( blocks ).toHaveText( [
		'The Odyssey',
		'Author',
		'Rating',
		...rest,
	] );

	await panel.getByRole( 'slider' ).fill( '4.25' );
	await expect(
		blocks.getByRole( 'img', { name: 'Rated 4.25 out of 5' } )
	).toBeVisible();
	await expect( blocks.nth( 3 ) ).toHaveAttribute(
		'contenteditable',
		'false'
	);

	const author = 'Homer & <i>Sons</i> &amp; Co';
	await blocks.nth( 1 ).click();
	await page.keyboard.type( author );
	await page.getByRole( 'tab', { name: 'Post', exact: true } ).click();
	await expect( panel.getByLabel( 'Author' ) ).toHaveValue( author );
	await save();
	expect( await storedBook( id ) ).toMatchObject( {
		author,
		length: '1225',
	} );

	const texts = [ 'The Odyssey', author, 'Rated 4.25 out of 5', ...rest ];
	await expect( blocks ).toHaveText( texts );
	await visitor.goto( `/?p=${ id }` );
	await expect( visitor.locator( '.wp-block-post-content p' ) ).toHaveText(
		texts
	);
} );

test( 'each card in a loop shows its own book and the cover that visitors see @full', async ( {
	createReview,
	editor,
	editReview,
	page,
	panel,
	visitor,
} ) => {
	// The numbers put these two ahead of the demo reviews.
	await createReview( '001 Les <em>Misérables</em>', {
		author: 'Victor Hugo',
	} );
	await createReview( '002 second', {
		title: 'こころ',
		author: 'Natsume Sōseki',
	} );
	const query = {
		perPage: 2,
		postType: 'post',
		orderBy: 'title',
		order: 'asc',
		exclude: [],
		inherit: false,
	};
	const id = await createReview(
		'Host',
		{ author: 'Host author' },
		`${ COVER }<!-- wp:query ${ JSON.stringify( { queryId: 0, query } ) } --><div class="wp-block-query"><!-- wp:post-template -->${ COVER }${ boundParagraph( { key: 'author' } ) }<!-- /wp:post-template --></div><!-- /wp:query -->`
	);
	await editReview( id );

	// The loop also holds a hidden copy of the card that is being edited.
	const cards = editor.canvas.locator( '.wp-block-post:visible' );
	await expect( cards.locator( 'p' ) ).toHaveText( [
		'Victor Hugo',
		'Natsume Sōseki',
	] );
	await expect( cards.locator( 'p' ).first() ).toHaveAttribute(
		'contenteditable',
		'false'
	);
	await visitor.goto( `/?p=${ id }` );
	const published = await describeCovers(
		visitor.locator( '.wp-block-post-content .wp-block-post' )
	);
	expect( published ).toHaveLength( 2 );
	await expect.poll( () => describeCovers( cards ) ).toEqual( published );

	const block = editor.canvas
		.locator( '.wp-block.is-style-book-cover' )
		.first();
	const image = new URL( '/wp-includes/images/media/default.png', page.url() )
		.href;
	await panel.getByLabel( 'Book title' ).fill( 'Middlemarch' );
	await expect(
		block.getByRole( 'img', { name: 'Cover of Middlemarch' } )
	).toBeVisible();
	await panel.getByLabel( 'Cover image link' ).fill( image );
	await expect( block.locator( 'img' ) ).toHaveAttribute( 'src', image );

	await block.click( { position: { x: 20, y: 20 } } );
	await expect( page.locator( '.block-editor-block-card' ) ).toContainText(
		'Book cover'
	);
	await expect(
		block.getByRole( 'button', { name: 'Add a featured image' } )
	).toBeVisible();
	// Depending on the version, the inspector opens on the block's settings or on its styles.
	await expect(
		page.locator( '.block-editor-block-inspector' )
	).toContainText( /Link to post|Overlay/i );
} );

test( 'a field that a plugin adds reaches the panel, the inserter and bindings @full', async ( {
	addPlugin,
	createReview,
	editor,
	editReview,
	page,
	panel,
	save,
	visitor,
} ) => {
	await addPlugin( `
		add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + array(
			'translator' => array( 'label' => 'Translator', 'template' => 'Translated by %s' ),
			'loan_url'   => array( 'label' => 'Borrow', 'type' => 'url' ),
		) );
	` );
	const id = await createReview( 'Anna Karenina', {} );
	await editReview( id );
	await panel.getByLabel( 'Translator' ).fill( 'Constance Garnett' );
	await panel.getByLabel( 'Borrow' ).fill( 'https://example.com/loan' );

	await page
		.getByRole( 'button', { name: 'Block Inserter', exact: true } )
		.click();
	for ( const name of [ 'Book: Translator', 'Book: Borrow' ] ) {
		await page.getByRole( 'searchbox', { name: 'Search' } ).fill( name );
		await page.getByRole( 'option', { name } ).click();
	}
	await editor.canvas.getByText( 'Translated by Constance Garnett' ).focus();
	await expect( page.locator( '.block-editor-block-card' ) ).toContainText(
		'Book: Translator'
	);
	await save();

	await visitor.goto( `/?p=${ id }` );
	const content = visitor.locator( '.wp-block-post-content' );
	await expect( content ).toContainText( 'Translated by Constance Garnett' );
	await expect(
		content.getByRole( 'link', { name: 'Borrow' } )
	).toHaveAttribute( 'href', 'https://example.com/loan' );
} );

test( 'the Site Editor has the panel for a post @full', async ( {
	admin,
	createReview,
	page,
	panel,
	site,
} ) => {
	// eslint-disable-next-line playwright/no-skipped-test -- The screen does not exist there.
	test.skip(
		site.settings.wp === '6.8',
		'Its Site Editor does not open posts.'
	);
	const id = await createReview( 'Emma', { author: 'Jane Austen' } );
	await admin.visitSiteEditor( {
		postType: 'post',
		postId: id,
		canvas: 'edit',
	} );
	await openSettings( page );
	await expect( panel.getByLabel( 'Author' ) ).toHaveValue( 'Jane Austen' );
} );

test( 'a template shows stand-ins and no panel @full', async ( {
	admin,
	editor,
	panel,
} ) => {
	await admin.visitSiteEditor( {
		postType: 'wp_template',
		postId: 'flyleaf//single',
		canvas: 'edit',
	} );
	// The template would replace anything that was put in before it has loaded.
	await editor.canvas.locator( '[data-block]' ).first().waitFor();
	await editor.setContent(
		COVER +
			boundParagraph( { key: 'length' } ) +
			boundParagraph( { key: 'rating' } )
	);
	await expect(
		editor.canvas.locator( '[data-type="core/paragraph"]' )
	).toHaveText( [ 'Pages', 'Rated 4.5 out of 5' ] );
	await expect(
		editor.canvas.getByRole( 'img', { name: 'Cover of Book title' } )
	).toBeVisible();
	await expect( panel ).toBeHidden();
} );
