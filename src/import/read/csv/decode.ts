import { __ } from '@wordpress/i18n';

import type { Warn } from '../errors';

/** Bytes 0x80 to 0x9F in Windows-1252. Node 20's TextDecoder gives control characters for them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

// Decodes a file and strips its byte-order mark. Warns if it had to guess the encoding.
export function decode( bytes: Uint8Array, warn: Warn ): string {
	const utf16 = detectUtf16( bytes );

	return utf16
		? new TextDecoder( utf16 ).decode( bytes )
		: ( strictUtf8( bytes ) ?? decodeInvalidUtf8( bytes, warn ) );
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

function decodeInvalidUtf8( bytes: Uint8Array, warn: Warn ): string {
	const text = new TextDecoder().decode( bytes );
	const nonAscii = text.replace( /[\0-\x7f]+/g, '' );
	const intact = nonAscii.replaceAll( '\ufffd', '' );

	// One damaged byte must not garble every other accent in a UTF-8 file.
	if ( bytes[ 0 ] === 0xef || intact.length > nonAscii.length / 2 ) {
		const warning = __(
			'Some characters in the file are damaged. They appear as �.',
			'flyleaf'
		);
		warn( warning );
		return text;
	}

	const warning = __(
		'The file was read as Windows-1252 (Western European). If letters look wrong, save it as UTF-8.',
		'flyleaf'
	);
	warn( warning );
	return new TextDecoder( 'windows-1252' )
		.decode( bytes )
		.replace(
			/[\x80-\x9f]/g,
			( control ) => WINDOWS_1252[ control.charCodeAt( 0 ) - 0x80 ]
		);
}
