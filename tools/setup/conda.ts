import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { announce } from '../cli';
import { withLock } from '../lock';
import { LOCAL } from '../paths';
import { capture } from '../processes';
import { findProgram } from './system';

/**
 * Installs programs that Debian lacks from conda-forge, into .local.
 *
 * @param packages Each with its version, such as `php=8.5`.
 * @return The folder that holds the programs.
 */
export function ensureCondaPackages( packages: string[] ): Promise< string > {
	const prefix = join( LOCAL, 'programs', packages[ 0 ].replace( '=', '-' ) );
	const stamp = join( prefix, 'installed.stamp' );

	return withLock( `${ prefix }.lock`, async () => {
		if ( ! existsSync( stamp ) ) {
			if ( ! findProgram( 'micromamba' ) ) {
				throw new Error(
					`Missing: micromamba, which installs ${ packages.join( ' and ' ) }. Put it on PATH, then try again.`
				);
			}
			announce(
				`Installing from conda-forge: ${ packages.join( ' ' ) }`
			);
			rmSync( prefix, { recursive: true, force: true } );
			await capture( [
				'micromamba',
				'create',
				'--yes',
				`--prefix=${ prefix }`,
				'--override-channels',
				'--channel=conda-forge',
				...packages,
			] );
			writeFileSync( stamp, '' );
		}
		return join( prefix, 'bin' );
	} );
}
