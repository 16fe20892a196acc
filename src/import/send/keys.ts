/**
 * How a file, and a book in it, are recognised again.
 */
import { nameKey } from '../../shared/text/name-key';
import type { ImportRow } from '../types';

/**
 * Recognises a file that is chosen again, as long as it is read the same way. `crypto.subtle` is missing without HTTPS.
 *
 * @param rows All of its rows.
 */
export function fileKey( rows: ImportRow[] ): string {
	const hashes = [ 0, 0 ];
	for ( const { sourceId, book, content } of rows ) {
		const text = JSON.stringify( [
			sourceId,
			book.title,
			book.author,
			content,
		] );
		for ( let at = 0; at < text.length; at++ ) {
			const code = text.charCodeAt( at );
			hashes[ 0 ] = ( hashes[ 0 ] * 65_599 + code ) % 2_147_483_647;
			hashes[ 1 ] = ( hashes[ 1 ] * 92_821 + code ) % 2_147_483_629;
		}
	}
	return `file-${ rows.length }-${ hashes.join( '-' ) }`;
}

// Mirrors book_key() in PHP. Both are tested against tests/fixtures/import-rules.json.
export function bookKey( title: string, author: string ): string {
	return `${ nameKey( title ) }/${ nameKey( author ) }`;
}
