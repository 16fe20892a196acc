import ts from 'typescript';
import { type Call, type Comment, type Message, messagesOf } from './calls';

export function readTypeScript( source: string, file: string ): Message[] {
	const tree = ts.createSourceFile( file, source, ts.ScriptTarget.Latest );
	const lineAt = ( offset: number ) =>
		tree.getLineAndCharacterOfPosition( offset ).line + 1;
	const calls: Call[] = [];
	const comments: Comment[] = [];

	function visit( node: ts.Node ): void {
		if (
			ts.isCallExpression( node ) &&
			ts.isIdentifier( node.expression )
		) {
			calls.push( {
				name: node.expression.text,
				args: node.arguments.map( ( argument ) =>
					ts.isStringLiteralLike( argument ) ? argument.text : null
				),
				start: node.getStart( tree ),
				line: lineAt( node.getStart( tree ) ),
			} );
		}
		for ( const { pos, end } of [
			...( ts.getTrailingCommentRanges( source, node.pos ) ?? [] ),
			...( ts.getLeadingCommentRanges( source, node.pos ) ?? [] ),
		] ) {
			comments.push( {
				source: source.slice( pos, end ),
				end,
				lastLine: lineAt( end ),
			} );
		}
		node.getChildren( tree ).forEach( visit );
	}
	visit( tree );

	return messagesOf( calls, comments );
}
