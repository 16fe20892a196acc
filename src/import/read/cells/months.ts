/** The languages in which a spreadsheet may have written a month's name. */
const LANGUAGES = [ 'en', 'de', 'es', 'fr', 'it', 'nl', 'pt', 'sv' ];

let months: { name: string; number: number }[] | undefined;

// Returns the month whose name starts with the word, or null unless exactly one does.
export function monthNumber( word: string ): number | null {
	months ??= LANGUAGES.flatMap( ( language ) => {
		const { format } = new Intl.DateTimeFormat( language, {
			month: 'long',
		} );
		return Array.from( { length: 12 }, ( _, index ) => ( {
			name: format( new Date( 2000, index, 15 ) ).toLowerCase(),
			number: index + 1,
		} ) );
	} );

	const [ number = null, ...others ] = new Set(
		months
			.filter( ( { name } ) => name.startsWith( word.toLowerCase() ) )
			.map( ( month ) => month.number )
	);
	return others.length === 0 ? number : null;
}
