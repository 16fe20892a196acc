import { __ } from '@wordpress/i18n';

import { hasPageCount } from '../../../book/model/audiobooks';
import type { BookField } from '../../../book/model/field';
import { isUnread, READ } from '../../../book/model/status';
import { reviewToBlocks } from '../../content';
import type { DateOrder, ImportRow } from '../../types';
import { readContentWarnings } from '../cells/content-warnings';
import { normalizeText, readTags } from '../cells/lists';
import {
	normalizePages,
	normalizeRating,
	normalizeYear,
} from '../cells/numbers';
import { readPeople } from '../cells/people';
import { splitSeries } from '../cells/series';
import { readStatus } from '../cells/status';
import {
	isSpoilerCell,
	placeholderTitle,
	validBook,
	validDate,
	validId,
	validIsbn,
} from '../cells/validate';
import type { Warn } from '../errors';
import { readDatesFinished } from './dates-finished';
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
	const shelved = readStatus( entry.status, entry.shelves );
	const { finished, earlier } = readDatesFinished(
		entry,
		isUnread( shelved ),
		order,
		warn
	);
	const added = validDate(
		entry.added,
		order,
		__( 'Date added', 'flyleaf' ),
		warn
	);
	const rating = normalizeRating( entry.rating );
	const content = reviewToBlocks( entry.review, {
		isSpoiler: isSpoilerCell( entry.spoiler, warn ),
	} );

	// A rating that is out of range still shows that the book was rated.
	const hasOpinion = parseFloat( rating ) > 0 || content !== '';
	// A shelf of the owner's own, such as "wishlist", holds unread books unless the row shows otherwise.
	const status =
		shelved ??
		( entry.status && ! hasOpinion && ! finished ? 'to-read' : READ );
	const isRead =
		entry.status || shelved ? shelved === READ : finished !== null;
	const selected = isRead || hasOpinion || status === 'reading';

	const values: Record< string, string | null | undefined > = {
		...readPeople( entry.authors, entry.contributors ),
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
		status,
		earlier_reads: earlier.join(),
		content_warnings: readContentWarnings(
			entry.contentWarnings,
			entry.contentWarningText
		),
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
