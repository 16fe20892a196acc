export function hasClass(
	attributes: Record< string, unknown > | null,
	name: string
): boolean {
	return String( attributes?.className ?? '' )
		.split( /\s+/ )
		.includes( name );
}
