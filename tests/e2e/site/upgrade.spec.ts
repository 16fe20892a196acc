/**
 * A site that runs 1.0, with customised templates, gets today's zip. Nobody saves the permalinks or opens wp-admin afterwards.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { capture } from '../../../tools/processes';
import { textsOf } from '../support';
import { expect, test } from './install-fixtures';
import {
	FIXTURES,
	openPage,
	replaceTheme,
	runRelease,
	storedOptions,
} from './upgrade-fixtures';

const WARDEN = 'A quiet scandal';
const TOWERS = 'Barchester Towers';

const titles = ( page: Page ) => page.locator( 'main .wp-block-post-title' );

const parse = ( csv: string ) =>
	Papa.parse< object >( csv, { header: true, skipEmptyLines: true } ).data;

const AUTHOR_PAGE = '/book-author/anthony-trollope/';
const AUTHOR = [ 'Anthony Trollope', TOWERS, WARDEN ];
const SERIES_PAGE = '/book-series/barsetshire/';
const SERIES = [ 'Barsetshire', WARDEN, TOWERS ];

// A page's heading and its reviews, unless it is missing or has moved.
async function readPage( visitor: Page, path: string ) {
	expect( ( await visitor.goto( path ) )?.status() ).toBe( 200 );
	await expect( visitor ).toHaveURL( path );
	return textsOf( visitor.locator( 'h1' ).or( titles( visitor ) ) );
}

// One worker, so that the theme is packed once.
test.describe.configure( { mode: 'default', timeout: 360_000 } );

test.beforeAll( async () => {
	test.setTimeout( 360_000 );
	await capture( [ 'npm', 'run', 'package' ] );
} );

test.beforeEach( async ( { cleanSite } ) => {
	await runRelease( cleanSite );
	await replaceTheme( cleanSite );

	// What 1.0 cached is there, and the new code has not run yet.
	const options = await storedOptions( cleanSite );
	expect( options.join() ).toContain( '_transient_flyleaf_browse_' );
	expect( options ).not.toContain( 'flyleaf_names' );
} );

test( 'the first request after an update from 1.0 finds a series @full', async ( {
	cleanSite,
} ) => {
	const visitor = await openPage( cleanSite );
	expect( await readPage( visitor, SERIES_PAGE ) ).toEqual( SERIES );
} );

test( 'an update from 1.0 keeps everything, and adds the author pages @full', async ( {
	cleanSite,
} ) => {
	const visitor = await openPage( cleanSite );

	await test.step( 'Authors and series, from the first request', async () => {
		expect( await readPage( visitor, AUTHOR_PAGE ) ).toEqual( AUTHOR );
		expect( await readPage( visitor, SERIES_PAGE ) ).toEqual( SERIES );
		// His only review is a draft.
		const hidden = await visitor.request.get( '/book-author/homer/' );
		expect( hidden.status() ).toBe( 404 );
	} );

	await test.step( 'A review, in the customised template and card', async () => {
		await visitor.goto( '/a-quiet-scandal/' );
		await expect( visitor.locator( '.conditions p' ) ).toHaveText( [
			'A review',
			'Has posts',
		] );
		await expect( visitor.locator( '.fields p' ) ).toHaveText( [
			'The Warden',
			'Anthony Trollope',
			'Rated 4.25 out of 5',
			'284 pages',
			'9780306406157',
			'Barsetshire #1',
			'1',
			'Longman & Co.',
			'Hardback',
			'1855',
			'April 28, 2024',
		] );
		await expect( visitor.getByText( 'An almshouse' ) ).toBeVisible();
		await expect(
			visitor.locator( '.more-by-author h2, .rest-of-series h2' )
		).toHaveText( [ TOWERS, TOWERS ] );
	} );

	await test.step( 'The global styles', async () => {
		await expect( visitor.locator( '.flyleaf-book-card' ) ).toHaveCSS(
			'background-color',
			'rgb(255, 238, 221)'
		);
		await expect( visitor.locator( 'html' ) ).toHaveCSS(
			'--wp--preset--color--star',
			'#126655'
		);
	} );

	await test.step( 'The old card links to the new page', async () => {
		await visitor.locator( '.fields' ).getByText( 'Trollope' ).click();
		await expect( visitor ).toHaveURL( AUTHOR_PAGE );
	} );

	await test.step( 'The customised home page', async () => {
		await visitor.goto( '/' );
		await expect( visitor.locator( '.featured h2' ) ).toHaveText( TOWERS );
		await expect( visitor.locator( '.inherited h2' ) ).toHaveText( [
			WARDEN,
			TOWERS,
		] );
	} );

	await test.step( 'Search, with a typing mistake and as one types', async () => {
		await visitor.goto( '/?s=gaskel' );
		await expect( titles( visitor ) ).toHaveText( [ 'Cranford' ] );

		const results = visitor.locator( '.filtered h2' );
		await visitor.goto( '/filters/' );
		await expect( results ).toHaveCount( 5 );
		await visitor.getByLabel( 'Find a book' ).pressSequentially( 'zola' );
		await expect( results ).toHaveText( [ 'Thérèse Raquin' ] );
	} );

	await test.step( 'The Index, which 1.0 had cached', async () => {
		await visitor.goto( '/browse/' );
		await expect(
			visitor.locator( '.by-title .flyleaf-index__book a' )
		).toHaveText( [ TOWERS, 'Clarissa', 'Cranford', /Raquin/, /Warden/ ] );
		await visitor.locator( '.by-author' ).getByText( 'Gaskell' ).click();
		await expect( visitor ).toHaveURL( '/book-author/elizabeth-gaskell/' );
		await expect( titles( visitor ) ).toHaveText( [ 'Cranford' ] );
	} );

	await test.step( 'An abandoned book has its status', async () => {
		await visitor.goto( '/book-author/samuel-richardson/' );
		await expect( visitor.locator( 'main .wp-block-post' ) ).toContainText(
			'Did not finish'
		);
	} );

	const owner = await openPage( cleanSite );

	await test.step( 'The Library, with its saved view', async () => {
		await cleanSite.logIn( owner );
		await owner.goto( '/wp-admin/edit.php?page=flyleaf-library' );
		await expect( owner.locator( 'tbody tr' ) ).toHaveCount( 6 );
		await owner.getByRole( 'button', { name: 'Best Trollope' } ).click();
		await expect( owner.locator( 'tbody tr' ) ).toHaveText( [
			/Barchester Towers.*Barsetshire/,
		] );
	} );

	await test.step( 'The export', async () => {
		const downloading = owner.waitForEvent( 'download' );
		await owner
			.locator( '#flyleaf-library' )
			.getByRole( 'link', { name: 'Export' } )
			.click();
		const now = readFileSync( await ( await downloading ).path(), 'utf8' );
		const then = readFileSync( join( FIXTURES, '1.0/export.csv' ), 'utf8' );

		expect(
			parse( now.replaceAll( cleanSite.url, 'https://reviews.example' ) )
		).toMatchObject( [
			...parse( then ),
			{ post_title: 'Clarissa', book_status: 'did-not-finish' },
		] );
	} );
} );
