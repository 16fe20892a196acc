import { fieldValue } from './field';
import type { BookField, FieldValue, PostMeta } from './field';
import { parseValue } from './parse';

/** A book's values by field name. Empty fields are absent. */
export type Book = Partial< Record< string, FieldValue > >;

// Reads a post's meta into normalised values, skipping invalid ones.
export function readBook( fields: BookField[], meta?: PostMeta ): Book {
	const book: Book = {};
	for ( const field of fields ) {
		const parsed = parseValue( field.type, fieldValue( field, meta ) );
		if ( parsed.valid && parsed.value !== null ) {
			book[ field.name ] = parsed.value;
		}
	}
	return book;
}

export function hasValues( book: Book ): boolean {
	return Object.keys( book ).length > 0;
}

// The reverse of readBook(): some values under their meta keys.
export function toMeta(
	fields: BookField[],
	book: Book
): Record< string, FieldValue > {
	return Object.fromEntries(
		fields.flatMap( ( { name, metaKey } ) => {
			const value = book[ name ];
			return value === undefined ? [] : [ [ metaKey, value ] ];
		} )
	);
}
