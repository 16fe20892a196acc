/**
 * What other apps and people's spreadsheets call Goodreads' three shelves.
 */
import { nameKey } from '../../../shared/text/name-key';
import { readFlag } from './flags';

const WORDS = {
	read: 'read, finished, completed, complete, done, already read, have read, gelesen, beendet, lu, terminé, leído, terminado, letto, finito, lido, gelezen, läst, przeczytane, прочитано, 読了, 已读, 读过',
	'currently-reading':
		'reading, currently reading, in progress, started, current, lese ich, am lesen, en cours, leyendo, in lettura, lendo, aan het lezen, läser, czytam, читаю, 読書中, 在读',
	'to-read':
		'to read, want to read, to be read, tbr, unread, not read, not started, planned, plan to read, wishlist, ungelesen, wunschliste, à lire, non lu, por leer, pendiente, da leggere, quero ler, te lezen, vill läsa, chcę przeczytać, хочу прочитать, 未読, 想读',
	'': 'unknown, none',
};

const SHELVES = new Map(
	Object.entries( WORDS ).flatMap( ( [ shelf, words ] ) =>
		words.split( ', ' ).map( ( word ) => [ nameKey( word ), shelf ] )
	)
);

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
