/** Bytes 0x80 to 0x9F in Windows-1252. Node 20's TextDecoder gives control characters for them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const MAX_SAMPLES = 5;

export interface Encoding {
	/** As TextDecoder knows it. */
	name: string;
	/** True if the file does not settle it. */
	isGuess: boolean;
}

/**
 * Works out a file's encoding.
 *
 * @param bytes         The file.
 * @param hasStrayBytes Says whether the text is from an app that mixes bad bytes into UTF-8.
 */
export function detectEncoding(
	bytes: Uint8Array,
	hasStrayBytes: ( text: string ) => boolean
): Encoding {
	const utf16 = detectUtf16( bytes );
	const hasMark = bytes.subarray( 0, 3 ).join() === '239,187,191';
	if ( utf16 || hasMark || strictUtf8( bytes ) !== null ) {
		return { name: utf16 ?? 'utf-8', isGuess: false };
	}

	const text = decode( bytes, 'utf-8' );
	const nonAscii = text.replace( /[\0-\x7f]+/g, '' );
	const intact = nonAscii.replaceAll( '\ufffd', '' );
	if ( intact && hasStrayBytes( text ) ) {
		return { name: 'utf-8', isGuess: false };
	}

	// One damaged byte must not garble every other accent in a UTF-8 file.
	const isDamagedUtf8 = intact.length > nonAscii.length / 2;
	return { name: isDamagedUtf8 ? 'utf-8' : 'windows-1252', isGuess: true };
}

// Decodes a file and strips its byte-order mark.
export function decode( bytes: Uint8Array, encoding: string ): string {
	const decoder = new TextDecoder( encoding );
	const text = decoder.decode( bytes );

	return decoder.encoding === 'windows-1252'
		? text.replace(
				/[\x80-\x9f]/g,
				( control ) => WINDOWS_1252[ control.charCodeAt( 0 ) - 0x80 ]
			)
		: text;
}

// A few pieces of the file that show whether an encoding is the right one.
export function sampleText( bytes: Uint8Array, encoding: string ): string[] {
	const samples = new Set< string >();
	const pieces = decode( bytes, encoding ).matchAll( /[^\t\r\n",;|]+/g );

	for ( const [ piece ] of pieces ) {
		const at = piece.search( /[^\0-\x7f]/ );
		const start = Math.max( 0, at - 30 );
		if ( at >= 0 ) {
			samples.add( piece.slice( start, start + 60 ).trim() );
		}
		if ( samples.size === MAX_SAMPLES ) {
			break;
		}
	}
	return [ ...samples ];
}

function strictUtf8( bytes: Uint8Array ): string | null {
	try {
		return new TextDecoder( 'utf-8', { fatal: true } ).decode( bytes );
	} catch {
		return null;
	}
}

// Excel opens an export as Windows-1252, so saving it as Unicode keeps "é" as "Ã©".
export function fixMojibake( text: string ): string {
	if ( ! /[Â-ÅÐÑ][^\0-\x7f]|[à-ð][^\0-\x7f]{2}/.test( text ) ) {
		return text;
	}

	// Repairs the text only if all of it converts back to valid UTF-8.
	const bytes = new Uint8Array( text.length );
	for ( let at = 0; at < text.length; at++ ) {
		const code = text.charCodeAt( at );
		const place = code > 0xff ? WINDOWS_1252.indexOf( text[ at ] ) : null;
		if ( place === -1 ) {
			return text;
		}
		bytes[ at ] = place === null ? code : 0x80 + place;
	}
	return strictUtf8( bytes ) ?? text;
}

function detectUtf16( bytes: Uint8Array ): string | null {
	if ( bytes[ 0 ] === 0xff && bytes[ 1 ] === 0xfe ) {
		return 'utf-16le';
	}
	if ( bytes[ 0 ] === 0xfe && bytes[ 1 ] === 0xff ) {
		return 'utf-16be';
	}

	// The header is ASCII, so in UTF-16 every other byte of it is zero.
	const start = bytes.subarray( 0, 256 );
	const isMostlyZero = ( parity: number ) =>
		start.filter( ( byte, at ) => byte === 0 && at % 2 === parity ).length >
		start.length / 4;

	if ( isMostlyZero( 1 ) ) {
		return 'utf-16le';
	}
	return isMostlyZero( 0 ) ? 'utf-16be' : null;
}
