import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { capture, startService, type Service } from '../processes';
import { findProgram, IS_ROOT } from '../setup/system';
import { isListening } from './ports';
import { locate, type SiteSettings } from './settings';

// Durability is wasted on a database that is about to be deleted.
const FAST_FLUSH = [
	'--innodb-flush-log-at-trx-commit=0',
	'--innodb-doublewrite=0',
];

/**
 * Starts the site's own MariaDB server, which listens on a socket only.
 *
 * @param settings The site.
 */
export async function startMariaDb(
	settings: SiteSettings
): Promise< Service > {
	const { folder, socket } = locate( settings );
	const data = join( folder, 'mariadb' );
	const options = [
		'--no-defaults',
		`--datadir=${ data }`,
		// A server that starts deletes the temporary tables in its folder, even another server's.
		`--tmpdir=${ folder }`,
		'--innodb-log-file-size=16M',
		...( IS_ROOT ? [ '--user=root' ] : [] ),
		...( settings.temporary ? FAST_FLUSH : [] ),
	];

	if ( ! existsSync( data ) ) {
		await capture( [
			'mariadb-install-db',
			...options,
			'--auth-root-authentication-method=normal',
			'--skip-test-db',
		] );
		// To MariaDB, a folder is a database.
		mkdirSync( join( data, 'wordpress' ) );
	}

	return startService(
		[
			findProgram( 'mariadbd' ) ?? 'mariadbd',
			...options,
			`--socket=${ socket }`,
			'--skip-networking',
			'--character-set-server=utf8mb4',
		],
		{
			log: join( folder, 'mariadb.log' ),
			isReady: () => isListening( { path: socket } ),
		}
	);
}
