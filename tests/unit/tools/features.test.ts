import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { ROOT } from '../../../tools/paths';
import { findCycles, readDependencies } from './dependencies';

const BASE = [ 'shared', 'book', 'query' ];
const ALL = [
	...BASE,
	...[ 'attachment', 'sharing', 'search', 'browse' ],
	...[ 'library', 'import', 'lookup', 'adopt' ],
];

/** What each folder of src/ may use. */
const MAY_USE: Record< string, string[] > = {
	shared: [],
	book: [ 'shared' ],
	query: [ 'shared', 'book' ],
	attachment: [ 'shared', 'book' ],
	sharing: [ 'shared', 'book' ],
	search: BASE,
	browse: BASE,
	library: [ ...BASE, 'search' ],
	import: [ ...BASE, 'search', 'library' ],
	lookup: [ ...BASE, 'search', 'library' ],
	adopt: [ ...BASE, 'search', 'library', 'import' ],
	compat: ALL,
	site: ALL,
};

const read = ( file: string ) => readFileSync( join( ROOT, file ), 'utf8' );

const filesIn = ( folder: string ) =>
	readdirSync( join( ROOT, folder ), { recursive: true, encoding: 'utf8' } )
		.filter( ( file ) => /\.\w+$/.test( file ) )
		.map( ( file ) => `${ folder }/${ file }` );

// The partials belong to the attachment feature.
const SOURCES = Object.fromEntries(
	[ ...filesIn( 'src' ), ...filesIn( 'partials' ) ].map( ( file ) => [
		file.replace( /^src\//, '' ).replace( /^partials/, 'attachment' ),
		read( file ),
	] )
);
const DEPENDENCIES = readDependencies( SOURCES );

const featureOf = ( file: string ) => file.split( '/' )[ 0 ];

describe( 'the layout of src/', () => {
	it( 'has a rule for every feature', () => {
		expect( readdirSync( join( ROOT, 'src' ) ).sort() ).toEqual(
			Object.keys( MAY_USE ).sort()
		);
	} );

	it.each( Object.entries( MAY_USE ) )(
		'%s uses only %j',
		( feature, allowed ) => {
			const forbidden = DEPENDENCIES.filter(
				( [ from, to ] ) =>
					featureOf( from ) === feature &&
					! [ feature, ...allowed ].includes( featureOf( to ) )
			);

			expect( forbidden ).toEqual( [] );
		}
	);

	it( 'has folders that depend one way, at every depth', () => {
		expect( findCycles( DEPENDENCIES ) ).toEqual( [] );
	} );

	it( 'names each PHP namespace after its folder', () => {
		// An api.php holds public functions, and each plugin in compat has a namespace of its own.
		const wrong = filesIn( 'src' )
			.filter( ( file ) => ! /\/api\.php$|^src\/compat\//.test( file ) )
			.filter( ( file ) => {
				const name = /^namespace Flyleaf(.*);/m.exec( read( file ) );
				const folder = name?.[ 1 ]
					.replaceAll( '\\', '/' )
					.replaceAll( '_', '-' )
					.toLowerCase();
				return name && `src${ folder }` !== posix.dirname( file );
			} );

		expect( wrong ).toEqual( [] );
	} );

	it( 'has every feature in the drawing in architecture.md', () => {
		const page = read( 'docs/developers/architecture.md' );
		const drawing = /^src\/\n(.*?)^```/ms.exec( page )![ 1 ];
		const drawn = drawing.match( /(?<=^ +)[\w-]+(?=\/)/gm );

		expect( drawn?.sort() ).toEqual( Object.keys( MAY_USE ).sort() );
	} );
} );

describe( 'reading dependencies', () => {
	const library = {
		'search/api.php': 'namespace Flyleaf;\nfunction rebuild() {}',
		'search/index/queue.php':
			'namespace Flyleaf\\Search\\Index;\nconst SIZE = 1;\nfunction build() {}\nfinal class Queue {}',
		'search/search.css': '',
		'search/view/index.ts': '',
	};

	it.each( [
		[ 'a.php', 'use function Flyleaf\\Search\\Index\\build;' ],
		[ 'a.php', 'use const Flyleaf\\Search\\Index\\SIZE;' ],
		[ 'a.php', 'use Flyleaf\\Search\\Index;\nIndex\\Queue::add();' ],
		[ 'a.php', 'namespace Flyleaf;\nSearch\\Index\\build();' ],
		[ 'a.php', 'namespace Flyleaf\\Search\\Index;\nbuild();' ],
		[ 'a.php', "add_action( 'a', 'Flyleaf\\Search\\Index\\build' );" ],
		[
			'a.php',
			"namespace Flyleaf\\Search;\nadd_action( 'a', __NAMESPACE__ . '\\Index\\build' );",
		],
		[ 'a.php', 'use function Flyleaf\\rebuild;' ],
		[ 'a.php', "enqueue_style( 'search/search.css' );" ],
		[ 'a.php', "enqueue_script_module( 'search/view' );" ],
		[ 'a.php', "require __DIR__ . '/../search/api.php';" ],
		[ 'editor/a.ts', "import type { A } from '../../search/view';" ],
		[ 'editor/a.ts', "import '../../search/search.css';" ],
	] )( 'notices in %s: %s', ( file, code ) => {
		const found = readDependencies( {
			...library,
			[ `book/${ file }` ]: code,
		} );

		expect( found.map( ( pair ) => pair.map( featureOf ) ) ).toEqual( [
			[ 'book', 'search' ],
		] );
	} );

	it( 'finds folders that use each other, directly or through a file', () => {
		expect(
			findCycles( [
				[ 'a/one/x.php', 'a/two/y.php' ],
				[ 'a/two/z.php', 'a/loose.php' ],
				[ 'a/loose.php', 'a/one/w.php' ],
				[ 'a/one/x.php', 'a/one/w.php' ],
				[ 'a/one/w.php', 'a/one/x.php' ],
			] )
		).toEqual( [
			'a/one/ > a/two/ > a/loose.php > a/one/',
			'a/two/ > a/loose.php > a/one/ > a/two/',
		] );
	} );
} );
