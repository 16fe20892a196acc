/**
 * Reads an export file. Runs in the browser and in Node.
 */
import { __, sprintf } from '@wordpress/i18n';

import type { BookField } from '../../book/model/field';
import type { DateOrder, ImportFile, ImportRow } from '../types';
import { detectDateOrder } from './cells/dates';
import { columnOf, roleOf, type Mapping } from './columns/mapping';
import { bookRows, ratingScaleOf, type Sheet } from './columns/sheet';
import { columnKey, unreadColumns, type TableRow } from './csv/row';
import { EncodingNeeded, TitleColumnNeeded, type Warn } from './errors';
import { FLYLEAF } from './formats';
import { openSheet } from './open';
import { toEntry } from './rows/entry';
import {
	flyleafDates,
	readFlyleafRow,
	withBookReferences,
} from './rows/flyleaf';
import { readEntry } from './rows/import-row';

export {
	DateOrderNeeded,
	EncodingNeeded,
	ImportError,
	TitleColumnNeeded,
} from './errors';
export { checkFileSize, MAX_BYTES } from './csv/decode';
export { openSheet };

/** The owner's answers. Without one, the file's own evidence or a guess applies. */
export interface Choices {
	mapping?: Mapping;
	ratingScale?: number;
	dateOrder?: DateOrder;
}

type Options = Choices & { fields: BookField[] };

/** What UTF-8 looks like as Windows-1252: "Ã©" for "é", "â€™" for an apostrophe. */
const MOJIBAKE =
	/(?:[ÃÌ]|â€)[^\0-\x7f]|[ÂÄÅÐÑ][\x80-\xbf]|[ã-ç][^\0-\x7fÀ-ÿ][\x80-\xbf]/;

// Throws TitleColumnNeeded, DateOrderNeeded or EncodingNeeded if the owner must answer a question first.
export function readSheet( sheet: Sheet, options: Options ): ImportFile {
	const warnings: string[] = [];
	const warn = ( message: string ) => warnings.push( message );
	const read = sheet.format === FLYLEAF ? readPosts : readBooks;
	const { rows, unread } = read( sheet, options, warn );

	if ( sheet.format.mayBePrivate ) {
		warn(
			sprintf(
				/* translators: %s: An app, such as BookWyrm. */
				__(
					'%s’s export does not say which entries were private. Check them before you publish.',
					'flyleaf'
				),
				sheet.format.name
			)
		);
	}
	checkLetters( rows, sheet, warn );
	const ignoredColumns = sheet.columns
		.filter( ( { index } ) => unread( index ) )
		.map( ( { name } ) => name );

	return { source: sheet.format.source, rows, warnings, ignoredColumns };
}

// Looks only at what is imported, so that a warning never quotes a private note.
function checkLetters( rows: ImportRow[], sheet: Sheet, warn: Warn ): void {
	const texts = rows.map( ( row ) => JSON.stringify( row ) );
	if ( texts.some( ( text ) => text.includes( '\ufffd' ) ) ) {
		warn(
			__(
				'Some characters in the file are damaged. They appear as �.',
				'flyleaf'
			)
		);
	}

	const [ garbled ] = texts.flatMap(
		( text ) => text.match( MOJIBAKE ) ?? []
	);
	if ( garbled && sheet.encoding.isGuess ) {
		throw new EncodingNeeded( garbled );
	}
	if ( garbled ) {
		warn(
			sprintf(
				/* translators: %s: Garbled letters, such as Ã©. */
				__(
					'Some letters look garbled, such as “%s”. If a spreadsheet saved this file, import the original export instead. Otherwise choose the encoding UTF-8.',
					'flyleaf'
				),
				garbled
			)
		);
	}
}

function readPosts( sheet: Sheet, { fields, dateOrder }: Options, warn: Warn ) {
	const table = bookRows( sheet.rows, sheet.mapping, warn );
	const dates = table.flatMap( ( row ) => flyleafDates( row, fields ) );
	const order = detectDateOrder( dates, dateOrder, warn );
	const read = ( row: TableRow ) => readFlyleafRow( row, fields, order );
	const { header } = sheet.rows[ 0 ];
	const unread = unreadColumns( header, read );
	const rows = table.map( read );
	const hasReferences = header.map( columnKey ).includes( 'references' );

	return {
		rows: hasReferences ? rows : withBookReferences( rows ),
		unread: ( index: number ) => unread.includes( index ),
	};
}

function readBooks( sheet: Sheet, options: Options, warn: Warn ) {
	const mapping = withoutPrivate( sheet, options.mapping ?? sheet.mapping );
	if ( columnOf( mapping, 'title' ) < 0 ) {
		throw new TitleColumnNeeded();
	}

	const entries = bookRows( sheet.rows, mapping, warn ).map( ( row ) =>
		toEntry( row, sheet.format, mapping )
	);
	const dates = entries.flatMap( ( { line, finished, added, reads } ) => [
		{ line, text: finished },
		{ line, text: added },
		...reads.map( ( read ) => ( { line, text: read.text } ) ),
	] );
	const context = {
		fields: options.fields,
		format: sheet.format,
		mapping,
		order: detectDateOrder( dates, options.dateOrder, warn ),
		ratingScale: options.ratingScale ?? ratingScaleOf( sheet, mapping ),
	};

	return {
		rows: entries.map( ( entry ) => readEntry( entry, context ) ),
		unread: ( index: number ) => ! roleOf( mapping, index ),
	};
}

// No choice can import a column of private notes.
function withoutPrivate( { columns }: Sheet, mapping: Mapping ): Mapping {
	return mapping.filter( ( { indexes } ) =>
		columns.every(
			( { index, isPrivate } ) =>
				! isPrivate || ! indexes.includes( index )
		)
	);
}
