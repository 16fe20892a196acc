import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { announce, messageOf } from '../cli';
import { withLock } from '../lock';
import { LOCAL } from '../paths';
import { downloadFromDebian } from './wordpress-debian';
import { downloadFromWordPressOrg } from './wordpress-org';

export const WP_VERSIONS = [ 'latest', '6.8' ] as const;
export type WpVersion = ( typeof WP_VERSIONS )[ number ];

export interface Source {
	name: string;
	/** Works in an empty folder and returns the WordPress tree that it made there. */
	download: ( version: WpVersion, folder: string ) => Promise< string >;
}

const WORDPRESS_ORG = {
	name: 'wordpress.org',
	download: downloadFromWordPressOrg,
};
const DEBIAN = { name: "Debian's packages", download: downloadFromDebian };

/**
 * Puts WordPress in place from the first source that works, whole or not at all.
 *
 * @param version     Which WordPress.
 * @param destination The folder to create.
 * @param sources     Where to look, in order.
 */
export async function download(
	version: WpVersion,
	destination: string,
	sources: Source[]
): Promise< void > {
	const folder = `${ destination }.partial`;
	const failures = [];
	for ( const source of sources ) {
		announce(
			`Downloading WordPress (${ version }) from ${ source.name }`
		);
		rmSync( folder, { recursive: true, force: true } );
		mkdirSync( folder, { recursive: true } );
		try {
			renameSync( await source.download( version, folder ), destination );
			return;
		} catch ( error ) {
			failures.push( `- ${ source.name }: ${ messageOf( error ) }` );
		} finally {
			rmSync( folder, { recursive: true, force: true } );
		}
	}
	throw new Error(
		`Could not download WordPress.\n${ failures.join( '\n' ) }\nTo go on without a network, put a copy with Twenty Twenty-Four in ${ destination }.`
	);
}

/**
 * Downloads WordPress and Twenty Twenty-Four, once for each version.
 *
 * @param version Which WordPress.
 * @return A pristine tree for sites to copy.
 */
export function ensureWordPress( version: WpVersion ): Promise< string > {
	const tree = join( LOCAL, 'wordpress', version );
	return withLock( `${ tree }.lock`, async () => {
		if ( ! existsSync( tree ) ) {
			const debianOnly = process.env.FLYLEAF_WORDPRESS_FROM === 'debian';
			await download(
				version,
				tree,
				debianOnly ? [ DEBIAN ] : [ WORDPRESS_ORG, DEBIAN ]
			);
		}
		return tree;
	} );
}
