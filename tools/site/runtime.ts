import { announce, messageOf } from '../cli';
import type { Service } from '../processes';
import { ensureSystem, PHP } from '../setup/system';
import { DATABASE_REQUIREMENTS } from './database';
import type { Database, RuntimeName, SiteSettings } from './settings';

/** A way to run PHP. */
export interface Runtime {
	serve: ( settings: SiteSettings ) => Promise< Service >;
	/** Runs a script, with the WordPress folder as its first argument, and returns what it printed. */
	execute: (
		settings: SiteSettings,
		script: string,
		args: string[]
	) => Promise< string >;
}

/**
 * Chooses a site's runtime and installs what it needs. Falls back to Playground
 * when PHP cannot be installed, unless the caller asked for something Playground lacks.
 *
 * @param db        The site's database.
 * @param requested The value of `--runtime`, if there is one.
 */
export async function ensureRuntime(
	db: Database,
	requested?: RuntimeName
): Promise< RuntimeName > {
	if ( requested === 'playground' ) {
		if ( db !== 'sqlite' ) {
			throw new Error( 'Playground runs SQLite only.' );
		}
		return 'playground';
	}

	try {
		await ensureSystem( [ PHP, ...DATABASE_REQUIREMENTS[ db ] ] );
		return 'native';
	} catch ( error ) {
		if ( requested === 'native' || db !== 'sqlite' ) {
			throw error;
		}
		process.stderr.write( `\n${ messageOf( error ).trim() }\n\n` );
		announce(
			'Using Playground for now. It is much slower than native PHP'
		);
		return 'playground';
	}
}
