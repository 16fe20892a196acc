import { Engine } from 'php-parser';
import { type Call, type Message, messagesOf } from './calls';

/** The part of php-parser's nodes that is read here. */
interface Node {
	kind: string;
	loc: Record< 'start' | 'end', { line: number; offset: number } >;
	name: string;
	value: string;
	what: Node;
	arguments: Node[];
}

function findCalls( tree: unknown ): Call[] {
	if ( ! tree || typeof tree !== 'object' ) {
		return [];
	}
	const calls = Object.values( tree ).flatMap( findCalls );
	const node = tree as Node;
	if ( node.kind === 'call' && node.what.kind === 'name' ) {
		calls.push( {
			name: node.what.name.replace( /^\\/, '' ),
			args: node.arguments.map( ( { kind, value } ) =>
				kind === 'string' ? value : null
			),
			start: node.what.loc.start.offset,
			line: node.what.loc.start.line,
		} );
	}
	return calls;
}

export function readPhp( source: string ): Message[] {
	const tree = new Engine( {
		parser: { extractDoc: true },
		ast: { withPositions: true },
	} ).parseCode( source, '' );

	return messagesOf(
		findCalls( tree ),
		( ( tree.comments ?? [] ) as unknown as Node[] ).map(
			( { value, loc } ) => ( {
				source: value,
				end: loc.end.offset,
				// A line comment's location includes its line break.
				lastLine:
					loc.start.line + value.trim().split( '\n' ).length - 1,
			} )
		)
	);
}
