export const COVER_STYLE = 'is-style-book-cover';

type Attributes = Record< string, unknown > | null;

export function hasClass( attributes: Attributes, name: string ): boolean {
	return String( attributes?.className ?? '' )
		.split( /\s+/ )
		.includes( name );
}

export function hasCoverStyle( attributes: Attributes ): boolean {
	return hasClass( attributes, COVER_STYLE );
}
