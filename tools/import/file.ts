import { readFileSync, statSync } from 'node:fs';
import type { BookField } from '../../src/book/model/field';
import {
	checkFileSize,
	DateOrderNeeded,
	EncodingNeeded,
	openSheet,
	readSheet,
	TitleColumnNeeded,
} from '../../src/import/read';
import {
	assignRole,
	type Mapping,
} from '../../src/import/read/columns/mapping';
import { ratingScaleOf, type Sheet } from '../../src/import/read/columns/sheet';
import { columnKey } from '../../src/import/read/csv/row';
import { FLYLEAF } from '../../src/import/read/formats';
import type { Role } from '../../src/import/read/formats/format';
import { skipReasonOf } from '../../src/import/selection';
import type { ImportFile } from '../../src/import/types';
import type { Options } from './options';

export interface OpenFile {
	sheet: Sheet;
	mapping: Mapping;
	ratingScale: number;
}

export function loadFile( path: string ): Uint8Array {
	const stats = statSync( path, { throwIfNoEntry: false } );
	if ( ! stats ) {
		throw new Error( `There is no file ${ path }.` );
	}
	if ( stats.isDirectory() ) {
		throw new Error(
			`${ path } is a folder. Give the CSV file inside it.`
		);
	}
	checkFileSize( stats.size );
	return readFileSync( path );
}

// Splits a file into cells, and applies the options that say how to read it.
export function openFile( bytes: Uint8Array, options: Options ): OpenFile {
	const sheet = openSheet( bytes, options.encoding );
	const mapping = options.columns.reduce(
		( sofar, { name, role } ) =>
			assignRole(
				sofar,
				findColumn( sheet, name, role ),
				role,
				sheet.mapping
			),
		sheet.mapping
	);
	if (
		sheet.format === FLYLEAF &&
		( options.columns.length || options.ratingScale )
	) {
		throw new Error(
			"--column and --rating-scale do not apply to Flyleaf's own export."
		);
	}
	const ratingScale = options.ratingScale ?? ratingScaleOf( sheet, mapping );

	return { sheet, mapping, ratingScale };
}

function findColumn( { columns }: Sheet, name: string, role: Role | null ) {
	const column =
		columns.find( ( each ) => each.name === name ) ??
		columns.find(
			( each ) => columnKey( each.name ) === columnKey( name )
		) ??
		columns.find( ( { index } ) => String( index + 1 ) === name );
	if ( ! column ) {
		throw new Error(
			`The file has no column "${ name }". Give its heading, or its number from the left.`
		);
	}
	if ( column.isPrivate && role ) {
		throw new Error(
			`"${ name }" holds private notes, which are never imported.`
		);
	}
	return column.index;
}

export function readFile(
	{ sheet, ...choices }: OpenFile,
	fields: BookField[],
	{ dateOrder, isTextOnly }: Options
): ImportFile {
	try {
		const file = readSheet( sheet, { fields, dateOrder, ...choices } );
		const rows = file.rows.map( ( row ) => {
			const skipReason = skipReasonOf( row, isTextOnly );
			return { ...row, skipReason, selected: ! skipReason };
		} );
		return { ...file, rows };
	} catch ( error ) {
		throw withAdvice( error );
	}
}

function withAdvice( error: unknown ): unknown {
	if ( error instanceof DateOrderNeeded ) {
		return new Error(
			`${ error.message }\nAdd --date-order dmy (day first) or --date-order mdy (month first).`
		);
	}
	if ( error instanceof EncodingNeeded ) {
		return new Error( `${ error.message }\nAdd --encoding utf-8.` );
	}
	return error instanceof TitleColumnNeeded
		? new Error(
				`${ error.message }\nAdd --column "ITS HEADING=title", and --encoding if letters look wrong.`
			)
		: error;
}
