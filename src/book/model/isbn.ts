/**
 * ISBN checks and conversion. Mirrors isbn.php; both must pass tests/fixtures/book-values.json.
 */

// Converts a typed ISBN-10 or ISBN-13 to 13 digits. Returns null if it is invalid.
export function normalizeIsbn( text: string ): string | null {
	const digits = text
		.replace( /^\s*ISBN(?:-1[03])?:?|[\s\p{Pd}]/giu, '' )
		.toUpperCase();

	if ( /^\d{9}[\dX]$/.test( digits ) ) {
		return weightedSum( digits, ( index ) => 10 - index ) % 11 === 0
			? addCheckDigit( `978${ digits.slice( 0, 9 ) }` )
			: null;
	}

	return /^97[89]\d{10}$/.test( digits ) &&
		addCheckDigit( digits.slice( 0, 12 ) ) === digits
		? digits
		: null;
}

function addCheckDigit( digits: string ): string {
	const sum = weightedSum( digits, ( index ) => ( index % 2 ? 3 : 1 ) );
	return `${ digits }${ ( 10 - ( sum % 10 ) ) % 10 }`;
}

function weightedSum( digits: string, weight: ( index: number ) => number ) {
	return [ ...digits ].reduce(
		( sum, digit, index ) =>
			sum + weight( index ) * ( digit === 'X' ? 10 : Number( digit ) ),
		0
	);
}
