import {
	cpSync,
	mkdirSync,
	renameSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { ROOT } from '../paths';
import { ensureWordPress } from '../setup/wordpress';
import { locate, type SiteSettings } from './settings';

const SQLITE_PLUGIN = join(
	ROOT,
	'node_modules/@wp-playground/cli/sqlite-database-integration.zip'
);

export function phpLiteral( value: string | number | boolean ): string {
	return typeof value === 'string'
		? `'${ value.replace( /['\\]/g, '\\$&' ) }'`
		: String( value );
}

function addSqlite( content: string ): void {
	const plugin = join( content, 'plugins/sqlite-database-integration' );
	new AdmZip( SQLITE_PLUGIN ).extractAllTo( content );
	mkdirSync( join( content, 'plugins' ), { recursive: true } );
	renameSync( join( content, 'plugin-sqlite-database-integration' ), plugin );
	cpSync( join( plugin, 'db.copy' ), join( content, 'db.php' ) );
}

/**
 * Lays out a new site.
 *
 * @param settings The site.
 */
export async function createFiles( settings: SiteSettings ): Promise< void > {
	const { wordpress } = locate( settings );
	cpSync( await ensureWordPress( settings.wp ), wordpress, {
		recursive: true,
		// OPcache skips files that have only just changed.
		preserveTimestamps: true,
	} );
	if ( settings.db === 'sqlite' ) {
		addSqlite( join( wordpress, 'wp-content' ) );
	}
}

function wpConfig( settings: SiteSettings ): string {
	const { url, socket } = locate( settings );
	const { host } = new URL( url );
	const constants = {
		DB_NAME: 'wordpress',
		DB_USER: 'root',
		DB_PASSWORD: '',
		DB_HOST: `localhost:${ socket }`,
		DB_CHARSET: 'utf8mb4',
		WP_HOME: url,
		WP_SITEURL: url,
		WP_ENVIRONMENT_TYPE: 'local',
		// Theme mode turns off the caches that would hide an edit to theme.json or a pattern.
		WP_DEVELOPMENT_MODE: settings.temporary ? '' : 'theme',
		WP_DEBUG: true,
		WP_DEBUG_LOG: true,
		WP_DEBUG_DISPLAY: false,
		WP_DISABLE_FATAL_ERROR_HANDLER: true,
		WP_HTTP_BLOCK_EXTERNAL: settings.temporary,
		DISABLE_WP_CRON: settings.temporary,
		// The editor ignores Save during an autosave, which a slow test would run into.
		...( settings.temporary && { AUTOSAVE_INTERVAL: 86400 } ),
		// The theme is a link to the checkout: deleting or updating it in wp-admin would wipe the checkout.
		DISALLOW_FILE_MODS: true,
		...( settings.network && {
			MULTISITE: true,
			SUBDOMAIN_INSTALL: false,
			DOMAIN_CURRENT_SITE: host,
			PATH_CURRENT_SITE: `${ settings.path }/`,
		} ),
	};
	return [
		'<?php',
		'// Written again on every start.',
		...Object.entries( constants ).map(
			( [ name, value ] ) =>
				`defined( '${ name }' ) || define( '${ name }', ${ phpLiteral( value ) } );`
		),
		'// Scripts have no request.',
		`$_SERVER += array( 'HTTP_HOST' => '${ host }', 'SERVER_NAME' => 'localhost', 'SERVER_PROTOCOL' => 'HTTP/1.1', 'REMOTE_ADDR' => '127.0.0.1', 'REQUEST_METHOD' => 'GET', 'REQUEST_URI' => '${ settings.path }/' );`,
		"$table_prefix = 'wp_';",
		"require_once ABSPATH . 'wp-settings.php';\n",
	].join( '\n' );
}

/**
 * Writes what depends on the port, the runtime and where the checkout is.
 *
 * @param settings The site.
 */
export function configureFiles( settings: SiteSettings ): void {
	const { wordpress } = locate( settings );
	writeFileSync( join( wordpress, 'wp-config.php' ), wpConfig( settings ) );
	cpSync(
		join( __dirname, 'php/local-site.php' ),
		join( wordpress, 'wp-content/mu-plugins/local-site.php' )
	);

	// One link to the whole checkout: core finds a block's URL by comparing real paths.
	const theme = join( wordpress, 'wp-content/themes/flyleaf' );
	rmSync( theme, { recursive: true, force: true } );
	if ( settings.runtime === 'native' ) {
		symlinkSync( ROOT, theme );
	}
}
