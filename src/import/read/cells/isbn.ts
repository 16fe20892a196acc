import { normalizeIsbn } from '../../../book/model/isbn';
import { normalizeInteger } from './numbers';

// Returns a cell's ISBN-13, even if a spreadsheet treated it as a number.
export function readIsbn( text: string ): string | null {
	const digits = normalizeInteger(
		text.replace( /^(9)[.,](\d{12})E\+?12$/i, '$1$2' )
	);

	// A rounded ISBN passes the checksum one time in ten, and many books share it.
	if ( isRounded( digits ) ) {
		return null;
	}
	return normalizeIsbn(
		/^\d{6,8}[\dX]$/i.test( digits ) ? digits.padStart( 10, '0' ) : digits
	);
}

// Whether a spreadsheet dropped the last digits: 9.78006E+12 or 9780060000000.
export function isRounded( text: string ): boolean {
	return /^\d([.,]\d+)?E\+?\d+$|^\d{4,7}0{6}$/i.test( text );
}

// Amazon's id, which both services give for books that have no ISBN.
export function isAsin( text: string ): boolean {
	return /^B[\dA-Z]{9}$/.test( text );
}
