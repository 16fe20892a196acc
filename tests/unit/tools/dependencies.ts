/**
 * Works out which source files use which, for features.test.ts.
 */
import { posix } from 'node:path';

/** A file, and a file that it uses. */
type Dependency = [ string, string ];

const found = ( code: string, pattern: RegExp ) =>
	Array.from( code.matchAll( pattern ), ( match ) => match[ 1 ] );

const namespaceOf = ( code: string ) =>
	found( code, /^namespace (.+);/gm )[ 0 ];

// Every full name that a name in some PHP could stand for. Comments, variables and methods are skipped.
function phpNames( source: string ): string[] {
	const code = source
		.replace( /\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, '' )
		.replace( /_doing_it_wrong\( '.*?'/g, '' )
		.replace( /__NAMESPACE__ \. '\\([\w\\]+)'/g, '$1' )
		.replace( /'(?!Flyleaf\\)(?:[^'\\\n]|\\.)*'/g, '' );
	const imported = found( code, /^use ([\w\\]+);/gm );

	return found( code, /(?<![\w\\$]|->|::)\\?(\w[\w\\]*)/g ).flatMap(
		( name ) => [
			name,
			`${ namespaceOf( code ) }\\${ name }`,
			...imported
				.filter( ( full ) =>
					full.endsWith( `\\${ name.split( '\\' )[ 0 ] }` )
				)
				.map( ( full ) => full.replace( /\w+$/, name ) ),
		]
	);
}

// Relative imports, and the scripts and stylesheets that PHP enqueues.
function pathsIn( file: string, code: string ): string[] {
	const relative = found( code, /['"]\/?(\.\.?\/[^'"]+)['"]/g ).map(
		( path ) => posix.join( posix.dirname( file ), path )
	);

	return file.endsWith( '.php' )
		? [ ...relative, ...found( code, /'(\w+\/[\w/.-]+)'/g ) ]
		: relative;
}

export function readDependencies(
	sources: Record< string, string >
): Dependency[] {
	const files = new Map< string, string >();
	for ( const [ file, code ] of Object.entries( sources ) ) {
		files.set( file, file );
		files.set( file.replace( /(\/index)?\.tsx?$/, '' ), file );
		if ( file.endsWith( '.php' ) ) {
			found( code, /^(?:function|const|final class) (\w+)/gm ).forEach(
				( name ) =>
					files.set( `${ namespaceOf( code ) }\\${ name }`, file )
			);
		}
	}

	return Object.entries( sources ).flatMap( ( [ file, code ] ) => {
		const used = [
			...pathsIn( file, code ),
			...( file.endsWith( '.php' ) ? phpNames( code ) : [] ),
		].map( ( name ) => files.get( name ) ?? file );

		return [ ...new Set( used ) ]
			.filter( ( other ) => other !== file )
			.map( ( other ): Dependency => [ file, other ] );
	} );
}

// Each cycle that runs through a folder. A folder is compared with its siblings: other folders, and single files.
export function findCycles( dependencies: Dependency[] ): string[] {
	const uses = new Map< string, Set< string > >();
	for ( const pair of dependencies ) {
		const paths = pair.map( ( file ) => file.split( /(?<=\/)/ ) );
		const depth = paths[ 0 ].findIndex(
			( part, index ) => part !== paths[ 1 ][ index ]
		);
		const [ from, to ] = paths.map( ( parts ) =>
			parts.slice( 0, depth + 1 ).join( '' )
		);
		uses.set( from, ( uses.get( from ) ?? new Set() ).add( to ) );
	}

	return [ ...uses.keys() ]
		.filter( ( start ) => start.endsWith( '/' ) )
		.flatMap( ( start ) => {
			// A Map's loop also visits what is added during it, so this is a breadth-first search.
			const routes = new Map( [ [ start, start ] ] );
			for ( const [ node, route ] of routes ) {
				for ( const next of uses.get( node ) ?? [] ) {
					if ( next === start ) {
						return `${ route } > ${ start }`;
					}
					if ( ! routes.has( next ) ) {
						routes.set( next, `${ route } > ${ next }` );
					}
				}
			}
			return [];
		} );
}
