/**
 * Reads Flyleaf's own export, which export/columns.php writes.
 */
import { __, sprintf } from '@wordpress/i18n';

import type { BookField, FieldType } from '../../../book/model/field';
import { parseValue } from '../../../book/model/parse';
import { bookKey } from '../../send/keys';
import type { DateOrder, ImportRow, Reference } from '../../types';
import { splitReads } from '../cells/dates';
import { htmlText } from '../cells/html-text';
import {
	normalizeInteger,
	normalizeRating,
	normalizeYear,
	unquoteCell,
} from '../cells/numbers';
import { isAbandonedShelf } from '../cells/status';
import {
	placeholderTitle,
	validBook,
	validDate,
	validIsbn,
} from '../cells/validate';
import { shelfKey } from '../cells/words';
import { columnKey, type TableRow } from '../csv/row';
import type { Warn } from '../errors';

// The cells that hold dates, which a spreadsheet may have rewritten.
export function flyleafDates( row: TableRow, fields: BookField[] ) {
	return fields
		.filter( ( { type } ) => type === 'date' || type === 'dates' )
		.map( ( { name } ) => `book_${ name }` )
		.concat( 'post_date' )
		.map( ( name ) => ( { line: row.line, text: row.cell( name ) } ) );
}

export function readFlyleafRow(
	row: TableRow,
	fields: BookField[],
	order: DateOrder
): ImportRow {
	const warnings: string[] = [];
	const warn: Warn = ( message ) => warnings.push( message );
	// Removes the apostrophe that the export adds to stop a spreadsheet running a formula.
	const cell = ( name: string ) =>
		row.cell( name ).replace( /^'(?='*[=+\-@\t\r])/, '' );
	const lines = ( name: string ) =>
		cell( name )
			.split( /[\r\n]+/ )
			.filter( Boolean );

	const isYes = ( name: string ) =>
		/^(yes|true|1)$/i.test( cell( name ).trim() );

	function list( name: string ) {
		const items = parseJson( cell( name ).trim() || '[]' );
		if ( ! Array.isArray( items ) ) {
			warn(
				sprintf(
					/* translators: %s: A column's name. */
					__(
						'The “%s” cell is damaged, and was left out.',
						'flyleaf'
					),
					name
				)
			);
		}
		return Array.isArray( items ) ? items : [];
	}

	const tags = lines( 'shelves' );
	// Version 1.0 had no status, and kept the shelf of an abandoned book.
	const wasAbandoned =
		tags.some( isAbandonedShelf ) &&
		! row.header.map( columnKey ).includes( 'bookstatus' );

	const book = validBook(
		// An image is exported as its URL, since its ID means nothing on another site.
		fields.map( ( field ) =>
			field.type === 'image' ? { ...field, type: 'url' } : field
		),
		( { name } ) =>
			name === 'status' && wasAbandoned
				? 'did-not-finish'
				: cell( `book_${ name }` ),
		warn,
		( text, { type, label } ) =>
			normalizeValue( type, text, label, order, warn )
	);

	const title =
		book.title ??
		( htmlText( cell( 'post_title' ) ) || placeholderTitle( row.line ) );

	return {
		line: row.line,
		sourceId: cell( 'flyleaf_id' ).trim() || null,
		book: { ...book, title: String( title ) },
		selected: true,
		skipReason: null,
		date: readDateTime( cell( 'post_date' ).trim(), order, warn ),
		genres: [],
		tags,
		content: cell( 'post_content' ),
		post: {
			title: cell( 'post_title' ),
			slug: cell( 'post_name' ),
			status: cell( 'post_status' ).trim().toLowerCase() || 'publish',
			excerpt: cell( 'post_excerpt' ),
			genres: lines( 'genres' ).map( ( path ) => path.split( ' > ' ) ),
			password: cell( 'post_password' ),
			isSticky: isYes( 'sticky' ),
			allowsComments: cell( 'comment_status' ).trim() !== 'closed',
			image: cell( 'featured_image' ).trim(),
			hasBanner: isYes( 'featured_image_is_banner' ),
			isHandWritten: isYes( 'hand_written' ),
			hasUndatedRead: isYes( 'undated_read' ),
			hasBookTitle: book.title !== undefined,
			footnotes: list( 'footnotes' ),
			references: list( 'references' ),
		},
		warnings,
	};
}

// Undoes what saving in a spreadsheet does to a value.
function normalizeValue(
	type: FieldType,
	text: string,
	label: string,
	order: DateOrder,
	warn: Warn
): string | null {
	switch ( type ) {
		case 'integer':
		case 'pages':
		case 'duration':
			return normalizeInteger( text.trim() );
		case 'year':
			return normalizeYear( text.trim() );
		case 'rating':
			return normalizeRating( text.trim() );
		case 'position':
			return text.replace( ',', '.' );
		case 'isbn':
			return validIsbn( [ unquoteCell( text ) ], warn );
		case 'date':
			return parseValue( type, text ).valid
				? text
				: validDate( text.trim(), order, label, warn );
		case 'dates':
			return splitReads( text )
				.map( ( read ) => validDate( read.text, order, label, warn ) )
				.join();
		case 'status':
			return shelfKey( text );
		default:
			return text;
	}
}

function readDateTime( text: string, order: DateOrder, warn: Warn ) {
	const [ , day = text, hours, minutes, seconds = '00', half = '' ] =
		/^(.+?)[ T]([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))? ?([ap]m)?$/i.exec(
			text
		) ?? [];
	const label = __( 'Date', 'flyleaf' );
	const date = normalizeValue( 'date', day, label, order, warn );
	if ( ! date || ! hours ) {
		return date || null;
	}

	const hour = half
		? ( Number( hours ) % 12 ) + ( /p/i.test( half ) ? 12 : 0 )
		: Number( hours );
	return `${ date } ${ String( hour ).padStart( 2, '0' ) }:${ minutes }:${ seconds }`;
}

const BOOK_BLOCK = /<!--\s+wp:flyleaf\/book\s+(\{.*?\})\s+\/?-->/gs;

/**
 * Versions 1.0 and 1.1 exported no references, but a Book block has a copy of its review's title and author. That
 * names a row, unless several have them.
 *
 * @param rows All of such a file's rows.
 */
export function withBookReferences( rows: ImportRow[] ): ImportRow[] {
	const byName = new Map< string, ImportRow | null >();
	for ( const row of rows ) {
		const name = bookKey( row.book.title, String( row.book.author ?? '' ) );
		byName.set( name, byName.has( name ) ? null : row );
	}

	function toReference( [ , json ]: RegExpMatchArray ): Reference[] {
		const { postId: id, book: copy } = Object( parseJson( json ) );
		const text = ( name: string ) =>
			htmlText( String( copy?.[ name ] ?? '' ) );
		const row = byName.get( bookKey( text( 'title' ), text( 'author' ) ) );
		if ( ! row || ! Number.isSafeInteger( id ) ) {
			return [];
		}
		return [
			{ kind: 'post', id, sourceId: row.sourceId ?? '', book: row.book },
		];
	}

	return rows.map( ( row ) => {
		const references = [ ...row.content.matchAll( BOOK_BLOCK ) ].flatMap(
			toReference
		);
		return row.post ? { ...row, post: { ...row.post, references } } : row;
	} );
}

// Null if it is not JSON.
function parseJson( text: string ): unknown {
	try {
		return JSON.parse( text );
	} catch {
		return null;
	}
}
