import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LOCAL } from '../paths';
import type { WpVersion } from '../setup/wordpress';
import { HOST } from './ports';

export const DATABASES = [ 'sqlite', 'mariadb', 'mysql' ] as const;
export type Database = ( typeof DATABASES )[ number ];

export const RUNTIMES = [ 'native', 'playground' ] as const;
export type RuntimeName = ( typeof RUNTIMES )[ number ];

export const ADMIN = { username: 'admin', password: 'password' };

export interface SiteSettings {
	/** The site's folder in .local/sites. */
	name: string;
	wp: WpVersion;
	db: Database;
	runtime: RuntimeName;
	port: number;
	/** Empty, or a subdirectory such as `/blog`. */
	path: string;
	/** Whether a new site gets the demo content. */
	demo: boolean;
	/** A folder from `Site.saveSnapshot()`. A new site copies it, which is quicker than installing. */
	snapshot?: string;
	/** A throw-away site: cut off from the network, cached as in production, deleted when stopped. */
	temporary: boolean;
	/** Whether a temporary site is left on disk all the same. */
	keep?: boolean;
	/** Set by `Site.convertToNetwork()`. */
	network?: boolean;
}

export function siteFolder( name: string ): string {
	if ( ! /^[a-z0-9][\w.-]*$/i.test( name ) ) {
		throw new Error(
			`A site's name takes letters, digits, dots, dashes and underscores, not "${ name }".`
		);
	}
	return join( LOCAL, 'sites', name );
}

export function locate( { name, port, path }: SiteSettings ) {
	const folder = siteFolder( name );
	const id = createHash( 'sha256' ).update( folder ).digest( 'hex' );
	return {
		folder,
		url: `http://${ HOST }:${ port }${ path }`,
		documentRoot: join( folder, 'www' ),
		wordpress: join( folder, 'www', path ),
		debugLog: join( folder, 'www', path, 'wp-content/debug.log' ),
		// A socket's path may be only about 100 bytes long, so it cannot be in the checkout.
		socket: join( tmpdir(), `flyleaf-${ id.slice( 0, 12 ) }.sock` ),
	};
}

/**
 * Reads a site's settings, which exist only once it is completely installed.
 *
 * @param name The site's name.
 */
export function readSettings( name: string ): SiteSettings | undefined {
	const file = join( siteFolder( name ), 'site.json' );
	return existsSync( file )
		? JSON.parse( readFileSync( file, 'utf8' ) )
		: undefined;
}

export function writeSettings( settings: SiteSettings ): void {
	writeFileSync(
		join( siteFolder( settings.name ), 'site.json' ),
		JSON.stringify( settings, null, '\t' )
	);
}
