/**
 * Turns shelves into a reading status.
 */
import { shelfKey } from './lists';

// Mirrors ../../migration/shelves.php. Both are tested against tests/fixtures/import-rules.json.
const ABANDONED =
	'dnf(?:e?d|s)?|(?:did ?not|didnt|could ?not|couldnt|cant|wont|will not|never|not) ?finish(?:ed)?|unfinished|abandon(?:ed)?|dropped|stopped|quit|(?:gave|given) up|abgebrochen|abandonad[oa]s?|abandonnés?|abbandonat[oi]';
const ABANDONED_SHELF = new RegExp(
	`^(?:books )?(?:i )?(?:${ ABANDONED })(?: (?:${ ABANDONED }|or|reading|on|for now|books?|shelf|pile))*$`
);

/** The other shelves that name a status. A paused book is one to come back to, and is not being read now. */
const SHELF_STATUSES = new Map( [
	[ 'currently-reading', 'reading' ],
	[ 'reading', 'reading' ],
	[ 're-reading', 'reading' ],
	[ 'rereading', 'reading' ],
	[ 'to-read', 'to-read' ],
	[ 'want-to-read', 'to-read' ],
	[ 'paused', 'to-read' ],
	[ 'on-hold', 'to-read' ],
	[ 'read', 'read' ],
] );

// Owners name this shelf themselves. The whole name must match: "abandoned-places" is a subject.
export function isAbandonedShelf( name: string ): boolean {
	const words = name
		.slice( 0, 100 )
		.toLowerCase()
		.replace( /['’]/g, '' )
		.match( /\p{L}+/gu );
	return ABANDONED_SHELF.test( words?.join( ' ' ) ?? '' );
}

/**
 * The status that a row's shelves name, `read` included, or null if they name none.
 *
 * @param exclusive Goodreads' Exclusive Shelf or StoryGraph's Read Status.
 * @param shelves   The others.
 */
export function readStatus(
	exclusive: string,
	shelves: string[]
): string | null {
	// Goodreads repeats two of its own shelves among the others, which helps if the column was deleted.
	const builtIn = shelves
		.map( shelfKey )
		.find( ( key ) => [ 'currently-reading', 'to-read' ].includes( key ) );
	const status = SHELF_STATUSES.get(
		shelfKey( exclusive ) || ( builtIn ?? '' )
	);

	// A book that is being read again keeps its old shelves.
	return status !== 'reading' &&
		[ exclusive, ...shelves ].some( isAbandonedShelf )
		? 'did-not-finish'
		: ( status ?? null );
}
