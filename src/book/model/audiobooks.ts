/**
 * Audiobooks and their durations. Mirrors audiobooks.php, which explains the rules; both must pass
 * tests/fixtures/book-values.json and book-bindings.json.
 */
import type { Book } from './book';

const AUDIO_FORMAT =
	/[aá]udio|audible|mp3|cassette|playaway|^cds?$|h[öo]rbuch|hörspiel|luisterboek|ljudbok|lydb[oø][gk]|äänikirja|аудио/iu;
const MIN_AUDIOBOOK_PAGES = 100;
const CLOCK = /^(\d{1,4}):([0-5]\d)(?::[0-5]\d)?$/;
const SECONDS = /([a-z]\.?),? ?(?:and )?[0-5]?\d ?s(?:ec(?:ond)?s?)?\.?$/i;
const WORDS =
	/^(?:(\d{1,4}(?:[.,]\d{1,2})?) ?h(?:ours?|rs?)?\.?,? ?(?:and )?)?(?:(\d{1,6}) ?(?:m(?:inutes?|ins?)?\.?)?)?$/i;

export function isAudiobook( { format, duration }: Book ): boolean {
	return format ? AUDIO_FORMAT.test( String( format ) ) : !! duration;
}

// Whether its card leaves out the pages, as another edition's.
export function hidesPages( book: Book ): boolean {
	return !! book.duration || isAudiobook( book );
}

// Whether a book's length is a number of pages, and not an audiobook's hours or discs.
export function hasPageCount( { length, format }: Book ): boolean {
	return (
		!! length &&
		( Number( length ) >= MIN_AUDIOBOOK_PAGES ||
			! isAudiobook( { format } ) )
	);
}

// Returns minutes, or null if the text is not a duration.
export function parseDuration( text: string ): number | null {
	const parts =
		CLOCK.exec( text ) ?? WORDS.exec( text.replace( SECONDS, '$1' ) );
	const [ , hours = '', minutes = '' ] = parts ?? [];
	const total =
		Math.round( Number( hours.replace( ',', '.' ) ) * 60 ) +
		Number( minutes );
	return parts && total <= 999_999 ? total : null;
}
