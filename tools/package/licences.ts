import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i;
const RULE = '='.repeat( 78 );

const INTRODUCTION = `The scripts and styles in build/ contain code from the packages below, each under its own licence.
The @wordpress/dataviews package carries parts of other @wordpress packages, which share its licence.`;

function describePackage( folder: string ): { title: string; text: string } {
	const { name, version, license, author } = JSON.parse(
		readFileSync( join( folder, 'package.json' ), 'utf8' )
	);
	if ( typeof license !== 'string' ) {
		throw new Error( `${ name } is bundled but names no licence.` );
	}

	const text = readdirSync( folder )
		.filter( ( file ) => LICENCE_FILE.test( file ) )
		.map( ( file ) => readFileSync( join( folder, file ), 'utf8' ).trim() )
		.join( '\n\n' );
	const credit = author ? ` Its author is ${ author.name ?? author }.` : '';

	return {
		title: `${ name } ${ version } (${ license })`,
		text:
			text ||
			`The package declares this licence and comes without its text.${ credit }`,
	};
}

/**
 * Gathers the licences of bundled packages. Those with the same text share one copy of it.
 *
 * @param sources The path of every bundled file.
 */
export function describeLicences( sources: Iterable< string > ): string {
	const folders = new Set(
		[ ...sources ].flatMap(
			( source ) => source.match( PACKAGE_FOLDER )?.[ 0 ] ?? []
		)
	);

	const titlesByText = new Map< string, Set< string > >();
	for ( const folder of [ ...folders ].sort() ) {
		const { title, text } = describePackage( folder );
		titlesByText.set(
			text,
			( titlesByText.get( text ) ?? new Set< string >() ).add( title )
		);
	}

	const sections = [ ...titlesByText ].map( ( [ text, titles ] ) =>
		[ RULE, ...titles, RULE, '', text ].join( '\n' )
	);
	return `${ [ INTRODUCTION, ...sections ].join( '\n\n' ) }\n`;
}
