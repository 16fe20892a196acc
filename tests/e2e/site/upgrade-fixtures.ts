import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import AdmZip from 'adm-zip';
import { capture } from '../../../tools/processes';
import { phpLiteral } from '../../../tools/site/files';
import { holdRequest } from '../support/ready';
import { expect, uploadTheme, type CleanSite } from './install-fixtures';

/** The commit that 1.0 was released from. */
const RELEASE = '5519e62';

export const FIXTURES = join( __dirname, '../../fixtures' );

/** More than the first request gives terms to, and ahead of the reviews. */
const OLD_POSTS = `
	foreach ( range( 1, 60 ) as $number ) {
		wp_insert_post( array( 'post_title' => "Note $number", 'post_status' => 'publish', 'post_date' => '2010-01-01 09:00:00' ) );
	}
	wp_delete_post( 1, true );`;

const IMPORT_ABANDONED_BOOK = `
	wp_set_current_user( 1 );
	$request = new WP_REST_Request( 'POST', '/flyleaf/v1/imports/abandoned-books' );
	$request->set_body_params( array( 'source' => 'goodreads', 'status' => 'publish', 'rows' => array(
		array( 'line' => 2, 'sourceId' => '78', 'date' => '2020-01-01', 'tags' => array( 'dnf' ), 'book' => array( 'title' => 'Clarissa', 'author' => 'Samuel Richardson' ) ),
	) ) );
	echo rest_do_request( $request )->get_data()[0]['result'];`;

// Opens a page on which the fixture's covers, which do not exist, are no error.
export async function openPage( site: CleanSite ): Promise< Page > {
	const page = await site.open();
	await page.route( /^https:\/\/\w+\.example\/|cranford\.jpg/, ( route ) =>
		route.fulfill( { status: 204 } )
	);
	return page;
}

// The names of the theme's options, read without loading the theme.
export async function storedOptions( site: CleanSite ): Promise< string[] > {
	const names = await capture(
		[
			'php',
			'-r',
			`define( 'SHORTINIT', true ); require 'wp-load.php';
			echo implode( ' ', $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%flyleaf%'" ) );`,
		],
		{ cwd: site.folder }
	);
	return names.split( ' ' );
}

// Its PHP runs without build/, so it is not compiled.
async function extractRelease( site: CleanSite ) {
	const archive = join( site.folder, 'release.zip' );
	await capture( [
		'git',
		'archive',
		'--prefix=flyleaf/',
		`--output=${ archive }`,
		RELEASE,
	] ).catch( ( cause ) => {
		throw new Error(
			`This test needs release 1.0, which is commit ${ RELEASE }. In a shallow clone, run: git fetch --unshallow`,
			{ cause }
		);
	} );
	new AdmZip( archive ).extractAllTo(
		join( site.folder, 'wp-content/themes' )
	);
}

// Gives a site 1.0 and its fixture, and has it build its search index, caches and rewrite rules.
export async function runRelease( site: CleanSite ): Promise< void > {
	await extractRelease( site );
	await site.runPhp( `${ OLD_POSTS }
		$args = array( '1.0' );
		require ${ phpLiteral( join( FIXTURES, 'load.php' ) ) };
		$wp_rewrite->set_permalink_structure( '/%postname%/' );
		switch_theme( 'flyleaf' );` );
	expect( await site.runPhp( IMPORT_ABANDONED_BOOK ) ).toBe( 'created' );

	const { request } = await site.open();
	const read = async ( path: string ) => ( await request.get( path ) ).text();
	// Only a finished index forgives a typing mistake.
	await expect.poll( () => read( '/?s=trolope' ) ).toContain( 'Barchester' );
	expect( await read( '/browse/' ) ).toContain( 'Clarissa' );
	expect( await read( '/a-quiet-scandal/' ) ).toContain( 'The Warden' );
	expect( await read( '/' ) ).not.toContain( '/book-author/' );
}

// Uploads the zip over the active theme. No request has run the new code when this ends.
export async function replaceTheme( site: CleanSite ): Promise< void > {
	const [ , version ] =
		/^Version: (.+)$/m.exec( readFileSync( 'style.css', 'utf8' ) ) ?? [];
	const owner = await site.open();
	await site.logIn( owner );
	await uploadTheme( owner );
	await expect(
		owner.getByRole( 'row', { name: /^Version/ } ).getByRole( 'cell' )
	).toHaveText( [ 'Version', '1.0.0', version ] );

	await holdRequest( owner, /admin-ajax\.php|wp-json/ );
	await owner.getByRole( 'link', { name: /^Replace/ } ).click();
	await expect( owner.getByText( 'updated successfully' ) ).toBeVisible();
	await owner.close();
}
