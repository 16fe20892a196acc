import { htmlText } from './html-text';

// Joins a row's warnings into sentences. StoryGraph's description of them is HTML.
export function readContentWarnings( cells: string[] ): string {
	const parts = cells
		.map( ( cell ) => cell && htmlText( cell ) )
		.filter( Boolean );

	return parts
		.map( ( part ) =>
			parts.length === 1 || /[.!?…]$/.test( part ) ? part : `${ part }.`
		)
		.join( ' ' );
}
