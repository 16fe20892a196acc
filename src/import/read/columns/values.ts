import { unquoteCell } from '../cells/numbers';
import type { Role } from '../formats/format';
import type { Mapping } from './mapping';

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
