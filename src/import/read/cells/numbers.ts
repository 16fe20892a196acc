/**
 * Normalises the ways that spreadsheets and people write numbers.
 * Anything else is returned unchanged, for the field's validation to reject.
 */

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
