import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { announce } from '../cli';
import { capture } from '../processes';

export const IS_ROOT = process.getuid?.() === 0;

/** Something a command needs from the operating system. */
export interface Requirement {
	name: string;
	isMet: () => boolean;
	apt: string[];
	brew: string[];
}

export function findProgram( ...names: string[] ): string | undefined {
	// Debian keeps servers in /usr/sbin, which is not on an ordinary user's PATH.
	const folders = [
		...( process.env.PATH ?? '' ).split( delimiter ),
		'/usr/sbin',
	];
	return names
		.flatMap( ( name ) =>
			folders.map( ( folder ) => join( folder, name ) )
		)
		.find( existsSync );
}

function phpHas( ...extensions: string[] ): boolean {
	const checks = extensions.map(
		( name ) => `extension_loaded('${ name }')`
	);
	const code = `exit(PHP_VERSION_ID >= 80100 && ${ checks.join( ' && ' ) } ? 0 : 1);`;
	return spawnSync( 'php', [ '-r', code ] ).status === 0;
}

export function findBrowser(): string | undefined {
	return (
		process.env.CHROME_PATH ??
		findProgram( 'chromium', 'chromium-browser', 'google-chrome' ) ??
		[ '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' ].find(
			existsSync
		)
	);
}

export const PHP: Requirement = {
	name: 'PHP 8.1+ with SQLite, GD, mbstring, XML and Zip',
	isMet: () => phpHas( 'pdo_sqlite', 'gd', 'mbstring', 'dom', 'zip' ),
	apt: [
		'php-cli',
		'php-sqlite3',
		'php-gd',
		'php-mbstring',
		'php-xml',
		'php-zip',
	],
	brew: [ 'php' ],
};

export const MARIADB: Requirement = {
	name: 'MariaDB',
	isMet: () =>
		!! findProgram( 'mariadbd' ) &&
		!! findProgram( 'mariadb-install-db' ) &&
		MYSQLI.isMet(),
	apt: [ 'mariadb-server', 'php-mysql' ],
	brew: [ 'mariadb' ],
};

export const MYSQLI: Requirement = {
	name: 'PHP’s mysqli extension',
	isMet: () => phpHas( 'mysqli' ),
	apt: [ 'php-mysql' ],
	brew: [ 'php' ],
};

export const BROWSER: Requirement = {
	name: 'Chromium',
	isMet: () => !! findBrowser(),
	apt: [ 'chromium' ],
	brew: [ 'google-chrome' ],
};

export function installCommand(
	missing: Requirement[],
	platform: NodeJS.Platform
): string {
	return platform === 'darwin'
		? `brew install ${ missing.flatMap( ( { brew } ) => brew ).join( ' ' ) }`
		: `sudo apt-get install ${ missing.flatMap( ( { apt } ) => apt ).join( ' ' ) }`;
}

function namesOf( requirements: Requirement[] ): string {
	return requirements.map( ( { name } ) => name ).join( '; ' );
}

/**
 * Installs what is missing when run as root on Debian. Elsewhere it throws with the command to run.
 *
 * @param requirements What the caller needs.
 */
export async function ensureSystem(
	requirements: Requirement[]
): Promise< void > {
	const missing = requirements.filter( ( { isMet } ) => ! isMet() );
	if ( missing.length === 0 ) {
		return;
	}
	if ( ! IS_ROOT || ! existsSync( '/etc/debian_version' ) ) {
		throw new Error(
			`Missing: ${ namesOf( missing ) }. Run this, then try again:\n\n  ${ installCommand( missing, process.platform ) }\n`
		);
	}

	const packages = missing.flatMap( ( { apt } ) => apt );
	announce( `Installing system packages: ${ packages.join( ' ' ) }` );
	const aptGet = [ 'apt-get', '-y', '-o', 'DPkg::Lock::Timeout=300' ];
	await capture( [ ...aptGet, 'update' ] );
	await capture(
		[ ...aptGet, 'install', '--no-install-recommends', ...packages ],
		{
			env: { DEBIAN_FRONTEND: 'noninteractive' },
		}
	);

	const stillMissing = missing.filter( ( { isMet } ) => ! isMet() );
	if ( stillMissing.length > 0 ) {
		throw new Error(
			`Still missing after installing: ${ namesOf( stillMissing ) }. Is another version ahead of Debian's on PATH?`
		);
	}
}
