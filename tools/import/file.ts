import { readFileSync, statSync } from 'node:fs';
import type { BookField } from '../../src/book/model/field';
import {
	checkFileSize,
	DateOrderNeeded,
	readExport,
} from '../../src/import/read';
import type { DateOrder, ImportFile } from '../../src/import/types';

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

export function readFile(
	bytes: Uint8Array,
	fields: BookField[],
	dateOrder?: DateOrder
): ImportFile {
	try {
		return readExport( bytes, { fields, dateOrder } );
	} catch ( error ) {
		throw error instanceof DateOrderNeeded
			? new Error(
					`${ error.message }\nAdd --date-order dmy (day first) or --date-order mdy (month first).`
				)
			: error;
	}
}
