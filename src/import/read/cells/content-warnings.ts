import { htmlText } from './html-text';
import { normalizeText } from './lists';

// Turns StoryGraph's "Graphic: War,Death; Moderate: ; Minor: Grief;" and the reader's own description into sentences.
export function readContentWarnings(
	levels: string,
	description: string
): string {
	const parts = levels
		.split( /[;\r\n]/ )
		.map( ( level ) => normalizeText( level.replace( /,/g, ', ' ) ) )
		.filter( ( level ) => ! level.endsWith( ':' ) )
		.concat( description && htmlText( description ) )
		.filter( Boolean );

	return parts
		.map( ( part ) =>
			parts.length === 1 || /[.!?…]$/.test( part ) ? part : `${ part }.`
		)
		.join( ' ' );
}
