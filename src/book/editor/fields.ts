import type { BookField } from '../model/field';

declare global {
	interface Window {
		flyleafBookFields?: BookField[];
	}
}

/** The fields as PHP defines them, with those that plugins add. */
export const bookFields: BookField[] = window.flyleafBookFields ?? [];

export function findField( name: unknown ): BookField | undefined {
	return bookFields.find( ( field ) => field.name === name );
}
