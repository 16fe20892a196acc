import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { marked } from 'marked';
import { ROOT } from '../../../tools/paths';

const PAGES = [
	'README.md',
	...readdirSync( join( ROOT, 'docs' ), {
		recursive: true,
		encoding: 'utf8',
	} )
		.filter( ( file ) => file.endsWith( '.md' ) )
		.map( ( file ) => `docs/${ file }` ),
];

const read = ( file: string ) => readFileSync( join( ROOT, file ), 'utf8' );

// The anchor that GitHub gives a heading.
const toAnchor = ( heading: string ) =>
	heading
		.toLowerCase()
		.replace( /[^\p{L}\p{N} _-]/gu, '' )
		.replaceAll( ' ', '-' );

const anchorsOf = ( page: string ) =>
	marked
		.lexer( read( page ) )
		.flatMap( ( token ) =>
			token.type === 'heading' ? [ toAnchor( token.text ) ] : []
		);

function relativeLinksOf( page: string ) {
	const html = marked.parse( read( page ), { async: false } );
	const links = html.match( /(?<= (?:href|src)=")[^"]+/g ) ?? [];

	return links
		.filter( ( link ) => ! URL.canParse( link ) )
		.map( ( link ) => {
			const [ path, anchor ] = link.split( '#' );
			const file = path ? join( dirname( page ), path ) : page;
			return { file, anchor };
		} );
}

describe( 'the manual', () => {
	it.each( PAGES )( 'has no broken link in %s', ( page ) => {
		const broken = relativeLinksOf( page ).filter(
			( { file, anchor } ) =>
				! existsSync( join( ROOT, file ) ) ||
				( anchor && ! anchorsOf( file ).includes( anchor ) )
		);

		expect( broken ).toEqual( [] );
	} );

	it( 'has every page linked from the README', () => {
		const linked = relativeLinksOf( 'README.md' ).map(
			( { file } ) => file
		);

		expect( [ 'README.md', ...linked ] ).toEqual(
			expect.arrayContaining( PAGES )
		);
	} );
} );
