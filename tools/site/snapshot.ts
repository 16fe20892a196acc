import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { capture } from '../processes';
import { databasePrograms } from './database';
import { locate, type SiteSettings } from './settings';

/** The folders of wp-content that change as a site is used. SQLite's file is in the first. */
const FOLDERS = [ 'database', 'languages', 'mu-plugins', 'uploads' ];
const DUMP = 'database.sql';

const contentOf = ( settings: SiteSettings ) =>
	join( locate( settings ).wordpress, 'wp-content' );

const connection = ( settings: SiteSettings ) => [
	'--no-defaults',
	`--socket=${ locate( settings ).socket }`,
	'--user=root',
];

function replaceFolders( from: string, to: string ): void {
	for ( const name of FOLDERS ) {
		rmSync( join( to, name ), { recursive: true, force: true } );
		if ( existsSync( join( from, name ) ) ) {
			cpSync( join( from, name ), join( to, name ), {
				recursive: true,
				preserveTimestamps: true,
			} );
		}
	}
}

/**
 * Copies a site's data out. No request may be running.
 *
 * @param settings The site.
 * @param folder   Where the snapshot goes.
 */
export async function saveData(
	settings: SiteSettings,
	folder: string
): Promise< void > {
	mkdirSync( folder, { recursive: true } );
	replaceFolders( contentOf( settings ), folder );
	if ( settings.db !== 'sqlite' ) {
		await capture( [
			( await databasePrograms( settings ) ).dump,
			...connection( settings ),
			`--result-file=${ join( folder, DUMP ) }`,
			'--hex-blob',
			'--add-drop-database',
			'--databases',
			'wordpress',
		] );
	}
}

/**
 * Replaces a site's data. No request may be running.
 *
 * @param settings The site.
 * @param folder   A snapshot of a site with the same WordPress and database.
 */
export async function restoreData(
	settings: SiteSettings,
	folder: string
): Promise< void > {
	replaceFolders( folder, contentOf( settings ) );
	if ( settings.db !== 'sqlite' ) {
		await capture(
			[
				( await databasePrograms( settings ) ).client,
				...connection( settings ),
				`--execute=source ${ DUMP }`,
			],
			{ cwd: folder }
		);
	}
}
