<?php
/**
 * Turns what someone typed about a book, such as "Length: 352 pages", into a field and its value.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Values;

use WP_Http;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\image_shape;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Shared\Text\clean_text;
use function Flyleaf\Shared\Text\fold;
use function Flyleaf\Shared\Text\plain_text;

/**
 * What people type to say that there is no value.
 */
const NO_VALUE = '/^(?:n\/?a|none|no|yes|nein|keine|unknown|tba|tbd|stand[- ]?alone|einzelband|[-–—?\/]*)\.?$/iu';

/**
 * Stands in for a field's name where a value is a list of genres. Those become categories.
 */
const GENRES = 'genres';

/**
 * Labels by field, in lower case and without accents.
 */
const LABELS = array(
	'title'            => 'title|book title|titel|titulo|titolo|titre',
	'author'           => 'authors?|author\(s\)|writers?|written by|autor(?:in|a|es|e)?|autor[\/*:]in|autrice|auteure?|schrijver',
	'series'           => 'series|reihe|serie|saga|reeks',
	'series_position'  => 'series (?:number|position)|number in series',
	'publisher'        => 'publishers?|published by|imprint|verlag|editorial|editora|editore|casa editrice|editeur|editions?|uitgever(?:ij)?',
	'length'           => 'pages|page count|(?:number|no\.?|#) of pages|(?:print )?length|seiten(?:zahl|anzahl)?|(?:n[o°.]* ?de |numero de )?paginas|pagine|nombre de pages|(?:aantal )?pagina\'s',
	'isbn'             => 'isbn(?:[- ]?1[03])?|ean',
	'format'           => 'format[eo]?|binding|einband',
	'narrator'         => 'narrators?|narrator\(s\)|narrated by|read by|sprecher(?:in)?|narrador(?:a)?|narrateur',
	'contributors'     => 'translators?|translated by|illustrators?|illustrated by|ubersetzer(?:in)?|ubersetzung|traductora?|traducteur|traduction',
	'source'           => 'source|quelle',
	'year'             => '(?:first |originally |date )?published|(?:publication|publish|pub\.?|release) (?:date|year)|released|year|erscheinungs(?:datum|jahr|termin)|erschienen|(?:fecha|ano) de publicacion|date de (?:parution|sortie)|parution',
	'duration'         => 'duration|listening length|run ?time|laufzeit',
	'finished'         => 'date (?:finished|read)|finished',
	'content_warnings' => '(?:content|trigger) warnings?|[ct]ws?',
	GENRES             => 'genres?|genre\(s\)|generos?|genere',
);

/**
 * What a plugin stored, as plain text on one line.
 *
 * @param mixed $stored HTML, a number, or a list of those.
 */
function plugin_text( mixed $stored ): string {
	return (string) clean_text( plain_text( implode( ', ', array_filter( is_array( $stored ) ? $stored : array( $stored ), 'is_scalar' ) ) ) );
}

/**
 * Reads one value. It may fill two fields, as a series with its number does.
 *
 * @param string $text  Plain text, on one line.
 * @param float  $scale What a rating is out of.
 * @return array<string, string|int|float>|null Valid values by field name, or null if the text cannot be read.
 */
function read_value( string $name, string $text, float $scale = 5 ): ?array {
	$type = fields()[ $name ]->type ?? null;
	if ( ! $type || '' === $text || ( 'title' !== $name && preg_match( NO_VALUE, $text ) ) ) {
		return array();
	}

	$values = match ( true ) {
		'title' === $name                      => read_book_title( $text ),
		'author' === $name                     => array( $name => preg_match( '/\pL/u', $text ) ? preg_replace( '/^by /i', '', $text ) : false ),
		'series' === $name                     => split_series( $text ) ?? array( $name => $text ),
		'cover_id' === $name, 'cover_url' === $name => read_cover( $text ),
		default                                => array( $name => read_text( $type, $text, $scale ) ),
	};

	$book = array();
	foreach ( $values as $field => $value ) {
		$parsed = false === $value ? false : parse_value( $field, $value );
		if ( false === $parsed || is_wp_error( $parsed ) ) {
			return null;
		}
		$book += null === $parsed ? array() : array( $field => $parsed );
	}

	return $book;
}

/**
 * Picks the part of some text that a type of field takes.
 *
 * @return string|float|false|null Null if it means empty, false if there is no such part.
 */
function read_text( string $type, string $text, float $scale ): string|float|false|null {
	return match ( $type ) {
		'rating' => read_rating( $text, $scale ),
		'pages'  => preg_match( '/^(\d{1,2}[,. ]\d{3}|\d{1,5})(?: ?(?:pp?|pgs?|p[aá]g\pL*|s|seiten|blz)\.?)?(?:,? \(?\D*\)?)?$/iu', $text, $parts ) && ! preg_match( '/\b(?:h|hrs?|hours?|min\pL*|discs?|cds?|std|stunden|words|chapters|[km]b)\b/iu', $text ) ? (string) preg_replace( '/\D/', '', $parts[1] ) : false,
		'year'   => preg_match_all( '/(?<!\d)(?:1\d|20)\d\d(?=(?:[01]\d[0-3]\d)?(?!\d))/', $text, $parts ) ? min( $parts[0] ) : false,
		'isbn'   => first_isbn( $text ),
		'date'   => read_date( $text ),
		'url'    => str_starts_with( $text, '//' ) ? "https:$text" : $text,
		default  => $text,
	};
}

