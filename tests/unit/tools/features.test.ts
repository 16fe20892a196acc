import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { ROOT } from '../../../tools/paths';

const FEATURES = [
	'shared',
	'book',
	'query',
	'attachment',
	'search',
	'browse',
	'library',
];

/** What each folder of src/ may use. Nothing points back. */
const MAY_USE: Record< string, string[] > = {
	shared: [],
	book: [ 'shared' ],
	query: [ 'shared', 'book' ],
	attachment: [ 'shared', 'book' ],
	search: [ 'shared', 'book', 'query' ],
	browse: [ 'shared', 'book', 'query', 'search' ],
	library: [ 'shared', 'book', 'query', 'search' ],
	compat: FEATURES,
	site: FEATURES,
	types: [],
};

const read = ( file: string ) => readFileSync( join( ROOT, file ), 'utf8' );

const found = ( code: string, pattern: RegExp ) =>
	Array.from( code.matchAll( pattern ), ( match ) => match[ 1 ] );

function filesIn( folder: string ): string[] {
	return readdirSync( join( ROOT, folder ), {
		recursive: true,
		encoding: 'utf8',
	} )
		.filter( ( file ) => /\.(php|tsx?|css)$/.test( file ) )
		.map( ( file ) => `${ folder }/${ file }` );
}

// The functions of an api.php are in the root namespace, so their names do not say whose they are.
const PUBLIC_FUNCTIONS = filesIn( 'src' )
	.filter( ( file ) => file.endsWith( '/api.php' ) )
	.flatMap( ( file ) =>
		found( read( file ), /^function (\w+)/gm ).map( ( name ) => ( {
			name,
			feature: file.split( '/' )[ 1 ],
		} ) )
	);

function featuresUsed( file: string, code: string ): string[] {
	const namespaces = found(
		code,
		/(?:Flyleaf\\|(?<![\w\\]))([A-Z]\w+)(?:\\|;)/g
	).map( ( name ) => name.toLowerCase() );
	const calls = PUBLIC_FUNCTIONS.filter( ( { name } ) =>
		code.includes( `function Flyleaf\\${ name }` )
	).map( ( { feature } ) => feature );
	const assets = found( code, /'(\w+)\/[\w/.-]+'/g );
	const imports = found( code, /['"]\/?(\.\.\/[^'"]+)['"]/g ).map(
		( path ) => posix.join( posix.dirname( file ), path ).split( '/' )[ 1 ]
	);
	const named = file.endsWith( '.php' )
		? [ ...namespaces, ...calls, ...assets ]
		: [];

	return [ ...new Set( [ ...named, ...imports ] ) ].filter( ( name ) =>
		Object.hasOwn( MAY_USE, name )
	);
}

describe( 'dependencies between features', () => {
	it( 'has a rule for every folder', () => {
		const folders = readdirSync( join( ROOT, 'src' ), {
			withFileTypes: true,
		} )
			.filter( ( entry ) => entry.isDirectory() )
			.map( ( { name } ) => name );

		expect( folders.sort() ).toEqual( Object.keys( MAY_USE ).sort() );
	} );

	it.each( Object.entries( MAY_USE ) )(
		'%s uses only %j',
		( feature, allowed ) => {
			const files = [
				...filesIn( `src/${ feature }` ),
				...( feature === 'attachment' ? filesIn( 'partials' ) : [] ),
			];
			const forbidden = files.flatMap( ( file ) =>
				featuresUsed( file, read( file ) )
					.filter( ( used ) => used !== feature )
					.filter( ( used ) => ! allowed.includes( used ) )
					.map( ( used ) => `${ file } uses ${ used }` )
			);

			expect( forbidden ).toEqual( [] );
		}
	);

	it.each( [
		[ 'a.php', 'use function Flyleaf\\Search\\name_url;' ],
		[ 'a.php', 'use Flyleaf\\Search;' ],
		[ 'a.php', 'Search\\Index\\build();' ],
		[ 'a.php', 'use function Flyleaf\\rebuild_search_index;' ],
		[ 'a.php', "enqueue_style( 'search/css/search.css' );" ],
		[ 'a.php', "require __DIR__ . '/../search/urls.php';" ],
		[ 'editor/a.ts', "import type { A } from '../../search/instant/view';" ],
	] )( 'notices in %s: %s', ( file, code ) => {
		expect( featuresUsed( `src/book/${ file }`, code ) ).toEqual( [
			'search',
		] );
	} );
} );
