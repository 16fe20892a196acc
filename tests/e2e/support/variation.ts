import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** Code for `addPlugin()` that makes a site obey `preview-variation`. */
export const PREVIEW_VARIATIONS = `require '${ resolve( 'tests/e2e/support/variation.php' ) }';`;

/** The theme's full style variations, by file name. */
export const VARIATIONS = readdirSync( 'styles' )
	.filter( ( file ) => file.endsWith( '.json' ) )
	.map( ( file ) => file.replace( '.json', '' ) );

/** Those of Twenty Twenty-Four. */
export const PARENT_VARIATIONS = [
	'ember',
	'fossil',
	'ice',
	'maelstrom',
	'mint',
	'onyx',
	'rust',
];
