/**
 * The life of one site, installed in a subdirectory: an old blog takes up the
 * theme, leaves it, returns, and becomes a network. Each test builds on the last.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { Site } from '../../../tools/site';
import { ADMIN } from '../../../tools/site/settings';
import { overflow, violations } from '../design/audits';
import { dialogOf, goodreads } from '../library/import-fixtures';
import { expect, test } from '../support';

type Row = Record< string, string >;

const FIXTURES = join( __dirname, '../../fixtures' );
const LIBRARY = '/wp-admin/edit.php?page=flyleaf-library';

/** Debian patches a multisite file of WordPress in a way that PHP complains of on loading it. */
const DEBIAN_NOTICE = /Deprecated: .* \$signup_id .*\/ms-functions\.php/;

let blog: Site;

const titles = ( page: Page ) => page.locator( 'li .wp-block-post-title' );

const parse = ( csv: string ) =>
	Papa.parse< Row >( csv, { header: true, skipEmptyLines: true } ).data;

async function logIn( page: Page, url: string, username = ADMIN.username ) {
	// The fixture's covers are on hosts that do not exist.
	await page.route( /^https:\/\/\w+\.example\/|cranford\.jpg/, ( route ) =>
		route.fulfill( { status: 204 } )
	);
	await page.request.post( `${ url }/wp-login.php`, {
		form: { log: username, pwd: ADMIN.password },
		maxRedirects: 0,
	} );
}

async function publish( page: Page, url: string, csv: string, count: number ) {
	await page.goto( `${ url }${ LIBRARY }&import=1` );
	const dialog = dialogOf( page );
	await dialog.choose( csv );
	await dialog.root
		.getByRole( 'button', { name: /^(Publish|Import) \d+ review/ } )
		.click();
	await expect( dialog.total( 'Created' ) ).toHaveText( String( count ) );
}

async function download( page: Page, url: string ) {
	await page.goto( url + LIBRARY );
	const link = page
		.locator( '#flyleaf-library' )
		.getByRole( 'link', { name: 'Export' } );
	const answer = await page.request.get(
		( await link.getAttribute( 'href' ) )!
	);
	return parse( await answer.text() );
}

async function search( page: Page, url: string, text: string ) {
	await page.goto( `${ url }/?s=${ text }` );
	return ( await titles( page ).allInnerTexts() ).sort();
}

async function indexTables() {
	const tables = await blog.runPhp(
		`echo implode( ' ', $GLOBALS['wpdb']->get_col( 'SHOW TABLES' ) );`
	);
	expect( tables ).toContain( 'wp_posts' );
	return ( tables.match( /\bwp_\w*flyleaf\w*/g ) ?? [] ).sort();
}

test.describe.configure( { mode: 'serial' } );

test.beforeAll( async ( { site: { settings } } ) => {
	const { wp, db } = settings;
	blog = await Site.create( { wp, db, path: '/blog', demo: false } );
	await blog.start();
	await blog.runPhp( `switch_theme( 'twentytwentyfour' );` );
	await blog.runFile( join( __dirname, 'old-blog.php' ) );
	await blog.runPhp( `switch_theme( 'flyleaf' );` );
} );

test.afterEach( () => {
	const lines = blog.readDebugLog().split( '\n' );
	expect(
		lines.filter( ( line ) => line && ! DEBIAN_NOTICE.test( line ) )
	).toEqual( [] );
} );

test.afterAll( () => blog.stop() );

test( 'years of ordinary posts read well', async ( { visitor } ) => {
	const main = visitor.getByRole( 'main' );

	await visitor.goto( `${ blog.url }/journal/` );
	await expect( main.locator( 'h1' ) ).toHaveText( 'Journal' );
	await expect( titles( visitor ) ).toHaveCount( 12 );
	await expect( titles( visitor ).first() ).toHaveText( 'Start here' );
	await titles( visitor ).getByText( 'Untitled' ).click();
	await expect( main ).toContainText( 'Too short for a title.' );
	await expect( main ).not.toContainText( 'Untitled' );

	await visitor.goto( `${ blog.url }/split/` );
	await main.getByRole( 'link', { name: '3', exact: true } ).click();
	await expect( main ).toContainText( 'Third leg.' );

	await visitor.goto( `${ blog.url }/protected/` );
	await expect( main ).not.toContainText( /marmalade|Comments/ );
	await main.getByLabel( 'Password' ).fill( 'boots' );
	await main.getByRole( 'button', { name: 'Enter' } ).click();
	await expect( main ).toContainText( /marmalade[^]*Comments/ );

	await visitor.goto( `${ blog.url }/classic/` );
	const box = async ( selector: string ) =>
		( await main.locator( selector ).first().boundingBox() )!;
	const column = await box( 'h1' );
	const caption = await box( '.wp-caption.alignright' );
	await expect( main.locator( 'img.alignleft' ) ).toHaveCSS(
		'float',
		'left'
	);
	expect( caption.x + caption.width ).toBeCloseTo( column.x + column.width );
	expect( ( await box( '.gallery-item:nth-child(3)' ) ).y ).toBe(
		( await box( '.gallery-item' ) ).y
	);
	expect( await overflow( visitor ) ).toBe( 0 );
	expect( await violations( visitor, [ 'color-contrast' ] ) ).toEqual( [] );

	await visitor.setViewportSize( { width: 360, height: 740 } );
	for ( const path of [ '', 'classic', 'gallery', 'routes/north' ] ) {
		await visitor.goto( `${ blog.url }/${ path }` );
		expect( await overflow( visitor ), path ).toBe( 0 );
	}
} );

