import { parseFragment, type DefaultTreeAdapterMap } from 'parse5';

import { normalizeText } from './words';

// The text of a cell that holds HTML, on one line.
export function htmlText( html: string ): string {
	return normalizeText( textOf( parseFragment( html ) ) );
}

function textOf( node: DefaultTreeAdapterMap[ 'node' ] ): string {
	if ( ! ( 'childNodes' in node ) ) {
		return 'value' in node ? node.value : '';
	}
	const text = node.childNodes.map( textOf ).join( '' );
	return /^(br|div|li|p)$/.test( node.nodeName ) ? ` ${ text } ` : text;
}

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
