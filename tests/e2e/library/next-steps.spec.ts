import { mergeTests, type Page } from '@playwright/test';
import { axe } from '../design/audits';
import { goodreads, openDialog, test as importTest } from './import-fixtures';
import { expect, test as lookupTest } from './open-library';

const test = mergeTests( importTest, lookupTest );

const LIBRARY = '/wp-admin/edit.php?page=flyleaf-library';
const ISBN = '9780000000002';

const work = ( title: string, author: string, cover: number ) => ( {
	title,
	author_name: [ author ],
	cover_i: cover,
	first_publish_year: 1800 + cover,
} );

const button = ( page: Page, name: string ) =>
	page.getByRole( 'button', { name, exact: true } );
const total = ( page: Page, label: string ) =>
	page.locator( `dt:text-is("${ label }") + dd` );
const titles = ( page: Page ) =>
	page.locator( '.dataviews-view-table tbody tr' );

async function expectAccessible( page: Page ) {
	expect(
		await axe( page, ( builder ) => builder.include( '[role=dialog]' ) )
	).toEqual( [] );
}

test.beforeEach( ( { runPhp } ) =>
	// The demo has covers, genres and the three pages.
	runPhp( `
		global $wpdb;
		$wpdb->query( "DELETE FROM $wpdb->posts WHERE post_type IN ( 'post', 'page', 'wp_navigation' )" );
		$wpdb->query( "DELETE FROM $wpdb->term_relationships WHERE object_id NOT IN ( SELECT ID FROM $wpdb->posts )" );
		foreach ( get_terms( array( 'taxonomy' => array( 'category', 'post_tag' ), 'hide_empty' => false ) ) as $term ) {
			wp_delete_term( $term->term_id, $term->taxonomy );
		}
	` )
);

test( 'an import leads to covers, genres and pages', async ( {
	page,
	visitor,
	openLibrary,
	addPlugin,
} ) => {
	test.slow();
	// As ActivityPub decides. A line in PHP's log fails the test.
	await addPlugin( `
		add_action( 'wp_after_insert_post', fn( $id ) => 'post' === get_post_type( $id ) && ! defined( 'WP_IMPORTING' ) && error_log( "Federated post $id" ) );
	` );
	openLibrary.play( {
		records: { [ ISBN ]: { number_of_pages: 249 } },
		works: [
			{ ...work( 'Beowulf', 'Anonymous', 1 ), isbn: [ ISBN ] },
			work( 'Pearl', 'Anonymous', 2 ),
			work( 'The Idiot', 'Elif Batuman', 3 ),
			work( 'The Idiot', 'Fyodor <b>Dostoevsky', 4 ),
		],
	} );
	const importer = await openDialog( page );
	await importer.choose(
		goodreads( [
			{
				Title: 'Beowulf',
				ISBN13: ISBN,
				Bookshelves: 'epic-poetry, read-again',
			},
			{ Title: 'Pearl', Bookshelves: 'epic-poetry' },
			{
				Title: 'The Idiot',
				Author: 'Fyodor Dostoyevsky',
				Bookshelves: 'russia',
			},
		] )
	);
	await importer.button( 'Publish 3 reviews' ).click();
	const dialog = page.getByRole( 'dialog' );
	await expect( dialog ).toContainText( '3 books are still to be looked up' );
	await expectAccessible( page );

	await button( page, 'Get covers' ).click();
	await expect( dialog ).toContainText(
		/ISBN of 1 book.*titles and authors of 2 books.*openlibrary\.org/
	);
	await expectAccessible( page );
	expect( openLibrary.log ).toEqual( [] );
	await button( page, 'Start' ).click();
	await expect( total( page, 'Covers added' ) ).toHaveText( '2', {
		timeout: 30_000,
	} );

	await button( page, 'Choose covers' ).click();
	await dialog
		.getByRole( 'radio', { name: 'The Idiot Fyodor <b>Dostoevsky 1804' } )
		.check();
	await expectAccessible( page );
	await button( page, 'Use this one' ).click();
	await expect( total( page, 'Years added' ) ).toHaveText( '3' );

	await button( page, 'Sort shelves' ).click();
	const shelf = ( name: string ) => dialog.getByRole( 'group', { name } );
	await expect(
		shelf( 'epic-poetry 2 books' ).getByLabel( 'Genre' )
	).toBeChecked();
	await expect(
		shelf( 'read-again 1 book' ).getByLabel( 'Genre' )
	).not.toBeChecked();
	await shelf( 'russia' ).getByLabel( 'Name' ).fill( 'Russian & <old>' );
	await shelf( 'russia' ).getByLabel( 'Genre' ).check();
	await expectAccessible( page );
	await button( page, 'Save' ).click();
	await expect( total( page, 'Books moved' ) ).toHaveText( '3' );

	await button( page, 'Add pages' ).click();
	await expect(
		dialog.getByRole( 'list', { name: 'Your pages' } )
	).toBeFocused();
	await expectAccessible( page );

	await visitor.goto( '/tag/russia/' );
	await expect( visitor.locator( 'h1' ) ).toContainText( 'Russian & <old>' );
	await expect( visitor.locator( 'main img' ) ).toHaveAttribute(
		'src',
		/\/id\/4-/
	);
	await expect( visitor.locator( 'header nav a' ) ).toHaveText( [
		'Home',
		'Index',
		'2021 in books',
		'About',
	] );
} );

