import type { BookField } from '../model/field';

/** See `field_sections()` in PHP. */
export interface BookSection {
	name: string;
	/** Empty for the fields that are always shown. */
	label: string;
	fields: string[];
}

declare global {
	interface Window {
		flyleafBookFields?: BookField[];
		flyleafBookSections?: BookSection[];
	}
}

/** The fields as PHP defines them, with those that plugins add. */
export const bookFields: BookField[] = window.flyleafBookFields ?? [];

export const bookSections: BookSection[] = window.flyleafBookSections ?? [];

export function findField( name: unknown ): BookField | undefined {
	return bookFields.find( ( field ) => field.name === name );
}
