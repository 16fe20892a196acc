<?php
/**
 * The words that bloggers and plugins use for each field.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Values;

use function Flyleaf\Shared\Text\fold;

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
 * The field that a label names, or GENRES.
 */
function field_for_label( string $label ): ?string {
	static $pattern = null;

	$pattern ??= '/^(?:' . implode( '|', array_map( fn( string $name ) => '(?:' . LABELS[ $name ] . ")(*MARK:$name)", array_keys( LABELS ) ) ) . ')$/u';

	return preg_match( $pattern, trim( fold( $label ) ), $parts ) ? $parts['MARK'] : null;
}
