/**
 * Ratings that are not out of five.
 */
import { MAX_RATING, RATING_STEP } from '../../../book/model/parse';
import { normalizeRating } from './numbers';

export const RATING_SCALES = [ 3, 4, 5, 6, 7, 10, 20, 100 ];

/** Without a hint in the column's name, only these are guessed. */
const USUAL_SCALES = [ 5, 10, 20, 100 ];

/** The share of ratings that a scale must hold. One typo must not shrink all the others. */
const MIN_SHARE = 0.9;

/** A short column needs this many ratings on a scale before one that is off it counts as a typo. */
const MIN_AGREEING = 3;

// A rating's number, and its scale if the cell names one: "7/10", "4 out of 5" or "80%".
export function splitRating( cell: string ): { value: number; scale?: number } {
	const [ , text = cell, outOf, percent ] =
		/^(.{1,12}?) ?(?:(?:\/|out of|of) ?([1-9]\d{0,2})(?: stars)?|(%))$/i.exec(
			cell
		) ?? [];
	const number = normalizeRating( text );

	return {
		value: /^\d*\.?\d+$/.test( number ) ? Number( number ) : NaN,
		scale: percent ? 100 : Number( outOf ) || undefined,
	};
}

export function guessRatingScale( name: string, cells: string[] ): number {
	const named = Number(
		/(?:\/|\b(?:of|von|sur|de|su)|\b[01] ?(?:[-–]|to)) ?(\d+)\b/i.exec(
			name
		)?.[ 1 ]
	);
	if ( RATING_SCALES.includes( named ) ) {
		return named;
	}

	const values = cells
		.map( splitRating )
		.filter( ( { value, scale } ) => value > 0 && ! scale );
	const holdsMost = ( scale: number ) =>
		values.filter( ( { value } ) => value <= scale ).length >=
		Math.min(
			values.length * MIN_SHARE,
			Math.max( MIN_AGREEING, values.length - 1 )
		);
	return USUAL_SCALES.find( holdsMost ) ?? MAX_RATING;
}

// The nearest quarter star out of five. Anything else is returned unchanged, for validation to reject.
export function toStars( cell: string, columnScale: number ): string {
	const { value, scale = columnScale } = splitRating( cell );
	if ( ! ( value <= scale ) ) {
		// Five is a valid number of stars, but not on a scale of four.
		return value <= MAX_RATING ? `${ value }/${ scale }` : cell;
	}
	const steps = Math.round( ( value * MAX_RATING ) / scale / RATING_STEP );
	return String( value && Math.max( steps, 1 ) * RATING_STEP );
}
