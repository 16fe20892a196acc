import { shelfKey } from './lists';

/** A ticked box, as apps, spreadsheets and people write it in several languages. */
const YES =
	/^(true|yes|y|x|1|on|[✓✔☑✅]\ufe0f?|ja|oui|s[iíì]|sim|wahr|vrai|verdadero|verdadeiro|vero|waar|sant)$/i;
const NO =
	/^(false|no|n|0|off|nein|nee|nej|non|não|falsch|faux|falso|onwaar|falskt|)$/i;

// Null if the cell is neither yes nor no. An empty cell is no.
export function readFlag( cell: string ): boolean | null {
	const word = shelfKey( cell );
	return YES.test( word ) || ( NO.test( word ) ? false : null );
}

// Anything that is not plainly public counts, such as Hardcover's "Followers Only".
export function isPrivateCell( cell: string ): boolean {
	return readFlag( cell ) !== false && shelfKey( cell ) !== 'public';
}
