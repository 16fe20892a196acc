/**
 * What the dialog needs to ask about an encoding. It loads this without the rest of the reader.
 */
import { __ } from '@wordpress/i18n';

export const NON_ASCII = /[^\0-\x7f]/;

const MAX_SAMPLES = 5;

// The encodings that the owner can choose, by the name that TextDecoder knows. Any that chardet may guess is here.
export function encodingLabels(): Record< string, string > {
	return {
		'windows-1252': __( 'Western European (Windows)', 'flyleaf' ),
		macintosh: __( 'Western European (Mac)', 'flyleaf' ),
		'windows-1250': __( 'Central European (Windows)', 'flyleaf' ),
		'iso-8859-2': __( 'Central European (ISO 8859–2)', 'flyleaf' ),
		'windows-1257': __( 'Baltic (Windows)', 'flyleaf' ),
		'windows-1251': __( 'Cyrillic (Windows)', 'flyleaf' ),
		'iso-8859-5': __( 'Cyrillic (ISO 8859–5)', 'flyleaf' ),
		'koi8-r': __( 'Cyrillic (KOI8-R)', 'flyleaf' ),
		'windows-1253': __( 'Greek (Windows)', 'flyleaf' ),
		'iso-8859-7': __( 'Greek (ISO 8859–7)', 'flyleaf' ),
		'windows-1254': __( 'Turkish (Windows)', 'flyleaf' ),
		'windows-1255': __( 'Hebrew (Windows)', 'flyleaf' ),
		'iso-8859-8': __( 'Hebrew (ISO 8859–8)', 'flyleaf' ),
		'windows-1256': __( 'Arabic (Windows)', 'flyleaf' ),
		'iso-8859-6': __( 'Arabic (ISO 8859–6)', 'flyleaf' ),
		'windows-874': __( 'Thai (Windows)', 'flyleaf' ),
		'windows-1258': __( 'Vietnamese (Windows)', 'flyleaf' ),
		shift_jis: __( 'Japanese (Shift JIS)', 'flyleaf' ),
		'euc-jp': __( 'Japanese (EUC-JP)', 'flyleaf' ),
		'iso-2022-jp': __( 'Japanese (ISO 2022-JP)', 'flyleaf' ),
		gb18030: __( 'Simplified Chinese (GB 18030)', 'flyleaf' ),
		big5: __( 'Traditional Chinese (Big5)', 'flyleaf' ),
		'euc-kr': __( 'Korean (EUC-KR)', 'flyleaf' ),
		'utf-8': __( 'Unicode (UTF-8)', 'flyleaf' ),
	};
}

export function decode( bytes: Uint8Array, encoding: string ): string {
	const decoder = new TextDecoder( encoding );
	// Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses "€", "œ" and curly quotation marks.
	return decoder.decode( bytes, { stream: true } ) + decoder.decode();
}

// A few pieces of the file that show whether an encoding is the right one.
export function sampleText( bytes: Uint8Array, encoding: string ): string[] {
	const samples = new Set< string >();
	const pieces = decode( bytes, encoding ).matchAll( /[^\t\r\n",;|]+/g );

	for ( const [ piece ] of pieces ) {
		const at = piece.search( NON_ASCII );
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