test( 'a run waits after a 429, stops, and resumes after the tab was closed @full', async ( {
	page,
	context,
	createReview,
	expectConsoleError,
	openLibrary,
	runPhp,
} ) => {
	test.slow();
	const works = [
		work( 'Pearl', 'Anonymous', 1 ),
		work( 'Patience', 'Anonymous', 2 ),
	];
	for ( const { title } of works ) {
		await createReview( title, { author: 'Anonymous' } );
	}
	await createReview( 'Cleanness', { isbn: ISBN } );
	const open = async ( tab: Page ) => {
		await tab.goto( LIBRARY );
		await button( tab, 'Next steps' ).click();
		await button( tab, 'Get covers' ).click();
	};

	openLibrary.play( { limit: 0 } );
	expectConsoleError( 'status of 503' );
	const first = await context.newPage();
	await open( first );
	await button( first, 'Start' ).click();
	await expect( first.getByRole( 'dialog' ) ).toContainText(
		/Going on in \d+ seconds/
	);
	await expectAccessible( first );
	await button( first, 'Stop' ).click();
	await expect(
		first.getByRole( 'heading', { name: 'Look-up stopped' } )
	).toBeFocused();
	expect( openLibrary.log ).toHaveLength( 1 );

	await runPhp( `delete_option( 'flyleaf_lookup_turn' );` );
	openLibrary.play( { works } );
	// A pause holds the run between the ISBNs and the names.
	await first.route( /\d+(\/|%2F)name/, ( route ) =>
		route.fulfill( { status: 503, json: { data: { retryAfter: 500 } } } )
	);
	await button( first, 'Resume' ).click();
	await button( first, 'Start' ).click();
	await first.getByText( /Going on in \d{3} seconds/ ).waitFor();
	await first.close();

	// The ISBN is done. Searching for its title is a further request, so it is not ticked.
	await open( page );
	await expect(
		page.getByRole( 'dialog' ).getByRole( 'checkbox' )
	).toHaveCount( 2 );
	await expect(
		page.getByLabel( 'whose ISBN gave no cover' )
	).not.toBeChecked();
	await button( page, 'Start' ).click();
	await expect( total( page, 'Covers added' ) ).toHaveText( '2', {
		timeout: 30_000,
	} );
	await expect( button( page, 'Search by title' ) ).toBeVisible();
	expect(
		openLibrary.log.filter( ( { url } ) => url.includes( '.json' ) )
	).toHaveLength( 4 );

	await page.keyboard.press( 'Escape' );
	await expect( button( page, 'Next steps' ) ).toBeFocused();
} );

test( 'genres are set in bulk, and only then is there a filter for them', async ( {
	page,
	createReview,
} ) => {
	for ( const title of [ 'Pearl', 'Patience', 'Emma' ] ) {
		await createReview( title, { rating: 4 } );
	}
	const filters = page.getByRole( 'menuitem', {
		name: /^(Genre|Shelf|Author)$/,
	} );
	const terms = page.waitForResponse( /v1(\/|%2F)terms/ );
	await page.goto( LIBRARY );
	await terms;
	await button( page, 'Add filter' ).click();
	await expect( filters ).toHaveText( [ 'Author' ] );
	await page.keyboard.press( 'Escape' );

	for ( const title of [ 'Pearl', 'Patience' ] ) {
		await page.getByRole( 'checkbox', { name: title } ).check();
	}
	for ( const [ action, name ] of [
		[ 'Set genres', 'Verse, <old>' ],
		[ 'Set shelves', 'Lent' ],
	] ) {
		await button( page, action ).click();
		await page.getByLabel( 'Find or add' ).fill( name );
		await page.keyboard.press( 'Enter' );
		await expect( page.getByLabel( `${ name } (new)` ) ).toBeChecked();
		await expectAccessible( page );
		await button( page, 'Save' ).click();
		await expect( page.getByRole( 'dialog' ) ).toBeHidden();
	}

	await button( page, 'Add filter' ).click();
	await expect( filters ).toHaveText( [ 'Author', 'Genre', 'Shelf' ] );
	await filters.nth( 1 ).click();
	await page.getByRole( 'option', { name: 'Uncategorized (1)' } ).click();
	await expect( titles( page ) ).toHaveText( [ /Emma/ ] );
	await page.keyboard.press( 'Escape' );

	await button( page, 'Reset' ).click();
	await button( page, 'Add filter' ).click();
	await page.getByRole( 'menuitem', { name: 'Shelf', exact: true } ).click();
	await page.getByRole( 'option', { name: 'Lent (2)' } ).click();
	await expect( titles( page ) ).toHaveText( [
		/Pearl|Patience/,
		/Pearl|Patience/,
	] );
} );

test( 'the added pages open in the editor, with prompts on About @full', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	const pages = await requestUtils.rest( {
		method: 'POST',
		path: '/flyleaf/v1/pages',
	} );
	expect( pages ).toHaveLength( 3 );

	await admin.editPost( pages[ 2 ].id );
	await expect(
		editor.canvas.locator(
			'[data-rich-text-placeholder^="I read with a pencil"]'
		)
	).toBeAttached();

	for ( const { id } of pages ) {
		const { content } = await requestUtils.rest( {
			path: `/wp/v2/pages/${ id }?context=edit`,
		} );
		const parsed = await page.evaluate(
			( markup ) => JSON.stringify( window.wp.blocks.parse( markup ) ),
			content.raw
		);
		expect( parsed ).toContain( '"isValid":true' );
		expect( parsed ).not.toContain( '"isValid":false' );
	}
} );
