/**
 * Text that WordPress translates by itself, in JSON files and file headers. The
 * contexts are those of theme-i18n.json and block-i18n.json in wp-includes.
 */
import type { Message } from './calls';

/** A context, or where to find contexts. `*` stands for any key. */
type Schema = string | [ Schema ] | { [ key: string ]: Schema };

const named = ( context: string ): Schema => [ { name: context } ];

const PRESETS = {
	typography: {
		fontSizes: named( 'Font size name' ),
		fontFamilies: named( 'Font family name' ),
	},
	color: {
		palette: named( 'Color name' ),
		gradients: named( 'Gradient name' ),
		duotone: named( 'Duotone name' ),
	},
	spacing: { spacingSizes: named( 'Space size name' ) },
	dimensions: {
		aspectRatios: named( 'Aspect ratio name' ),
		dimensionSizes: named( 'Dimension size name' ),
	},
	border: { radiusSizes: named( 'Border radius size name' ) },
};

const THEME: Schema = {
	title: 'Style variation name',
	description: 'Style variation description',
	settings: {
		...PRESETS,
		shadow: { presets: named( 'Shadow name' ) },
		blocks: { '*': PRESETS },
	},
	customTemplates: [ { title: 'Custom template name' } ],
	templateParts: [ { title: 'Template part name' } ],
};

const BLOCK: Schema = {
	title: 'block title',
	description: 'block description',
	keywords: [ 'block keyword' ],
	styles: [ { label: 'block style label' } ],
	variations: [
		{
			title: 'block variation title',
			description: 'block variation description',
			keywords: [ 'block variation keyword' ],
		},
	],
};

function follow( schema: Schema | undefined, value: unknown ): Message[] {
	if ( ! schema || ! value ) {
		return [];
	}
	if ( typeof schema === 'string' ) {
		return [ { text: String( value ), context: schema } ];
	}
	if ( typeof value !== 'object' ) {
		return [];
	}
	return Object.entries( value ).flatMap( ( [ key, child ] ) =>
		follow(
			Array.isArray( schema )
				? schema[ 0 ]
				: ( schema[ key ] ?? schema[ '*' ] ),
			child
		)
	);
}

function readHeader( source: string, name: string ): string {
	const line = new RegExp( `^[ \\t/*]*${ name }:(.*)$`, 'm' );
	return source.match( line )?.[ 1 ].trim() ?? '';
}

export function readThemeJson( source: string ): Message[] {
	return follow( THEME, JSON.parse( source ) );
}

export function readBlockJson( source: string ): Message[] {
	return follow( BLOCK, JSON.parse( source ) );
}

export function readPatternHeader( source: string ): Message[] {
	return [
		...follow( 'Pattern title', readHeader( source, 'Title' ) ),
		...follow( 'Pattern description', readHeader( source, 'Description' ) ),
	];
}

export function readThemeHeader( source: string ): Message[] {
	return [ 'Theme Name', 'Theme URI', 'Description', 'Author', 'Author URI' ]
		.map( ( name ) => ( {
			text: readHeader( source, name ),
			comment: `${ name } of the theme`,
		} ) )
		.filter( ( { text } ) => text );
}
