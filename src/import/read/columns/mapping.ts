/**
 * Which of a file's columns gives which value.
 */
import { readYear } from '../cells/dates';
import { unquoteCell } from '../cells/numbers';
import { statusToShelf } from '../cells/status';
import { splitList } from '../cells/words';
import { columnKey } from '../csv/row';
import type { Clean, Format, Role } from '../formats/format';
import { goodreadsUrl } from '../formats/goodreads';

interface Binding {
	role: Role;
	/** The columns' positions. One that the file lacks is -1. */
	indexes: number[];
	clean?: Clean;
	/** True if the format does not describe the column. */
	isGuess?: boolean;
}

export type Mapping = Binding[];

/** Several columns can have these roles, and all of them count. */
const REPEATABLE: Role[] = [
	'isbn',
	'review',
	'genres',
	'shelves',
	'contributors',
	'content_warnings',
];

/** How to read a column that no format describes. */
const CLEAN: Partial< Record< Role, Clean > > = {
	author: ( cell ) => cell.replace( /;| & /g, ', ' ),
	genres: splitList,
	shelves: splitList,
	status: statusToShelf,
	year: readYear,
	goodreads_url: ( cell ) => goodreadsUrl( cell ) || cell,
};

export function bindFormat( format: Format, names: string[] ): Mapping {
	const keys = names.map( columnKey );

	return format.columns
		.map( ( [ role, columns, clean ] ) => ( {
			role,
			indexes: [ columns ]
				.flat()
				.map( ( name ) => keys.indexOf( columnKey( name ) ) ),
			clean,
		} ) )
		.filter( ( { indexes } ) => indexes[ 0 ] >= 0 );
}

export function bindColumn( index: number, role: Role ): Binding {
	return { role, indexes: [ index ], clean: CLEAN[ role ], isGuess: true };
}

// A column's main role, or null if it is left out.
export function roleOf( mapping: Mapping, index: number ): Role | null {
	const binding =
		mapping.find( ( { indexes } ) => indexes[ 0 ] === index ) ??
		mapping.find( ( { indexes } ) => indexes.includes( index ) );
	return binding?.role ?? null;
}

// The position of the first column with a role, or -1.
export function columnOf( mapping: Mapping, role: Role ): number {
	return mapping.find( ( each ) => each.role === role )?.indexes[ 0 ] ?? -1;
}

// Whether two roles fill the same value.
export function isSameValue( one: Role, other: Role ): boolean {
	return one.replace( '_inverted', '' ) === other.replace( '_inverted', '' );
}

/**
 * Gives a column another role. A column that had the role loses it, unless several can have it.
 *
 * @param mapping  The mapping so far.
 * @param index    The column's position.
 * @param role     Null leaves the column out.
 * @param original The file's first mapping. A column that gets its role back is read as it was.
 */
export function assignRole(
	mapping: Mapping,
	index: number,
	role: Role | null,
	original: Mapping
): Mapping {
	if ( role === roleOf( mapping, index ) ) {
		return mapping;
	}
	const isReplaced = ( binding: Binding ) =>
		role !== null &&
		! REPEATABLE.includes( role ) &&
		isSameValue( role, binding.role );
	const others = mapping
		.filter(
			( each ) => each.indexes[ 0 ] !== index && ! isReplaced( each )
		)
		.map( ( binding ) => ( {
			...binding,
			indexes: binding.indexes.map( ( at ) =>
				at === index ? -1 : at
			),
		} ) );
	if ( role === null ) {
		return others;
	}

	const before = original.filter( ( { indexes } ) => indexes[ 0 ] === index );
	// Its other columns must not come back, if the owner has left them out.
	const canRestore =
		before[ 0 ]?.role === role &&
		before.every( ( { indexes } ) => indexes.length === 1 );
	// Columns that share a role are read in this order, which must not depend on when each was assigned.
	const rank = ( { role: own, indexes: [ column ] }: Binding ) => {
		const at = original.findIndex(
			( each ) => each.role === own && each.indexes[ 0 ] === column
		);
		return at < 0 ? original.length + column : at;
	};
	return [
		...others,
		...( canRestore ? before : [ bindColumn( index, role ) ] ),
	].sort( ( one, other ) => rank( one ) - rank( other ) );
}

// Looks up a row's values by role. A cell with no role, such as a private note, cannot be reached through it.
export function valuesOf( cells: string[], mapping: Mapping ) {
	const cleaned = ( wanted: Role ) =>
		mapping
			.filter( ( { role } ) => role === wanted )
			.map( ( { role, indexes, clean } ) => {
				const texts = indexes.map( ( at ) =>
					tidy( role, cells[ at ] ?? '' )
				);
				return clean ? clean( ...texts ) : texts[ 0 ];
			} );
	const all = ( role: Role ) =>
		cleaned( role )
			.flat()
			.map( ( text ) => text.trim() )
			.filter( Boolean );

	return {
		all,
		first: ( role: Role ) => all( role )[ 0 ] ?? '',
		/**
		 * Names, which commas separate unless the format has split them.
		 *
		 * @param role Genres or shelves.
		 */
		names: ( role: Role ) =>
			cleaned( role ).flatMap( ( value ) =>
				typeof value === 'string' ? value.split( ',' ) : value
			),
	};
}

// A title or a review may really begin with an apostrophe, as in '45.
function tidy( role: Role, cell: string ): string {
	if ( role === 'review' ) {
		return cell.trim();
	}
	return role === 'title'
		? cell.replace( /^="(.*)"$/, '$1' )
		: unquoteCell( cell );
}
