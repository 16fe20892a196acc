import { __ } from '@wordpress/i18n';

import { bookFields } from '../../book/editor/fields';
import type { Choices } from '../read';
import type { Sheet } from '../read/columns/sheet';
import type { ImportFile } from '../types';

/** The chosen file, and the owner's answers about it so far. */
export interface OpenFile {
	name: string;
	bytes: Uint8Array;
	sheet: Sheet;
	choices: Choices;
}

/** A step that asks about the file, and gives it back with the answer. */
export interface QuestionProps {
	file: OpenFile;
	onChoose: ( file: OpenFile | Promise< OpenFile > ) => void;
	onBack: () => void;
}

// The CSV, HTML and Markdown parsers are large, so they load on demand.
async function loadReader() {
	const reader = await import( '../read' ).catch( () => {
		throw new Error(
			__(
				'The importer could not be loaded. Check your connection, and choose the file again.',
				'flyleaf'
			)
		);
	} );
	// Parsing blocks the main thread, so let the progress bar paint first.
	await new Promise( ( resolve ) => setTimeout( resolve, 50 ) );
	return reader;
}

export async function openFile( file: File ): Promise< OpenFile > {
	const { checkFileSize, openSheet } = await loadReader();
	checkFileSize( file.size );
	const buffer = await file.arrayBuffer().catch( () => {
		throw new Error(
			__( 'This file could not be opened. Choose it again.', 'flyleaf' )
		);
	} );
	const bytes = new Uint8Array( buffer );
	return { name: file.name, bytes, sheet: openSheet( bytes ), choices: {} };
}

// The headings change with the encoding, so the columns are guessed again.
export async function reopenFile(
	file: OpenFile,
	encoding: string
): Promise< OpenFile > {
	const { openSheet } = await loadReader();
	return { ...file, sheet: openSheet( file.bytes, encoding ), choices: {} };
}

export async function readFile( file: OpenFile ): Promise< ImportFile > {
	const { readSheet } = await loadReader();
	return readSheet( file.sheet, { fields: bookFields, ...file.choices } );
}