/**
 * Reads a title, which may have its series after it.
 *
 * @return array<string, string>
 */
function read_book_title( string $text ): array {
	list( $title, $series ) = extract_series( $text );

	return array( 'title' => (string) preg_replace( '/^["“„«‘\'] ?([^"“”„«»]+?) ?["”“»’\']$/u', '$1', $title ) ) + $series;
}

/**
 * Reads a cover, which is an attachment's ID or an address.
 *
 * @return array<string, string|float|false|null>
 */
function read_cover( string $text ): array {
	if ( ctype_digit( $text ) ) {
		return image_shape( (int) $text ) ? array( 'cover_id' => $text ) : array();
	}

	return array( 'cover_url' => read_text( 'url', preg_match( '~^/(?!/)~', $text ) ? WP_Http::make_absolute_url( $text, home_url() ) : $text, 5 ) );
}

/**
 * Finds a valid ISBN among other words, as in "0141439580 (ISBN13: 9780141439587)".
 */
function first_isbn( string $text ): string|false {
	preg_match_all( '/(?<![\d-])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dX](?!\d)/i', $text, $found );

	return current( array_filter( array_map( normalize_isbn( ... ), $found[0] ) ) );
}

/**
 * Reads a date that can mean only one day. "03/04/2022" cannot.
 */
function read_date( string $text ): string|false {
	if ( preg_match( '/^(\d{4})[-\/]?(\d\d)[-\/]?(\d\d)(?:[ T][\d:]+)?$/', $text, $parts ) ) {
		return "$parts[1]-$parts[2]-$parts[3]";
	}

	$is_spelled = preg_match( '/^(?:\d\d?(?:st|nd|rd|th)? [a-z]{3,9}|[a-z]{3,9} \d\d?(?:st|nd|rd|th)?),? \d{4}$/i', $text );
	$date       = date_parse( str_replace( ',', '', $text ) );

	return $is_spelled && ! $date['errors'] && ! $date['warnings'] ? sprintf( '%04d-%02d-%02d', $date['year'], $date['month'], $date['day'] ) : false;
}

/**
 * Splits a list of genres.
 *
 * @return list<string>
 */
function split_genres( string $text ): array {
	$names = array_map( 'trim', explode( ',', strtr( $text, ';/|>', ',,,,' ) ) );

	return array_values( array_filter( $names, fn( string $name ) => preg_match( '/^\pL.{0,39}$/u', $name ) && ! preg_match( NO_VALUE, $name ) && ! preg_match( NO_VALUE, $text ) ) );
}

/**
 * Splits "Barsetshire #2", "Barsetshire, Book 2" or "Book 2 of Barsetshire".
 *
 * @return array{series: string, series_position: string}|null Null if it has no number.
 */
function split_series( string $text ): ?array {
	$word   = '(?:book|bk\.?|vol\.?|volume|band|tome|libro|livro|deel)';
	$number = '(?<number>\d{1,3}(?:\.\d+)?(?: ?[-–] ?\d{1,3}(?:\.\d+)?)?)(?!\w)';

	$found = preg_match( "/^(?:$word ?#?|#) ?$number (?:of|in) (?<name>\D.*)$/iu", $text, $parts )
		|| preg_match( "/^(?<name>[^#]+?)[,;:]?(?: [-–—])?(?: \(?$word ?#?| ?\(?#) ?$number/iu", $text, $parts );

	return $found && ! preg_match( "/^$word$/iu", $parts['name'] ) ? array(
		'series'          => $parts['name'],
		'series_position' => $parts['number'],
	) : null;
}

/**
 * Takes a series in brackets out of some text. Brackets with no number, such as "(Penguin Classics)", stay.
 *
 * @return array{string, array<string, string>} The rest of the text, and the series' fields.
 */
function extract_series( string $text ): array {
	preg_match_all( '/(?<=.) ?(?|\(((?:[^()]|\([^()]*\))++)\)|\[([^\[\]]++)\])/u', $text, $pairs, PREG_SET_ORDER );

	foreach ( array_reverse( $pairs ) as list( $brackets, $inside ) ) {
		$series = split_series( $inside );
		if ( $series ) {
			return array( trim( str_replace( $brackets, '', $text ) ), $series );
		}
	}

	return array( $text, array() );
}

/**
 * The field that a label names, or GENRES.
 */
function field_for_label( string $label ): ?string {
	static $pattern = null;

	$pattern ??= '/^(?:' . implode( '|', array_map( fn( string $name ) => '(?:' . LABELS[ $name ] . ")(*MARK:$name)", array_keys( LABELS ) ) ) . ')$/u';

	return preg_match( $pattern, trim( fold( $label ) ), $parts ) ? $parts['MARK'] : null;
}
