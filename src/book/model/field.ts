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
	| 'url';

/** A field as PHP describes it to scripts. */
export interface BookField {
	name: string;
	metaKey: string;
	type: FieldType;
	label: string;
	help: string;
	/** Empty, or text in which `%s` stands for the value. */
	template: string;
	searchable: boolean;
}

export type FieldValue = string | number;

/** A post's `meta` in the REST API. */
export type PostMeta = Record< string, unknown >;

export function isNumericType( type: FieldType ): boolean {
	return [ 'integer', 'pages', 'year', 'rating' ].includes( type );
}

// What stands for "no value" in the REST API.
export function emptyValue( type: FieldType ): FieldValue {
	return isNumericType( type ) ? 0 : '';
}

// A field's value in a post's meta, where other code may have put a rich text object.
export function fieldValue( field: BookField, meta?: PostMeta ): FieldValue {
	const value = meta?.[ field.metaKey ] ?? emptyValue( field.type );
	return typeof value === 'number' ? value : String( value );
}
