/**
 * Resolves a `flyleaf/book` binding. Mirrors bindings.php; both must pass tests/fixtures/book-bindings.json.
 */
import { hidesPages } from './audiobooks';
import { splitAuthors } from './authors';
import { hasValues, type Book } from './book';
import type { BookField } from './field';
import { escapeText, fieldHtml, fieldText, fillTemplate } from './format';
import { parseValue } from './parse';
import { splitTitle, titleHtml } from './titles';

export interface BindingArgs {
	key?: string;
	fallback?: string;
	format?: string;
	search?: string;
	value?: number | string;
}

/** Block attributes that hold HTML. */
export const HTML_ATTRIBUTES = [ 'content', 'text', 'caption' ];

// The value of a bound attribute, or null if there is nothing to show.
export function bindingValue(
	field: BookField | undefined,
	args: BindingArgs,
	attribute: string,
	{ book, postTitle }: { book: Book; postTitle: string }
): string | null {
	const isHtml = HTML_ATTRIBUTES.includes( attribute );
	const escape = isHtml ? escapeText : String;
	const render = isHtml ? fieldHtml : fieldText;

	// `value` shows a fixed rating, as in a legend.
	const fixed = parseValue( 'rating', args.value ?? null );
	if ( field?.type === 'rating' && fixed.valid && fixed.value ) {
		const rating = { [ field.name ]: fixed.value };
		return render( { ...field, template: '' }, rating );
	}

	// Within a sentence or a button, a title stays in one piece.
	const isAlone = attribute === 'content' && Object.keys( args ).length === 1;
	if ( field?.name === 'title' && isAlone ) {
		const title = String( book.title ?? postTitle );
		const series = String( book.series ?? '' );
		return titleHtml( title, splitTitle( title, series ) ) || null;
	}

	const isHidden = field?.name === 'length' && hidesPages( book );
	const value = field && ! isHidden && render( field, book );
	if ( ! value ) {
		// Unlike the site, this shows the post's title even before the post has a book field.
		const fallback =
			searchUrl( book, postTitle, args ) ??
			args.fallback ??
			( field?.name === 'title' ? postTitle : '' );
		return escape( String( fallback ) ) || null;
	}
	if ( attribute === 'url' ) {
		return String( book[ field.name ] );
	}

	return hasPlaceholder( args.format )
		? fillTemplate( escape( args.format ), value )
		: value;
}

export function hasPlaceholder( text: unknown ): text is string {
	return typeof text === 'string' && text.includes( '%s' );
}

// A URL that searches for a review's book by title and first author.
function searchUrl( book: Book, postTitle: string, { search }: BindingArgs ) {
	const [ author = '' ] = splitAuthors( String( book.author ?? '' ) );
	const words = `${ book.title ?? postTitle } ${ author }`.trim();
	if ( ! hasPlaceholder( search ) || ! words || ! hasValues( book ) ) {
		return null;
	}

	// PHP's rawurlencode() also encodes these five characters.
	const encoded = encodeURIComponent( words ).replace(
		/[!'()*]/g,
		( mark ) => `%${ mark.charCodeAt( 0 ).toString( 16 ).toUpperCase() }`
	);
	return fillTemplate( search, encoded );
}
