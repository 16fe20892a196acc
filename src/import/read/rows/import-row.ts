import { __ } from '@wordpress/i18n';

import { hasPageCount } from '../../../book/model/audiobooks';
import type { BookField } from '../../../book/model/field';
import { MAX_RATING } from '../../../book/model/parse';
import { reviewToBlocks } from '../../content';
import type { BookName, DateOrder, ImportRow } from '../../types';
import { readContentWarnings } from '../cells/html-text';
import {
	normalizePages,
	normalizeRating,
	normalizeYear,
} from '../cells/numbers';
import { readPeople } from '../cells/people';
import { toStars } from '../cells/ratings';
import { normalizePosition, readSeries, splitSeries } from '../cells/series';
import { readStatus } from '../cells/status';
import {
	isSpoilerCell,
	placeholderTitle,
	validBook,
	validDate,
	validId,
	validIsbn,
} from '../cells/validate';
import { normalizeText, readTags, uniqueNames } from '../cells/words';
import type { Mapping } from '../columns/mapping';
import type { Warn } from '../errors';
import type { Format } from '../formats/format';
import type { Entry } from './entry';
import { readDatesFinished, selectRow } from './reading';

interface Context {
	fields: BookField[];
	format: Format;
	mapping: Mapping;
	order: DateOrder;
	ratingScale: number;
}

// Converts one entry of another app to an import row.
export function readEntry( entry: Entry, context: Context ): ImportRow {
	const { fields, format, order } = context;
	const { first, all, names } = entry;
	const warnings = [ ...entry.warnings ];
	const warn: Warn = ( message ) => warnings.push( message );

	const id = validId( first( 'id' ), warn );
	const { title, series, position } = readTitle( entry, warn );
	const shelved = readStatus( first( 'status' ), names( 'shelves' ) );
	const { finished, earlier } = readDatesFinished(
		entry,
		shelved,
		order,
		warn
	);
	const added = validDate(
		entry.added,
		order,
		__( 'Date added', 'flyleaf' ),
		warn
	);
	const rating = readRating( first( 'rating' ), context );
	const content = reviewToBlocks( all( 'review' ).join( '\n\n' ), {
		isSpoiler: isSpoilerCell( first( 'spoiler' ), warn ),
		isMarkdown: format.isMarkdown,
	} );
	const { status, skipReason } = selectRow( entry, context, {
		shelved,
		isFinished: finished !== null,
		// A rating that is out of range still shows that the book was rated.
		hasOpinion: parseFloat( rating ) > 0 || content !== '',
	} );

	const values: Record< string, string | null | undefined > = {
		...readDetails( entry ),
		rating,
		isbn: validIsbn( all( 'isbn' ), warn ),
		series,
		series_position: position,
		finished,
		status,
		earlier_reads: earlier.join(),
	};
	const book = validBook(
		fields,
		( { name } ) =>
			( Object.hasOwn( values, name ) && values[ name ] ) || '',
		warn
	);
	if ( ! hasPageCount( book ) ) {
		delete book.length;
	}
	const former = formerName( entry );
	const isRenamed =
		former.title !== title || former.author !== ( book.author ?? '' );

	return {
		line: entry.line,
		sourceId: id,
		book: { title, ...book },
		...( isRenamed && former.title && { formerName: former } ),
		selected: skipReason === null,
		skipReason,
		...( entry.isPrivate && { isPrivate: true } ),
		date: finished ?? added,
		genres: uniqueNames( names( 'genres' ) ).map( ( path ) =>
			path.split( ' > ' )
		),
		tags: readTags( names( 'shelves' ), first( 'status' ) ),
		content,
		post: null,
		warnings,
	};
}

// An app's own rating is not rounded: one that is off the scale shows that the file was damaged.
function readRating( cell: string, { mapping, ratingScale }: Context ): string {
	const isOwn = mapping.some(
		( { role, isGuess } ) => role === 'rating' && ! isGuess
	);
	return isOwn && ratingScale === MAX_RATING
		? normalizeRating( cell )
		: toStars( cell, ratingScale );
}

// The fields that depend on nothing else in the row.
function readDetails( { authors, first, all }: Entry ) {
	const people = readPeople( authors, all( 'contributors' ).join( ', ' ) );

	return {
		...people,
		narrator: normalizeText( first( 'narrator' ) ) || people.narrator,
		length: normalizePages( first( 'length' ) ),
		year: normalizeYear( first( 'year' ) ),
		publisher: normalizeText( first( 'publisher' ) ),
		format: normalizeText( first( 'format' ) ).replace(
			/^Unknown Binding$/i,
			''
		),
		duration: first( 'duration' ),
		source: normalizeText( first( 'source' ) ),
		content_warnings: readContentWarnings( all( 'content_warnings' ) ),
		cover_url: first( 'cover_url' ),
		goodreads_url: first( 'goodreads_url' ),
		buy_url: first( 'buy_url' ),
	};
}

// A book's title and series. A column of series comes before one in the title's brackets.
function readTitle( { first, line }: Entry, warn: Warn ) {
	const written = normalizeText( first( 'title' ) );
	if ( ! written ) {
		warn( __( 'The book has no title.', 'flyleaf' ) );
	}
	const inTitle = splitSeries( written || placeholderTitle( line ) );
	const inColumn = readSeries( normalizeText( first( 'series' ) ) );
	const subtitle = normalizeText( first( 'subtitle' ) );
	const series = inColumn.series || inTitle.series;
	const position =
		first( 'series_position' ) ||
		inColumn.position ||
		( series === inTitle.series ? inTitle.position : '' );

	return {
		title:
			subtitle && ! inTitle.title.endsWith( subtitle )
				? `${ inTitle.title }: ${ subtitle }`
				: inTitle.title,
		series,
		// Calibre numbers every book, even one that is in no series.
		position: series && position && normalizePosition( position ),
	};
}

// The name that Flyleaf 1.0 stored: the cells as written, but for a series with a "#" in the last brackets.
function formerName( { first, writtenAuthors }: Entry ): BookName {
	const written = normalizeText( first( 'title' ) );
	const { title, position = '' } = /#[^()]*\)$/.test( written )
		? splitSeries( written )
		: { title: written };

	return { title, author: readPeople( writtenAuthors, '' ).author, position };
}
