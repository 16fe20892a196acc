/** A row of the results. */
export interface Measure {
	name: string;
	figure: string;
	/** Absent for a figure that is only reported. */
	target?: string;
	isMet?: boolean;
}

export const formatCount = ( count: number ) => count.toLocaleString( 'en' );

export const formatMs = ( ms: number ) => `${ ms.toFixed( 1 ) } ms`;

/**
 * The nearest-rank percentile.
 *
 * @param values At least one.
 * @param share  From 0 to 1.
 */
export function percentile( values: number[], share: number ): number {
	check( values.length > 0, 'nothing was measured' );
	const sorted = values.toSorted( ( a, b ) => a - b );
	return sorted[ Math.ceil( share * sorted.length ) - 1 ];
}

export const median = ( values: number[] ) => percentile( values, 0.5 );

// A row that compares a time with its baseline.
export function ratio(
	name: string,
	ms: number,
	base: number,
	most?: number
): Measure {
	return {
		name,
		figure: `${ ( ms / base ).toFixed( 3 ) } (${ formatMs( ms ) } / ${ formatMs( base ) })`,
		...( most && {
			target: `at most ${ most.toFixed( 2 ) }`,
			isMet: ms / base <= most,
		} ),
	};
}

/**
 * Stops a run whose figures would mislead.
 *
 * @param condition What must hold.
 * @param problem   What is wrong otherwise.
 */
export function check(
	condition: unknown,
	problem: string
): asserts condition {
	if ( ! condition ) {
		throw new Error( `The run is not valid: ${ problem }.` );
	}
}

export function markdownTable(
	headings: string[],
	rows: ( string | number )[][]
): string {
	const line = ( cells: ( string | number )[] ) =>
		`| ${ cells.map( ( cell ) => String( cell ).replaceAll( '|', '\\|' ) ).join( ' | ' ) } |`;
	return [ headings, headings.map( () => '---' ), ...rows ]
		.map( line )
		.join( '\n' );
}
