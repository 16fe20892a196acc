import { __ } from '@wordpress/i18n';

// The encodings that the owner can choose, by the name that TextDecoder knows.
export function encodingLabels(): Record< string, string > {
	return {
		'windows-1252': __( 'Western European (Windows)', 'flyleaf' ),
		macintosh: __( 'Western European (Mac)', 'flyleaf' ),
		'windows-1250': __( 'Central European (Windows)', 'flyleaf' ),
		'iso-8859-2': __( 'Central European (ISO 8859–2)', 'flyleaf' ),
		'windows-1257': __( 'Baltic (Windows)', 'flyleaf' ),
		'windows-1251': __( 'Cyrillic (Windows)', 'flyleaf' ),
		'koi8-r': __( 'Cyrillic (KOI8-R)', 'flyleaf' ),
		'windows-1253': __( 'Greek (Windows)', 'flyleaf' ),
		'windows-1254': __( 'Turkish (Windows)', 'flyleaf' ),
		'windows-1255': __( 'Hebrew (Windows)', 'flyleaf' ),
		'windows-1256': __( 'Arabic (Windows)', 'flyleaf' ),
		'windows-874': __( 'Thai (Windows)', 'flyleaf' ),
		'windows-1258': __( 'Vietnamese (Windows)', 'flyleaf' ),
		shift_jis: __( 'Japanese (Shift JIS)', 'flyleaf' ),
		gb18030: __( 'Simplified Chinese (GB 18030)', 'flyleaf' ),
		big5: __( 'Traditional Chinese (Big5)', 'flyleaf' ),
		'euc-kr': __( 'Korean (EUC-KR)', 'flyleaf' ),
		'utf-8': __( 'Unicode (UTF-8)', 'flyleaf' ),
	};
}
