export type FieldType =
	| 'text'
	| 'series'
	| 'position'
	| 'integer'
	| 'pages'
	| 'year'
	| 'rating'
	| 'isbn'
	| 'date'
	| 'dates'
	| 'duration'
	| 'status'
	| 'image'
	| 'url';

/** A field as PHP describes it to scripts. */
export interface BookField {
	name: string;
	metaKey: string;
	type: FieldType;
	label: string;
	help: string;
	/** Text with a `%s` for the value, or ''. */
	template: string;
	searchable: boolean;
}

export type FieldValue = string | number;

/** A post's `meta` in the REST API. */
export type PostMeta = Record< string, unknown >;

export function isNumericType( type: FieldType ): boolean {
	return [
		'integer',
		'pages',
		'year',
		'rating',
		'duration',
		'image',
	].includes( type );
}

// Which on-screen keyboard a field gets. A year may need a minus sign.
export function inputMode( type: FieldType ) {
	if ( type === 'integer' || type === 'pages' || type === 'image' ) {
		return 'numeric';
	}
	return type === 'url' ? 'url' : 'text';
}

// The REST API's value for an empty field.
export function emptyValue( type: FieldType ): FieldValue {
	return isNumericType( type ) ? 0 : '';
}

// Reads a field from post meta. Other code may have put a RichTextData object there.
export function fieldValue( field: BookField, meta?: PostMeta ): FieldValue {
	const value = meta?.[ field.metaKey ] ?? emptyValue( field.type );
	return typeof value === 'number' ? value : String( value );
}