test( 'switching away loses nothing, and search catches up on return', async ( {
	visitor,
} ) => {
	const stored = () =>
		blog.runPhp( `global $wpdb;
			echo json_encode( array(
				$wpdb->get_results( "SELECT * FROM $wpdb->posts WHERE post_type IN ( 'post', 'page', 'wp_template' ) ORDER BY ID" ),
				$wpdb->get_results( "SELECT * FROM $wpdb->postmeta ORDER BY meta_id" ),
			) );` );
	const review = ( title: string ) =>
		`wp_insert_post( array( 'post_title' => '${ title }', 'post_status' => 'publish', 'meta_input' => array( 'flyleaf_book_author' => 'George Eliot' ) ) );`;

	await blog.runPhp( `${ review( 'Romola' ) } ${ review( 'Adam Bede' ) }
		wp_insert_post( array( 'post_type' => 'page', 'post_title' => 'Books', 'post_status' => 'publish', 'post_content' => '<!-- wp:flyleaf/review-index /-->' ) );
		wp_set_object_terms( wp_insert_post( array( 'post_type' => 'wp_template', 'post_name' => '404', 'post_status' => 'publish', 'post_content' => 'Lost' ) ), 'flyleaf', 'wp_theme' );` );
	expect( await search( visitor, blog.url, 'eliot' ) ).toEqual( [
		'Adam Bede',
		'Romola',
	] );
	await visitor.goto( `${ blog.url }/books/` );
	const before = await stored();

	await blog.runPhp( `switch_theme( 'twentytwentyfour' );` );
	await visitor.goto( `${ blog.url }/romola/` );
	await expect( visitor.locator( 'h1' ) ).toHaveText( 'Romola' );
	expect( await stored() ).toBe( before );
	expect( await indexTables() ).toEqual( [] );

	await blog.runPhp( `${ review( 'Middlemarch' ) }
		wp_update_post( array( 'ID' => url_to_postid( home_url( '/romola/' ) ), 'post_title' => 'Silas Marner' ) );
		wp_trash_post( url_to_postid( home_url( '/adam-bede/' ) ) );
		switch_theme( 'flyleaf' );` );
	const now = [ 'Middlemarch', 'Silas Marner' ];
	// Only the index forgives a typing mistake.
	expect( await search( visitor, blog.url, 'elliot' ) ).toEqual( now );
	await visitor.goto( `${ blog.url }/books/` );
	await expect( visitor.locator( '.flyleaf-index__book a' ) ).toHaveText(
		now
	);
	expect(
		await ( await visitor.request.get( `${ blog.url }/nowhere/` ) ).text()
	).toContain( 'Lost' );
} );

