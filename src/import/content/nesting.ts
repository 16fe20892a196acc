import type { Container, Item, List } from './passages';
import type { InlineFormat } from './rich-text';

/** Deeper quotes and lists are flattened: they would be too narrow to read. */
const MAX_DEPTH = 8;

function addItem( list: List ): Item {
	list.lastItem = {
		kind: 'item',
		number: ( list.lastItem?.number ?? 0 ) + 1,
	};
	return list.lastItem;
}

/**
 * Returns the path to write text to. A list holds only items, so stray text joins the last one.
 *
 * @param path The open containers.
 */
export function textPath( path: Container[] ): Container[] {
	const parent = path.at( -1 );

	return parent?.kind === 'list'
		? [ ...path, parent.lastItem ?? addItem( parent ) ]
		: path;
}

/**
 * The containers inside an element, nested only as core's blocks allow.
 *
 * @param tag  The element's name.
 * @param path The containers around it.
 */
export function pathInside( tag: string, path: Container[] ): Container[] {
	const list = path.findLast( ( each ) => each.kind === 'list' );

	if ( tag === 'li' && list ) {
		return [
			...path.slice( 0, path.indexOf( list ) + 1 ),
			addItem( list ),
		];
	}
	if ( path.length >= MAX_DEPTH ) {
		return path;
	}
	if ( tag === 'ul' || tag === 'ol' ) {
		return [
			...textPath( path ),
			{ kind: 'list', isOrdered: tag === 'ol' },
		];
	}
	return tag === 'blockquote' && ! list
		? [ ...path, { kind: 'quote' } ]
		: path;
}

/**
 * Adds a format unless one of its kind is open.
 *
 * @param formats The open formats.
 * @param format  Another. A link without a URL is left out.
 */
export function withFormat(
	formats: InlineFormat[],
	format: InlineFormat
): InlineFormat[] {
	const isRedundant =
		( format.tag === 'a' && ! format.url ) ||
		formats.some( ( { tag } ) => tag === format.tag );

	return isRedundant ? formats : [ ...formats, format ];
}
