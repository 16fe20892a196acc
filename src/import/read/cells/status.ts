/**
 * Turns shelves, and other apps' words for them, into a reading status.
 */
import { nameKey } from '../../../shared/text/name-key';
import { readFlag, shelfKey } from './words';

/** What other apps and people's spreadsheets call Goodreads' three shelves. */
const WORDS = {
	read: `read, finished, completed, complete, done, already read, have read, gelesen, beendet, lu, terminé, leído,
		terminado, letto, finito, lido, gelezen, läst, przeczytane, прочитано, 読了, 已读, 读过`,
	'currently-reading': `reading, currently reading, in progress, started, current, lese ich, am lesen, en cours,
		leyendo, in lettura, lendo, aan het lezen, läser, czytam, читаю, 読書中, 在读`,
	'to-read': `to read, want to read, to be read, tbr, unread, not read, not started, planned, plan to read,
		wishlist, ungelesen, wunschliste, à lire, non lu, por leer, pendiente, da leggere, quero ler, te lezen,
		vill läsa, chcę przeczytać, хочу прочитать, 未読, 想读`,
	'': 'unknown, none',
};

const SHELVES = new Map(
	Object.entries( WORDS ).flatMap( ( [ shelf, words ] ) =>
		words.split( /,\s+/ ).map( ( word ) => [ nameKey( word ), shelf ] )
	)
);

// Mirrors ../../migration/did-not-finish.php. Both are tested against tests/fixtures/import-rules.json.
const ABANDONED = [
	'dnf(?:e?d|s)?',
	'(?:did ?not|didnt|could ?not|couldnt|cant|wont|will not|never|not) ?finish(?:ed)?',
	'unfinished|abandon(?:ed)?|dropped|stopped|quit|(?:gave|given) up',
	'abgebrochen|abandonad[oa]s?|abandonnés?|abbandonat[oi]',
].join( '|' );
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

export function isStatusWord( cell: string ): boolean {
	return SHELVES.has( nameKey( cell ) );
}

// A column named "Read?" holds yes or no. A word that is not known stays, as a shelf of the owner's own.
export function statusToShelf( cell: string ): string {
	const isRead = cell ? readFlag( cell ) : null;
	if ( isRead !== null ) {
		return isRead ? 'read' : 'to-read';
	}
	return SHELVES.get( nameKey( cell ) ) ?? cell;
}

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
