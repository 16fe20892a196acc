/**
 * What PHP and TypeScript have in common: calls such as `__()` and the comments above them.
 */

export interface Message {
	text: string;
	plural?: string;
	context?: string;
	comment?: string;
}

export interface Call {
	name: string;
	/** Null where an argument is not a plain string. */
	args: ( string | null )[];
	start: number;
	line: number;
}

export interface Comment {
	source: string;
	end: number;
	lastLine: number;
}

export const DOMAIN = 'flyleaf';

export const PLACEHOLDER = /%(\d+\$)?[sd]/;

type Role = 'text' | 'plural' | 'count' | 'context' | 'domain';

const SIGNATURES: [ RegExp, Role[] ][] = [
	[ /^(esc_html|esc_attr)?_[_e]$/, [ 'text', 'domain' ] ],
	[ /^(esc_html_x|esc_attr_x|_e?x)$/, [ 'text', 'context', 'domain' ] ],
	[ /^_n$/, [ 'text', 'plural', 'count', 'domain' ] ],
	[ /^_nx$/, [ 'text', 'plural', 'count', 'context', 'domain' ] ],
	[ /^_n_noop$/, [ 'text', 'plural', 'domain' ] ],
	[ /^_nx_noop$/, [ 'text', 'plural', 'context', 'domain' ] ],
];

function readComment( source: string ): string {
	return source
		.replace( /^(\/\/|\/\*+)|\*\/$/g, '' )
		.replace( /\s*\n\s*\*?\s*/g, ' ' )
		.trim();
}

/**
 * Picks the theme's messages out of a file's calls. A translators' comment
 * belongs to the first message after it, on the same line or the next; one that
 * explains placeholders passes over messages that have none.
 *
 * @param calls    Every call to a named function.
 * @param comments Every comment.
 */
export function messagesOf( calls: Call[], comments: Comment[] ): Message[] {
	let notes = comments
		.map( ( note ) => ( { ...note, words: readComment( note.source ) } ) )
		.filter( ( { words } ) => /^translators:/i.test( words ) );
	const messages: Message[] = [];

	for ( const { name, args, start, line } of calls.toSorted(
		( a, b ) => a.start - b.start
	) ) {
		const roles = SIGNATURES.find( ( [ names ] ) =>
			names.test( name )
		)?.[ 1 ];
		if ( ! roles || args[ roles.indexOf( 'domain' ) ] !== DOMAIN ) {
			continue;
		}
		const [ text = '', plural, context ] = (
			[ 'text', 'plural', 'context' ] as const
		 ).map( ( role ) => {
			const value = args[ roles.indexOf( role ) ];
			if ( value === null ) {
				throw new Error(
					`Line ${ line }: the ${ role } of ${ name }() must be a plain string.`
				);
			}
			return value;
		} );
		const note = notes.findLast(
			( { words, end, lastLine } ) =>
				end <= start &&
				line - lastLine <= 1 &&
				( PLACEHOLDER.test( plural ?? text ) ||
					! /%|\b1:/.test( words ) )
		);
		notes = notes.filter( ( { end } ) => end !== note?.end );
		messages.push( { text, plural, context, comment: note?.words } );
	}
	return messages;
}
