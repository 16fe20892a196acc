// The `options` of a select or radio control, from labels by value.
export const toOptions = ( labels: Record< string, string > ) =>
	Object.entries( labels ).map( ( [ value, label ] ) => ( {
		value,
		label,
	} ) );
