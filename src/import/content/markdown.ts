import { Marked } from 'marked';

const marked = new Marked( {
	// GitHub's dialect would strike out the text between two "~".
	gfm: false,
	tokenizer: {
		// A paragraph that begins "1984. What a year" is not a list. Returning false leaves the rest to marked.
		list: ( source ) =>
			/^ *(?!1\b)\d/.test( source ) ? undefined : false,
	},
} );

// The result is not safe to show: it keeps any HTML in the text.
export function markdownToHtml( text: string ): string {
	try {
		return marked.parse( text, { async: false } );
	} catch {
		// Thousands of nested quotes overflow the stack. The text is still worth having.
		return text;
	}
}
