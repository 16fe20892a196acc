export interface InlineFormat {
	tag: 'a' | 'strong' | 'em' | 's';
	url?: string;
}

/** Text with uniform formatting, and the separator before it. */
export interface Run {
	gap: '' | ' ' | '<br>';
	text: string;
	formats: InlineFormat[];
}

/**
 * Escapes text for HTML and against shortcodes. The bracket's entity has
 * three digits because that is how kses spells it.
 */
export function escapeText( text: string ): string {
	return text
		.replaceAll( '&', '&amp;' )
		.replaceAll( '<', '&lt;' )
		.replaceAll( '>', '&gt;' )
		.replaceAll( '[', '&#091;' );
}

function openTag( { tag, url }: InlineFormat ): string {
	return url ? `<a href="${ escapeText( url ) }">` : `<${ tag }>`;
}

function closeTags( formats: InlineFormat[] ): string {
	return formats.reduce( ( html, { tag } ) => `</${ tag }>${ html }`, '' );
}

// The balanced HTML of a paragraph or list item, on one line.
export function richText( runs: Run[] ): string {
	let html = '';
	let open: InlineFormat[] = [];

	for ( const { gap, text, formats } of runs ) {
		let shared = 0;
		while ( open[ shared ] && open[ shared ] === formats[ shared ] ) {
			shared++;
		}
		html +=
			closeTags( open.slice( shared ) ) +
			( html ? gap : '' ) +
			formats.slice( shared ).map( openTag ).join( '' ) +
			escapeText( text );
		open = formats;
	}

	// WordPress would try to embed a URL that was too malformed to become a link.
	return html.replace( /^(https?):/i, '$1&#058;' ) + closeTags( open );
}
