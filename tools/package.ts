/**
 * Writes dist/flyleaf.zip, ready for Appearance > Themes > Add Theme.
 */
import {
	existsSync,
	mkdirSync,
	readdirSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { posix } from 'node:path';
import AdmZip from 'adm-zip';
import { main, print } from './cli';
import { ROOT } from './paths';
import { ensureBuild } from './setup/build';

const ARCHIVE = 'dist/flyleaf.zip';

const SHIPPED = [
	'LICENSE',
	'build',
	'functions.php',
	'languages',
	'partials',
	'parts',
	'patterns',
	'readme.txt',
	'screenshot.png',
	'src',
	'style.css',
	'styles',
	'templates',
	'theme.json',
];

const HIDDEN_OR_TYPESCRIPT = /\/\.|\.tsx?$/;

function listFiles( path: string ): string[] {
	return statSync( path ).isDirectory()
		? readdirSync( path ).flatMap( ( name ) =>
				listFiles( posix.join( path, name ) )
			)
		: [ path ];
}

main( async () => {
	process.chdir( ROOT );

	// The build keeps what it finds, such as source maps and scripts that no longer exist.
	rmSync( 'build', { recursive: true, force: true } );
	process.env.NODE_ENV = 'production';
	await ensureBuild();

	const files = SHIPPED.filter( ( path ) => existsSync( path ) )
		.flatMap( listFiles )
		.filter( ( file ) => ! HIDDEN_OR_TYPESCRIPT.test( file ) );

	const zip = new AdmZip();
	for ( const file of files ) {
		zip.addLocalFile(
			file,
			posix.join( 'flyleaf', posix.dirname( file ) )
		);
	}
	mkdirSync( posix.dirname( ARCHIVE ), { recursive: true } );
	writeFileSync( ARCHIVE, zip.toBuffer() );

	const kilobytes = Math.round( statSync( ARCHIVE ).size / 1024 );
	print( `Wrote ${ ARCHIVE }: ${ files.length } files, ${ kilobytes } KB.` );
} );
