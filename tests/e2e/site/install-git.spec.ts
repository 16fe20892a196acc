import {
	cpSync,
	existsSync,
	readFileSync,
	renameSync,
	utimesSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { capture } from '../../../tools/processes';
import { expect, test, type CleanSite } from './install-fixtures';

const FOLDER = 'My books-2.0';
const COMMAND = 'npm ci && npm run build';

/**
 * Copies what a clone would hold, under another name, then activates it and adds a review.
 *
 * @param site A clean site.
 * @return The theme's folder.
 */
async function installClone( site: CleanSite ): Promise< string > {
	const theme = join( site.folder, 'wp-content/themes', FOLDER );
	const files = await capture( [
		'git',
		'ls-files',
		'--cached',
		'--others',
		'--exclude-standard',
	] );
	for ( const file of files.split( '\n' ).filter( existsSync ) ) {
		cpSync( file, join( theme, file ) );
	}

	await site.runPhp( `switch_theme( '${ FOLDER }' );` );
	await site.runPhp( addReview( 'Middlemarch', 'George Eliot' ) );
	return theme;
}

function addReview( title: string, author: string ): string {
	return `wp_insert_post( array( 'post_title' => '${ title }', 'post_status' => 'publish', 'meta_input' => array( 'flyleaf_book_author' => '${ author }' ) ) );`;
}

test( 'a clone under any name works as plain pages until it is built @full', async ( {
	cleanSite,
} ) => {
	const theme = await installClone( cleanSite );
	const visitor = await cleanSite.open();
	const search = visitor.getByRole( 'searchbox' );
	const results = visitor.locator( 'main .wp-block-post' );

	await visitor.goto( '/' );
	await expect( results ).toHaveCount( 2 );
	await search.fill( 'eliot' );
	await search.press( 'Enter' );
	await expect( results ).toHaveText( [ /Middlemarch/ ] );

	const owner = await cleanSite.open();
	const notice = owner.locator( '.notice', { hasText: COMMAND } );
	await cleanSite.logIn( owner );
	await owner.goto( '/wp-admin/edit.php?page=flyleaf-library' );
	await expect( notice ).toContainText( FOLDER );
	await owner.goto( '/wp-admin/post-new.php' );
	await expect( owner.locator( '.components-notice' ) ).toContainText(
		COMMAND
	);

	cpSync( 'build', join( theme, 'build' ), { recursive: true } );

	await owner.goto( '/wp-admin/edit.php?page=flyleaf-library' );
	await expect( owner.getByText( 'George Eliot' ).first() ).toBeVisible();
	await expect( notice ).toHaveCount( 0 );
	await visitor.goto( '/' );
	await search.pressSequentially( 'eliot' );
	await expect( results ).toHaveText( [ /Middlemarch/ ] );
} );

test( 'a missing parent or an old WordPress gets a plain message, and search catches up afterwards', async ( {
	cleanSite,
	expectConsoleError,
} ) => {
	await installClone( cleanSite );
	expectConsoleError( 'status of 503' );
	const visitor = await cleanSite.open();
	const owner = await cleanSite.open( { javaScriptEnabled: false } );
	await cleanSite.logIn( owner );

	const expectMessage = async ( message: string ) => {
		expect( ( await visitor.goto( '/' ) )?.status() ).toBe( 503 );
		await expect( visitor.locator( 'h1' ) ).toContainText( 'unavailable' );
		await expect( visitor.getByText( message ) ).toHaveCount( 0 );
		for ( const path of [ '/', '/wp-admin/edit.php' ] ) {
			await owner.goto( path );
			await expect( owner.getByText( message ) ).toBeVisible();
		}
	};

	const parent = join(
		cleanSite.folder,
		'wp-content/themes/twentytwentyfour'
	);
	renameSync( parent, join( cleanSite.folder, 'parent' ) );
	await expectMessage( 'needs its parent theme, Twenty Twenty-Four' );
	renameSync( join( cleanSite.folder, 'parent' ), parent );

	const versionFile = join( cleanSite.folder, 'wp-includes/version.php' );
	const original = readFileSync( versionFile, 'utf8' );
	writeFileSync( versionFile, `${ original }\n$wp_version = '6.7.2';\n` );
	// OPcache goes by the second of a file's last change, which the next change could share.
	utimesSync( versionFile, 1, 1 );
	await expectMessage( 'WordPress 6.8 or newer, and this site runs 6.7.2' );
	await cleanSite.runPhp( addReview( 'Persuasion', 'Jane Austen' ) );
	writeFileSync( versionFile, original );

	await visitor.goto( '/?s=austen' );
	await expect( visitor.locator( 'main .wp-block-post' ) ).toHaveText( [
		/Persuasion/,
	] );
} );

test( 'PHP 7.4 gets a plain message @full', async ( { cleanSite, site } ) => {
	// eslint-disable-next-line playwright/no-skipped-test -- It runs on the default database.
	test.skip(
		site.settings.db !== 'sqlite',
		'PHP in WebAssembly has only SQLite.'
	);
	await installClone( cleanSite );
	writeFileSync(
		join( cleanSite.folder, 'as-owner.php' ),
		`<?php
		define( 'WP_USE_THEMES', true );
		require __DIR__ . '/wp-load.php';
		wp_set_current_user( 1 );
		remove_action( 'template_redirect', 'redirect_canonical' );
		// The editor still runs the theme's patterns.
		WP_Block_Patterns_Registry::get_instance()->get_all_registered();
		wp();
		require ABSPATH . WPINC . '/template-loader.php';`
	);

	const html = await capture( [
		process.execPath,
		'--require',
		'tsx/cjs',
		'tools/site/playground-process.ts',
		JSON.stringify( {
			command: 'php',
			php: '7.4',
			workers: 1,
			_: [ 'php', '/wordpress/as-owner.php' ],
			wordpressInstallMode: 'do-not-attempt-installing',
			skipSqliteSetup: true,
			verbosity: 'quiet',
			'mount-before-install': [
				{ hostPath: cleanSite.folder, vfsPath: '/wordpress' },
			],
		} ),
	] );
	expect( html ).toContain(
		'Flyleaf needs PHP 8.1 or newer, and this site runs 7.4'
	);
} );
