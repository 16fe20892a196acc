import { __, sprintf } from '@wordpress/i18n';

import type { Book } from '../../../book/model/book';
import type { BookField } from '../../../book/model/field';
import { parseValue } from '../../../book/model/parse';
import { reviewToBlocks } from '../content';
import type { DateOrder, ImportRow } from '../types';
import type { Entry } from './entry';
import { readAuthors, readTags, shelfKey, tidy } from './lists';
import { plainPages, plainRating, plainYear } from './numbers';
import { splitSeries } from './series';
import { dateValue, idValue, isbnValue, leftOut, spoilerValue } from './values';
import type { Warn } from './values';

// Understands one row from Goodreads or StoryGraph.
export function toImportRow(
	entry: Entry,
	fields: BookField[],
	order: DateOrder
): ImportRow {
	const warnings = [ ...entry.warnings ];
	const warn: Warn = ( message ) => warnings.push( message );

	const id = idValue( entry.id, warn );
	const { title, series, position } = splitSeries(
		tidy( entry.title ) || standInTitle( entry.line, warn )
	);
	const finished = dateValue(
		entry.finished,
		order,
		__( 'Date finished', 'flyleaf' ),
		warn
	);
	const added = dateValue(
		entry.added,
		order,
		__( 'Date added', 'flyleaf' ),
		warn
	);
	const rating = plainRating( entry.rating );

	const book = validValues(
		{
			author: readAuthors( entry.authors ),
			rating,
			length: plainPages( entry.pages ),
			isbn: isbnValue( entry.isbns, warn ),
			series,
			series_position: position,
			publisher: tidy( entry.publisher ),
			format: tidy( entry.format ),
			year: plainYear( entry.year ),
			finished,
			goodreads_url: id && `https://www.goodreads.com/book/show/${ id }`,
		},
		fields,
		warn
	);
	const content = reviewToBlocks( entry.review, {
		isSpoiler: spoilerValue( entry.spoiler, warn ),
	} );

	const isRead = entry.status
		? shelfKey( entry.status ) === 'read'
		: finished !== null;
	// A rating that is out of range still shows that the book was rated.
	const selected = isRead || parseFloat( rating ) > 0 || content !== '';

	return {
		line: entry.line,
		sourceId: id,
		book: { title, ...book },
		selected,
		skipReason: selected
			? null
			: __( 'Not read, rated or reviewed', 'flyleaf' ),
		date: finished ?? added,
		tags: readTags( entry.shelves, entry.status ),
		content,
		post: null,
		warnings,
	};
}

// The number keeps two such rows from passing for the same book.
function standInTitle( line: number, warn: Warn ): string {
	warn( __( 'The book has no title.', 'flyleaf' ) );
	/* translators: %d: A row's number. */
	return sprintf( __( 'Untitled (row %d)', 'flyleaf' ), line );
}

function validValues(
	texts: Record< string, string | null | undefined >,
	fields: BookField[],
	warn: Warn
): Book {
	const book: Book = {};
	for ( const { name, type, label } of fields ) {
		const text = Object.hasOwn( texts, name )
			? ( texts[ name ] ?? '' )
			: '';
		const parsed = parseValue( type, text );
		if ( ! parsed.valid ) {
			warn( leftOut( label, text ) );
		} else if ( parsed.value !== null ) {
			book[ name ] = parsed.value;
		}
	}
	return book;
}
