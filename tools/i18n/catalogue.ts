import type { Use } from './sources';

export interface Entry {
	text: string;
	context?: string;
	plural?: string;
	comments: string[];
	files: string[];
}

const distinct = ( values: ( string | undefined )[] ) => [
	...new Set( values.filter( ( value ) => value !== undefined ) ),
];

/**
 * Joins the uses that gettext cannot tell apart: those with one text and context.
 *
 * @param uses Every use of a translatable string.
 */
export function catalogue( uses: Use[] ): Entry[] {
	const groups = new Map< string, Use[] >();
	for ( const use of uses ) {
		const key = JSON.stringify( [ use.context, use.text ] );
		groups.set( key, [ ...( groups.get( key ) ?? [] ), use ] );
	}

	return [ ...groups.values() ].map( ( group ) => {
		const [ { text, context, plural } ] = group;
		const files = distinct( group.map( ( { file } ) => file ) );
		if ( group.some( ( use ) => use.plural !== plural ) ) {
			throw new Error(
				`"${ text }" has different plurals in ${ files.join( ', ' ) }. Give one a context.`
			);
		}
		const comments = distinct( group.map( ( { comment } ) => comment ) );
		return { text, context, plural, comments, files };
	} );
}