test( 'what 1.0 stored opens, with links that stay in the subdirectory', async ( {
	visitor: owner,
} ) => {
	await blog.runFile( join( FIXTURES, 'load.php' ), [ '1.0' ] );
	// The editor's welcome has a picture from another host.
	await blog.runPhp(
		`update_user_meta( 1, 'wp_persisted_preferences', wp_get_current_user()->wp_persisted_preferences + array( 'core/edit-post' => array( 'welcomeGuide' => false ) ) );`
	);
	await logIn( owner, blog.url );

	expect( await download( owner, blog.url ) ).toHaveLength( 7 );
	await owner.getByRole( 'button', { name: 'Best Trollope' } ).click();
	await expect( owner.locator( 'tbody tr' ) ).toHaveText( [
		/Barchester Towers.*Barsetshire/,
	] );

	await owner.goto( `${ blog.url }/browse/` );
	const links = await owner
		.locator( 'main a:not([href^="#"])' )
		.evaluateAll( ( all: HTMLAnchorElement[] ) =>
			all.map( ( a ) => a.href )
		);
	expect( links ).not.toHaveLength( 0 );
	expect(
		links.filter( ( link ) => ! link.startsWith( `${ blog.url }/` ) )
	).toEqual( [] );
	await owner.locator( '.in-2024' ).getByText( 'Anthony Trollope' ).click();
	const reviews = [ 'Barchester Towers', 'A quiet scandal' ];
	await expect( owner.locator( 'h1' ) ).toHaveText( 'Anthony Trollope' );
	await expect( owner.locator( 'main .wp-block-post-title' ) ).toHaveText(
		reviews
	);

	// The address that 1.0 gave an author.
	await owner.goto( `${ blog.url }/journal/?query-author=Anthony+Trollope` );
	await expect( owner.locator( '.inherited h2' ) ).toHaveText( reviews );

	await owner.goto( `${ blog.url }/hill-1/` );
	await expect( owner.locator( 'main img' ).first() ).not.toHaveJSProperty(
		'naturalWidth',
		0
	);

	// The editor drops an attribute that is no longer registered, and flags markup that has changed.
	await owner.goto( `${ blog.url }/wp-admin/post.php?post=9002&action=edit` );
	await owner.waitForFunction( `wp.blocks.getBlockType( 'core/query' )` );
	const { posts } = JSON.parse(
		readFileSync( join( FIXTURES, '1.0/database.json' ), 'utf8' )
	);
	const markup = JSON.stringify(
		posts
			.filter( ( post: Row ) => post.post_type !== 'wp_global_styles' )
			.map( ( post: Row ) => post.post_content )
			.join( '' )
	);
	const blocks = ( parser: string, shape: string ) =>
		owner.evaluate< object[] >( `( function flatten( list ) {
			return list.flatMap( ( block ) => [ ${ shape }, ...flatten( block.innerBlocks ) ] ).filter( ( { name } ) => name );
		} )( wp.${ parser }.parse( ${ markup } ) )` );
	const parsed = await blocks( 'blocks', 'block' );
	expect( parsed ).not.toHaveLength( 0 );
	expect( parsed ).toMatchObject(
		await blocks(
			'blockSerializationDefaultParser',
			'{ name: block.blockName, attributes: block.attrs, isValid: true }'
		)
	);
} );

test( 'each site of a network has its own import, search and index @full', async ( {
	newVisitor,
} ) => {
	const second = `${ blog.url }/second`;
	await blog.convertToNetwork();
	await blog.runPhp( `
		$user = wp_create_user( 'reviewer', '${ ADMIN.password }', 'reviewer@example.com' );
		switch_to_blog( wpmu_create_blog( DOMAIN_CURRENT_SITE, PATH_CURRENT_SITE . 'second/', 'Second', $user ) );
		update_option( 'show_avatars', 0 );
		switch_theme( 'flyleaf' );` );

	// A site's administrator lacks unfiltered_html.
	const reviewer = await newVisitor();
	await logIn( reviewer, second, 'reviewer' );
	const file = readFileSync( join( FIXTURES, '1.0/export.csv' ), 'utf8' );
	await publish( reviewer, second, file, 5 );
	// The media library stays behind, so a featured image arrives as a cover's address.
	expect( await download( reviewer, second ) ).toMatchObject(
		parse( file ).map( ( { flyleaf_id: id, ...row } ) => ( {
			...row,
			featured_image: '',
			book_cover_url: row.book_cover_url || row.featured_image,
		} ) )
	);

	const scripted = {
		post_title: 'Ruth',
		book_title: 'Ruth',
		book_author: 'Elizabeth Gaskell',
		post_name: 'ruth',
		post_content: '<p>Sad.</p><script>void 0</script>',
		flyleaf_id: 'r1',
	};
	await publish(
		reviewer,
		second,
		Papa.unparse( [ { ...parse( file )[ 1 ], ...scripted } ] ),
		1
	);
	expect( ( await download( reviewer, second ) ).at( -1 ) ).toMatchObject( {
		post_content: '<p>Sad.</p>void 0',
	} );

	const owner = await newVisitor();
	await logIn( owner, blog.url );
	const book = { Title: 'Mary Barton', Author: 'Elizabeth Gaskell' };
	await publish( owner, blog.url, goodreads( [ book ] ), 1 );

	const onMain = [ 'Cranford', 'Mary Barton' ];
	expect( await search( owner, blog.url, 'gaskel' ) ).toEqual( onMain );
	expect( await search( owner, second, 'gaskel' ) ).toEqual( [
		'Cranford',
		'Ruth',
	] );
	expect( await indexTables() ).toEqual( [
		'wp_2_flyleaf_books',
		'wp_2_flyleaf_search',
		'wp_flyleaf_books',
		'wp_flyleaf_search',
	] );

	await Promise.all( [
		reviewer.goto( 'about:blank' ),
		owner.goto( 'about:blank' ),
	] );
	await blog.runPhp( 'wp_delete_site( 2 );' );
	expect( await indexTables() ).toEqual( [
		'wp_flyleaf_books',
		'wp_flyleaf_search',
	] );
	expect( await search( owner, blog.url, 'gaskel' ) ).toEqual( onMain );
} );
