/** The last brackets of a title, which may hold one more pair. */
const BRACKETS = /^(.+?) ?\(((?:[^()]|\([^()]*\))+)\)$/;

/** The first series named, and the number after its "#". */
const SERIES =
	/^([^#]+?),? ?# ?(\d+(?:\.\d+)?(?: ?[-–] ?\d+(?:\.\d+)?)?)(?!\w)/;

// Splits "Mort (Discworld, #4)". Brackets without a number, such as "(Penguin Classics)", are part of the title.
export function splitSeries( fullTitle: string ): {
	title: string;
	series?: string;
	position?: string;
} {
	// No real title is longer, and the patterns are slow on a page of text.
	const brackets =
		fullTitle.length < 1000 ? BRACKETS.exec( fullTitle ) : null;
	const series = brackets && SERIES.exec( brackets[ 2 ] );

	return brackets && series
		? { title: brackets[ 1 ], series: series[ 1 ], position: series[ 2 ] }
		: { title: fullTitle };
}
