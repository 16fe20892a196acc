import { __ } from '@wordpress/i18n';

import type { BookField } from '../../../book/model/field';
import { reviewToBlocks } from '../../content';
import type { DateOrder, ImportRow } from '../../types';
import { normalizeText, readAuthors, readTags, shelfKey } from '../cells/lists';
import {
	normalizePages,
	normalizeRating,
	normalizeYear,
} from '../cells/numbers';
import { splitSeries } from '../cells/series';
import {
	isSpoilerCell,
	placeholderTitle,
	validBook,
	validDate,
	validId,
	validIsbn,
} from '../cells/validate';
import type { Warn } from '../errors';
import type { Entry } from './entry';

// Converts one Goodreads or StoryGraph entry to an import row.
export function readEntry(
	entry: Entry,
	fields: BookField[],
	order: DateOrder
): ImportRow {
	const warnings = [ ...entry.warnings ];
	const warn: Warn = ( message ) => warnings.push( message );

	const id = validId( entry.id, warn );
	const fullTitle = normalizeText( entry.title );
	if ( ! fullTitle ) {
		warn( __( 'The book has no title.', 'flyleaf' ) );
	}
	const { title, series, position } = splitSeries(
		fullTitle || placeholderTitle( entry.line )
	);
	const date = ( cell: string, label: string ) =>
		validDate( cell, order, label, warn );
	const finished = date( entry.finished, __( 'Date finished', 'flyleaf' ) );
	const added = date( entry.added, __( 'Date added', 'flyleaf' ) );
	const rating = normalizeRating( entry.rating );

	const values: Record< string, string | null | undefined > = {
		author: readAuthors( entry.authors ),
		rating,
		length: normalizePages( entry.pages ),
		isbn: validIsbn( entry.isbns, warn ),
		series,
		series_position: position,
		publisher: normalizeText( entry.publisher ),
		format: normalizeText( entry.format ),
		year: normalizeYear( entry.year ),
		finished,
		goodreads_url: id && `https://www.goodreads.com/book/show/${ id }`,
	};
	const book = validBook(
		fields,
		( { name } ) =>
			( Object.hasOwn( values, name ) && values[ name ] ) || '',
		warn
	);
	const content = reviewToBlocks( entry.review, {
		isSpoiler: isSpoilerCell( entry.spoiler, warn ),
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
