/**
 * Rewrites numbers as spreadsheets and people spell them. What is not
 * understood comes back as it was, for the field's own check to refuse.
 */

// Takes off what keeps a cell as text in a spreadsheet: ="0123" or '0123.
export function unwrap( cell: string ): string {
	return cell
		.trim()
		.replace( /^="(.*)"$|^'(?=[\d-])(.*)$/, '$1$2' )
		.trim();
}

// East Asian keyboards type digits at full width.
export function narrow( text: string ): string {
	return text.replace( /[\uff01-\uff5e]/g, ( wide ) =>
		wide.normalize( 'NFKC' )
	);
}

// "1,234", "1.234", "1 234" and "1234.0" all give "1234".
export function plainInteger( text: string ): string {
	const match =
		/^(?:\+|([-−–]))?(\d+|\d{1,3}(?:[.,'’\s]\d{3})+)(?:[.,]0{1,2})?$/.exec(
			narrow( text )
		);
	return match
		? ( match[ 1 ] ? '-' : '' ) + match[ 2 ].replace( /\D/g, '' )
		: text;
}

export function plainPages( text: string ): string {
	return plainInteger( text.replace( /(?<=\d) ?(pages|pp?\.?)$/i, '' ) );
}

// "700 BC" and an accountant's "(700)" give "-700".
export function plainYear( text: string ): string {
	return plainInteger(
		text.replace( /^(\d+) ?BCE?$|^\((\d{1,3})\)$/i, '-$1$2' )
	);
}

// "3,75", "4/5", "4 stars" and "★★★½".
export function plainRating( text: string ): string {
	const stars = /^(★+)(½?)☆*$/.exec( text );
	return stars
		? String( stars[ 1 ].length + ( stars[ 2 ] ? 0.5 : 0 ) )
		: narrow( text )
				.replace( /(?<=\d) ?(\/ ?5|stars?|E\+?0+)$/i, '' )
				.replace( /^\+?(\d*)[.,](?=\d+$)/, '$1.' );
}
