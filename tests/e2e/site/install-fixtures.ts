import {
	cpSync,
	existsSync,
	mkdtempSync,
	readFileSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import type { Page } from '@playwright/test';
import { capture, startService } from '../../../tools/processes';
import type { Site } from '../../../tools/site';
import { freePort, HOST, isListening } from '../../../tools/site/ports';
import { ADMIN, locate } from '../../../tools/site/settings';
import { test as base, expect } from '../support';

/** A new WordPress in the system's temporary folder, which knows nothing of the checkout. */
export interface CleanSite {
	url: string;
	/** The folder that holds wp-load.php. */
	folder: string;
	/** Runs PHP inside the site and gives what it printed. */
	runPhp: ( code: string ) => Promise< string >;
	/** Opens a logged-out page. */
	open: ( options?: { javaScriptEnabled: boolean } ) => Promise< Page >;
	logIn: ( page: Page ) => Promise< void >;
}

/** Written by `npm run package`. */
export const ARCHIVE = 'dist/flyleaf.zip';

const NOT_CORE =
	/^wp-content\/(database|debug\.log|mu-plugins|themes\/flyleaf|uploads)$/;

/** Answers every request that the server makes, and logs any but core's own to itself and WordPress.org. */
const NO_NETWORK = `<?php
add_filter( 'pre_http_request', function ( $response, $args, $url ) {
	$callers  = implode( ' ', array_column( debug_backtrace(), 'file' ) );
	$is_usual = preg_match( '/^(127\\.0\\.0\\.1|api\\.wordpress\\.org|wordpress\\.org|planet\\.wordpress\\.org)$/', parse_url( $url, PHP_URL_HOST ) );
	if ( ! $is_usual || strpos( $callers, '/wp-content/themes/' ) ) {
		error_log( "Unasked request to $url" );
	}
	return array( 'response' => array( 'code' => 503, 'message' => '' ), 'headers' => array(), 'body' => '', 'cookies' => array() );
}, 10, 3 );`;

/**
 * Takes core and the database driver from the shared site. On MariaDB the new site has its own tables there.
 *
 * @param shared The site that the other tests use.
 * @param folder An empty folder.
 * @param url    The new site's address.
 */
function layOut( shared: Site, folder: string, url: string ): void {
	cpSync( shared.wordpress, folder, {
		recursive: true,
		dereference: true,
		preserveTimestamps: true,
		filter: ( path ) =>
			! NOT_CORE.test( relative( shared.wordpress, path ) ),
	} );

	const plugins = join( folder, 'wp-content/mu-plugins' );
	cpSync( 'tools/site/php/local-site.php', join( plugins, 'local.php' ) );
	writeFileSync( join( plugins, 'no-network.php' ), NO_NETWORK );

	const constants = {
		DB_NAME: 'wordpress',
		DB_USER: 'root',
		DB_PASSWORD: '',
		DB_HOST: `localhost:${ locate( shared.settings ).socket }`,
		DB_CHARSET: 'utf8mb4',
		WP_HOME: url,
		WP_SITEURL: url,
		WP_DEFAULT_THEME: 'twentytwentyfour',
		WP_DEBUG: true,
		WP_DEBUG_LOG: true,
		WP_DEBUG_DISPLAY: false,
		DISABLE_WP_CRON: true,
		AUTOSAVE_INTERVAL: 86400,
	};
	writeFileSync(
		join( folder, 'wp-config.php' ),
		`<?php
		foreach ( json_decode( '${ JSON.stringify( constants ) }' ) as $name => $value ) {
			define( $name, $value );
		}
		$_SERVER += array( 'HTTP_HOST' => '${ HOST }', 'SERVER_NAME' => 'localhost', 'REQUEST_URI' => '/' );
		$table_prefix = '${ basename( folder ).replaceAll( '-', '_' ).toLowerCase() }_';
		require_once ABSPATH . 'wp-settings.php';`
	);
}

/**
 * Sends the archive through Appearance > Themes > Add Theme.
 *
 * @param page The administrator's page.
 */
export async function uploadTheme( page: Page ): Promise< void > {
	// The other tabs ask WordPress.org for themes.
	await page.goto( '/wp-admin/theme-install.php?browse=favorites' );
	await page.getByRole( 'button', { name: 'Upload Theme' } ).click();
	await page.getByLabel( 'Theme zip file' ).setInputFiles( ARCHIVE );
	await page.getByRole( 'button', { name: 'Install Now' } ).click();
}

export const test = base.extend< { cleanSite: CleanSite } >( {
	cleanSite: async ( { site, newVisitor }, provide ) => {
		const folder = mkdtempSync( join( tmpdir(), 'clean-site-' ) );
		const port = await freePort();
		const url = `http://${ HOST }:${ port }`;
		const php = ( code: string ) =>
			capture( [ 'php', '-r', code ], { cwd: folder } );

		layOut( site, folder, url );
		// Avatars are core's own requests to another site.
		await php( `
			define( 'WP_INSTALLING', true );
			require 'wp-load.php';
			require 'wp-admin/includes/upgrade.php';
			wp_install( 'A new site', '${ ADMIN.username }', 'admin@example.com', true, '', '${ ADMIN.password }' );
			update_option( 'show_avatars', 0 );
			update_user_meta( 1, $wpdb->prefix . 'persisted_preferences', array( 'core/edit-post' => array( 'welcomeGuide' => false ), 'core' => array( 'enableChoosePatternModal' => false ), '_modified' => gmdate( 'c' ) ) );
		` );
		const server = await startService(
			[
				'php',
				'-dopcache.enable_cli=1',
				'-dopcache.revalidate_freq=0',
				'-dopcache.file_update_protection=0',
				'-dupload_max_filesize=2M',
				'-S',
				`${ HOST }:${ port }`,
			],
			{
				cwd: folder,
				env: { PHP_CLI_SERVER_WORKERS: '4' },
				log: join( folder, 'server.log' ),
				isReady: () => isListening( { host: HOST, port } ),
			}
		);

		const pages: Page[] = [];
		const strayRequests: string[] = [];
		await provide( {
			url,
			folder,
			runPhp: ( code ) => php( `require 'wp-load.php'; ${ code }` ),
			async open( options ) {
				const page = await newVisitor( { baseURL: url, ...options } );
				await page
					.context()
					.route(
						new RegExp( `^https?://(?!${ HOST }:${ port }/)` ),
						( route ) => {
							strayRequests.push( route.request().url() );
							return route.abort();
						}
					);
				pages.push( page );
				return page;
			},
			async logIn( page ) {
				await page.request.post( '/wp-login.php', {
					form: { log: ADMIN.username, pwd: ADMIN.password },
					maxRedirects: 0,
				} );
			},
		} );

		// Pages must not outlive their server, or they report failed requests.
		await Promise.all( pages.map( ( page ) => page.close() ) );
		await server.stop();
		const debugLog = join( folder, 'wp-content/debug.log' );
		const logged = existsSync( debugLog )
			? readFileSync( debugLog, 'utf8' )
			: '';
		rmSync( folder, { recursive: true, force: true, maxRetries: 5 } );
		expect( strayRequests, 'Requests to other sites' ).toEqual( [] );
		expect( logged, 'The clean site’s PHP log' ).toBe( '' );
	},
} );

export { expect };
