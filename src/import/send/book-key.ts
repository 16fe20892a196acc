import { nameKey } from '../../shared/text/name-key';

// Mirrors book_key() in PHP. Both are tested against tests/fixtures/import-rules.json.
export function bookKey( title: string, author: string ): string {
	return `${ nameKey( title ) }/${ nameKey( author ) }`;
}
