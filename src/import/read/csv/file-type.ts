import { __ } from '@wordpress/i18n';

import { ImportError } from '../errors';

export const MAX_BYTES = 50 * 1024 * 1024;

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

// Throws if the size or the first bytes show that a file is not an export.
export function checkFileType( bytes: Uint8Array ): void {
	checkFileSize( bytes.length );
	const problem = explainUnsupportedType( bytes );
	if ( problem ) {
		throw new ImportError( problem );
	}
}

function explainUnsupportedType( bytes: Uint8Array ): string | null {
	const start = String.fromCharCode( ...bytes.subarray( 0, 8 ) );

	if ( start.startsWith( 'PK\x03\x04' ) ) {
		return __(
			'This is a spreadsheet (.xlsx, .ods or .numbers) or a ZIP archive, not a CSV file. Open it and save it as CSV.',
			'flyleaf'
		);
	}
	if ( start.startsWith( '\xd0\xcf\x11\xe0' ) ) {
		return __(
			'This is an Excel workbook (.xls), not a CSV file. Open it and save it as CSV.',
			'flyleaf'
		);
	}
	if ( start.startsWith( '%PDF-' ) ) {
		return __(
			'This is a PDF, not a CSV file. Export your library as CSV.',
			'flyleaf'
		);
	}
	if ( start.startsWith( '\x1f\x8b' ) ) {
		return __(
			'This is a compressed file (.gz). Unpack it, and import the CSV file inside.',
			'flyleaf'
		);
	}
	if ( /^(\xff\xfe\0\0|\0\0\xfe\xff)/.test( start ) ) {
		return __(
			'The file is encoded as UTF-32. Save it as UTF-8.',
			'flyleaf'
		);
	}
	return null;
}
