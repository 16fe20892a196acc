/**
 * Turns a file's bytes into text, or says why it is not an export.
 */
import { __, sprintf } from '@wordpress/i18n';
import { detect } from 'chardet';

import { ImportError } from '../errors';
import { decode, NON_ASCII } from './encodings';

export const MAX_BYTES = 50 * 1024 * 1024;

export interface Encoding {
	/** As TextDecoder knows it. */
	name: string;
	/** True if it may be wrong, so the owner should check it. */
	isGuess: boolean;
}

export function decodeFile(
	bytes: Uint8Array,
	chosenEncoding?: string
): { text: string; encoding: Encoding } {
	checkFileSize( bytes.length );
	checkFileType( bytes );

	// chardet is slow, and can miss a short UTF-8 file. A NUL may mean UTF-16.
	const isUtf8 = ! /[\0\ufffd]/.test( decode( bytes, 'utf-8' ) );
	const guess = () => ( isUtf8 ? null : detect( bytes ) );
	const name = decoderName( chosenEncoding ?? guess() ?? 'utf-8' );
	const text = decode( bytes, name );
	// Unicode can be recognised for certain, and ASCII is the same in all the others.
	const isGuess =
		! chosenEncoding &&
		! name.startsWith( 'utf-' ) &&
		NON_ASCII.test( text );

	return { text, encoding: { name, isGuess } };
}

function decoderName( encoding: string ): string {
	try {
		return new TextDecoder( encoding ).encoding;
	} catch {
		throw new ImportError(
			sprintf(
				/* translators: %s: An encoding, such as UTF-32LE. */
				__( 'The file is encoded as %s. Save it as UTF-8.', 'flyleaf' ),
				encoding
			)
		);
	}
}

// Exported so that callers can reject a huge file before loading it into memory.
export function checkFileSize( size: number ): void {
	if ( size > MAX_BYTES ) {
		throw new ImportError(
			__(
				'The file is over 50 MB. Split it into smaller files, each with the header row.',
				'flyleaf'
			)
		);
	}
}

function checkFileType( bytes: Uint8Array ): void {
	const start = String.fromCharCode( ...bytes.subarray( 0, 8 ) );
	const problems = {
		'PK\x03\x04': __(
			'This is a spreadsheet (.xlsx, .ods or .numbers) or a ZIP archive, not a CSV file. Open it and save it as CSV.',
			'flyleaf'
		),
		'\xd0\xcf\x11\xe0': __(
			'This is an Excel workbook (.xls), not a CSV file. Open it and save it as CSV.',
			'flyleaf'
		),
		'%PDF-': __(
			'This is a PDF, not a CSV file. Export your library as CSV.',
			'flyleaf'
		),
		'\x1f\x8b': __(
			'This is a compressed file (.gz). Unpack it, and import the CSV file inside.',
			'flyleaf'
		),
	};

	for ( const [ signature, problem ] of Object.entries( problems ) ) {
		if ( start.startsWith( signature ) ) {
			throw new ImportError( problem );
		}
	}
}
