import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { capture } from '../processes';
import { findProgram } from './system';

const SUITES = { latest: 'sid', '6.8': 'trixie' };
const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

// Debian replaces the libraries that WordPress bundles with links into packages of their own.
const PACKAGES = [
	'wordpress',
	'wordpress-theme-twentytwentyfour',
	'libjs-cropper',
	'libjs-jquery-ui',
	'libjs-lodash',
	'libjs-underscore',
	'libphp-phpmailer',
	'node-lodash',
	'php-getid3',
];

async function findMirror(): Promise< string > {
	const targets = findProgram( 'apt-get' )
		? await capture( [
				'apt-get',
				'indextargets',
				'--no-release-info',
				'--format',
				'$(REPO_URI)',
			] )
		: '';
	const mirror = targets
		.split( '\n' )
		.find( ( uri ) => uri.endsWith( '/debian/' ) );
	if ( ! mirror ) {
		throw new Error( 'apt is not set up with a Debian mirror.' );
	}
	return mirror;
}

/**
 * Unpacks WordPress from the mirror that apt already uses. apt gets a state
 * folder of its own, so this needs no root and changes nothing on the system.
 *
 * @param version Which WordPress.
 * @param folder  An empty folder to work in.
 */
export async function downloadFromDebian(
	version: keyof typeof SUITES,
	folder: string
): Promise< string > {
	writeFileSync(
		join( folder, 'sources.list' ),
		`deb [signed-by=${ KEYRING }] ${ await findMirror() } ${ SUITES[ version ] } main\n`
	);
	for ( const path of [ 'lists/partial', 'cache/archives/partial' ] ) {
		mkdirSync( join( folder, path ), { recursive: true } );
	}
	const settings = [
		`Dir::Etc::sourcelist=${ folder }/sources.list`,
		'Dir::Etc::sourceparts=-',
		`Dir::State::lists=${ folder }/lists`,
		'Dir::State::status=/dev/null',
		`Dir::Cache=${ folder }/cache`,
		`APT::Sandbox::User=${ userInfo().username }`,
	].flatMap( ( setting ) => [ '-o', setting ] );
	const runHere = ( ...command: string[] ) =>
		capture( command, { cwd: folder } );

	await runHere( 'apt-get', ...settings, 'update' );
	await runHere( 'apt-get', ...settings, 'download', ...PACKAGES );
	for ( const file of readdirSync( folder ) ) {
		if ( file.endsWith( '.deb' ) ) {
			await runHere( 'dpkg-deb', '--extract', file, 'unpacked' );
		}
	}

	// These two point into /etc/wordpress.
	const tree = join( folder, 'unpacked/usr/share/wordpress' );
	rmSync( join( tree, 'wp-config.php' ), { force: true } );
	rmSync( join( tree, '.htaccess' ), { force: true } );
	await runHere( 'cp', '--recursive', '--dereference', tree, 'wordpress' );
	return join( folder, 'wordpress' );
}
