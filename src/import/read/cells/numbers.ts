/**
 * Normalises the ways that spreadsheets and people write numbers.
 * Anything else is returned unchanged, for the field's validation to reject.
 */
import { normalizeIsbn } from '../../../book/model/isbn';

// Removes the quoting that forces a spreadsheet cell to be text: ="0123" or '0123.
export function unquoteCell( cell: string ): string {
	return cell
		.trim()
		.replace( /^="(.*)"$|^'(?=[\d-])(.*)$/, '$1$2' )
		.trim();
}

// East Asian keyboards type digits at full width.
export function toHalfWidth( text: string ): string {
	return text.replace( /[\uff01-\uff5e]/g, ( wide ) =>
		wide.normalize( 'NFKC' )
	);
}

// "1,234", "1.234", "1 234" and "1234.0" all give "1234".
export function normalizeInteger( text: string ): string {
	const match =
		/^(?:\+|([-−–]))?(\d+|\d{1,3}(?:[.,'’\s]\d{3})+)(?:[.,]0{1,2})?$/.exec(
			toHalfWidth( text )
		);
	return match
		? ( match[ 1 ] ? '-' : '' ) + match[ 2 ].replace( /\D/g, '' )
		: text;
}

export function normalizePages( text: string ): string {
	return normalizeInteger( text.replace( /(?<=\d) ?(pages|pp?\.?)$/i, '' ) );
}

// "700 BC" and an accountant's "(700)" give "-700".
export function normalizeYear( text: string ): string {
	return normalizeInteger(
		text.replace( /^(\d+) ?BCE?$|^\((\d{1,3})\)$/i, '-$1$2' )
	);
}

// "3,75", "4/5", "4 stars" and "★★★½".
export function normalizeRating( text: string ): string {
	const stars = /^([★⭐🌟*]+) ?(½?)☆*$/u.exec(
		text.replaceAll( '\ufe0f', '' )
	);
	return stars
		? String( [ ...stars[ 1 ] ].length + ( stars[ 2 ] ? 0.5 : 0 ) )
		: toHalfWidth( text )
				.replace( /(?<=\d) ?(\/ ?5|stars?|E\+?0+)$/i, '' )
				.replace( /^\+?(\d*)[.,](?=\d+$)/, '$1.' );
}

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
