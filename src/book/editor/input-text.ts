import type { FieldType, FieldValue } from '../model/field';

// A value as it is typed. It is not translated, because it must parse again. Mirrors `input_text()` in classic/controls.php.
export function inputText( type: FieldType, value: FieldValue ): string {
	if ( type === 'duration' ) {
		const hours = Math.floor( Number( value ) / 60 );
		const minutes = Number( value ) % 60;
		return [ hours && `${ hours }h`, minutes && `${ minutes }m` ]
			.filter( Boolean )
			.join( ' ' );
	}

	const text = String( value || '' );
	return type === 'dates' ? text.replace( /, ?/g, ', ' ) : text;
}
