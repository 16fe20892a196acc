/**
 * The database servers, each private to one site and listening on a socket only.
 */
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { capture, startService, type Service } from '../processes';
import { ensureCondaPackages } from '../setup/conda';
import {
	findProgram,
	IS_ROOT,
	MARIADB,
	MYSQLI,
	type Requirement,
} from '../setup/system';
import { isListening } from './ports';
import { locate, type Database, type SiteSettings } from './settings';

/** The system packages that each database needs. */
export const DATABASE_REQUIREMENTS: Record< Database, Requirement[] > = {
	sqlite: [],
	mariadb: [ MARIADB ],
	mysql: [ MYSQLI ],
};

// Durability is wasted on a database that is about to be deleted.
const FAST_FLUSH = [
	'--innodb-flush-log-at-trx-commit=0',
	'--innodb-doublewrite=0',
];

/**
 * Finds the programs of a site's database server.
 *
 * @param settings A site that does not use SQLite.
 */
export async function databasePrograms( settings: SiteSettings ) {
	if ( settings.db === 'mariadb' ) {
		return {
			server: findProgram( 'mariadbd' ) ?? 'mariadbd',
			client: 'mariadb',
			dump: 'mariadb-dump',
		};
	}
	const folder = await ensureCondaPackages( [
		'mysql-server=8.4',
		'mysql-client=8.4',
	] );
	return {
		server: join( folder, 'mysqld' ),
		client: join( folder, 'mysql' ),
		dump: join( folder, 'mysqldump' ),
	};
}

/**
 * Starts a site's database server, with an empty `wordpress` database the first time.
 *
 * @param settings A site that does not use SQLite.
 */
export async function startDatabaseServer(
	settings: SiteSettings
): Promise< Service > {
	const { folder, socket } = locate( settings );
	const { server } = await databasePrograms( settings );
	const isMySql = settings.db === 'mysql';
	const data = join( folder, settings.db );
	const options = [
		'--no-defaults',
		`--datadir=${ data }`,
		// A server that starts deletes the temporary tables in its folder, even another server's.
		`--tmpdir=${ folder }`,
		...( isMySql
			? [ '--mysqlx=OFF', '--skip-log-bin' ]
			: [ '--innodb-log-file-size=16M' ] ),
		...( IS_ROOT ? [ '--user=root' ] : [] ),
		...( settings.temporary ? FAST_FLUSH : [] ),
	];

	if ( ! existsSync( data ) && isMySql ) {
		await capture( [
			server,
			...options,
			'--initialize-insecure',
			`--init-file=${ join( __dirname, 'create-database.sql' ) }`,
		] );
	} else if ( ! existsSync( data ) ) {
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
			server,
			...options,
			`--socket=${ socket }`,
			'--skip-networking',
			'--character-set-server=utf8mb4',
		],
		{
			log: join( folder, `${ settings.db }.log` ),
			isReady: () => isListening( { path: socket } ),
		}
	);
}
