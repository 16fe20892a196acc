<?php
/**
 * Audiobooks and their durations. Mirrors model/audiobooks.ts; both must pass tests/fixtures/book-values.json and book-bindings.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use function Flyleaf\Shared\Text\format_integer;

/**
 * The formats that are listened to: "Audio CD", "Audible Audio", "MP3 CD", "Hörbuch" and the like.
 */
const AUDIO_FORMAT = '/[aá]udio|audible|mp3|cassette|playaway|^cds?$|h[öo]rbuch|hörspiel|luisterboek|ljudbok|lydb[oø][gk]|äänikirja|аудио/iu';

/**
 * Below this, an audiobook's "pages" are hours or discs. From here up they are the printed book's.
 */
const MIN_AUDIOBOOK_PAGES = 100;

/**
 * Whether a book was listened to. One with no format was, if it has a duration.
 */
function is_audiobook( string $format, bool $has_duration = false ): bool {
	return '' === $format ? $has_duration : (bool) preg_match( AUDIO_FORMAT, $format );
}

/**
 * Whether a stored length is a number of pages. Goodreads gives an audiobook's hours or discs in the same column.
 */
function is_page_count( int $length, string $format ): bool {
	return $length >= MIN_AUDIOBOOK_PAGES || ! is_audiobook( $format );
}

/**
 * Parses "16h 10m", "16 hrs and 10 mins", "16.5 hours", "16:10" or a number of minutes. Zero means empty.
 *
 * Seconds, as in "16:10:42" or "16h 10m 42s", are dropped.
 */
function parse_duration( string $text ): int|false|null {
	$text  = (string) preg_replace( '/([a-z]\.?),? ?(?:and )?[0-5]?\d ?s(?:ec(?:ond)?s?)?\.?$/i', '$1', $text );
	$clock = '/^(\d{1,4}):([0-5]\d)(?::[0-5]\d)?$/';
	$words = '/^(?:(\d{1,4}(?:[.,]\d{1,2})?) ?h(?:ours?|rs?)?\.?,? ?(?:and )?)?(?:(\d{1,6}) ?(?:m(?:inutes?|ins?)?\.?)?)?$/i';
	if ( ! preg_match( $clock, $text, $parts ) && ! preg_match( $words, $text, $parts ) ) {
		return false;
	}

	$minutes = (int) round( (float) strtr( $parts[1] ?? '', ',', '.' ) * 60 ) + (int) ( $parts[2] ?? 0 );

	return $minutes > 999999 ? false : ( $minutes ? $minutes : null );
}

/**
 * Formats minutes: "16h 10m".
 */
function format_duration( int $minutes ): string {
	$hours = format_integer( intdiv( $minutes, 60 ) );

	return match ( true ) {
		/* translators: %s: A number of minutes. */
		$minutes < 60       => sprintf( _x( '%sm', 'minutes', 'flyleaf' ), $minutes ),
		/* translators: %s: A number of hours. */
		0 === $minutes % 60 => sprintf( _x( '%sh', 'hours', 'flyleaf' ), $hours ),
		/* translators: 1: A number of hours. 2: A number of minutes. */
		default             => sprintf( __( '%1$sh %2$sm', 'flyleaf' ), $hours, $minutes % 60 ),
	};
}
