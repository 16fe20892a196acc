/**
 * Reads what the IDs in a Flyleaf export's text stand for.
 */
import type { ImportRow, Reference } from '../../types';
import { htmlText } from '../cells/html-text';
import { bookKey } from '../../send/book-key';

const BOOK_BLOCK = /<!--\s+wp:flyleaf\/book\s+(\{.*?\})\s+\/?-->/gs;

/**
 * Versions 1.0 and 1.1 exported no references, but a Book block has a copy of its review's title and author. That
 * names a row, unless several have them.
 *
 * @param rows All of such a file's rows.
 */
export function withBookReferences( rows: ImportRow[] ): ImportRow[] {
	const byName = new Map< string, ImportRow | null >();
	for ( const row of rows ) {
		const name = bookKey( row.book.title, String( row.book.author ?? '' ) );
		byName.set( name, byName.has( name ) ? null : row );
	}

	function toReference( [ , json ]: RegExpMatchArray ): Reference[] {
		const { postId: id, book: copy } = Object( parseJson( json ) );
		const text = ( name: string ) =>
			htmlText( String( copy?.[ name ] ?? '' ) );
		const row = byName.get( bookKey( text( 'title' ), text( 'author' ) ) );
		if ( ! row || ! Number.isSafeInteger( id ) ) {
			return [];
		}
		return [
			{ kind: 'post', id, sourceId: row.sourceId ?? '', book: row.book },
		];
	}

	return rows.map( ( row ) => {
		const references = [ ...row.content.matchAll( BOOK_BLOCK ) ].flatMap(
			toReference
		);
		return row.post ? { ...row, post: { ...row.post, references } } : row;
	} );
}

// Null if it is not JSON.
export function parseJson( text: string ): unknown {
	try {
		return JSON.parse( text );
	} catch {
		return null;
	}
}
