/**
 * Mirrors name_key() in PHP. Both are tested against tests/fixtures/import-rules.json.
 */
import { joinWords, splitWords } from './words';

// Ignores case, accents, spaces and punctuation.
export const nameKey = ( text: string ): string =>
	joinWords( ...splitWords( text ) ) || text.trim();
