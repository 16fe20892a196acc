/**
 * Writes dist/flyleaf.zip, ready for Appearance > Themes > Add Theme.
 */
import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	renameSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import AdmZip from 'adm-zip';
import { announce, main, print } from './cli';
import { compile } from './package/compile';
import { describeLicences } from './package/licences';
import { ROOT } from './paths';
import { ensureBuild } from './setup/build';

const ARCHIVE = 'dist/flyleaf.zip';

/** PHP's default `upload_max_filesize`. */
const UPLOAD_LIMIT = 2 * 1024 * 1024;

const SHIPPED = [
	'LICENSE',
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
				listFiles( join( path, name ) )
			)
		: [ path ];
}

async function pack( compiled: string ): Promise< AdmZip > {
	const bundled = await compile( compiled );
	// Stylesheets are either bundled or served from src/. WordPress reads a block.json even if it is bundled too.
	const isNeeded = ( file: string ) =>
		! HIDDEN_OR_TYPESCRIPT.test( file ) &&
		! ( file.endsWith( '.css' ) && bundled.has( join( ROOT, file ) ) );

	const zip = new AdmZip();
	const add = ( name: string, content: Buffer ) =>
		zip.addFile( `flyleaf/${ name }`, content );

	SHIPPED.filter( ( path ) => existsSync( path ) )
		.flatMap( listFiles )
		.filter( isNeeded )
		.forEach( ( file ) => add( file, readFileSync( file ) ) );
	listFiles( compiled ).forEach( ( file ) =>
		add( `build/${ relative( compiled, file ) }`, readFileSync( file ) )
	);
	add(
		'third-party-licences.txt',
		Buffer.from( describeLicences( bundled ) )
	);
	return zip;
}

main( async () => {
	process.chdir( ROOT );
	await ensureBuild();

	announce( 'Packing the theme' );
	const compiled = mkdtempSync( join( tmpdir(), 'flyleaf-build-' ) );
	process.on( 'exit', () => rmSync( compiled, { recursive: true } ) );
	const zip = await pack( compiled );
	const bytes = zip.toBuffer();

	const kilobytes = Math.round( bytes.length / 1024 );
	if ( bytes.length > UPLOAD_LIMIT ) {
		throw new Error(
			`The zip would be ${ kilobytes } KB, and PHP accepts uploads of only 2 MB by default.`
		);
	}

	// Whoever reads the archive meanwhile gets a whole one.
	const draft = `${ ARCHIVE }.${ process.pid }`;
	mkdirSync( dirname( ARCHIVE ), { recursive: true } );
	writeFileSync( draft, bytes );
	renameSync( draft, ARCHIVE );

	print(
		`Wrote ${ ARCHIVE }: ${ zip.getEntryCount() } files, ${ kilobytes } KB.`
	);
} );
