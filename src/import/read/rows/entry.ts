/**
 * The values that are read from another app's row. All others, such as private notes, are dropped here.
 */
import { isPrivateCell, readFlag } from '../cells/flags';
import { uninvertName } from '../cells/people';
import { splitReads } from '../cells/reads';
import { columnOf, type Mapping } from '../columns/mapping';
import { valuesOf } from '../columns/values';
import type { TableRow } from '../csv/row';
import type { Format } from '../formats/format';
import { guardShiftedCells } from './shifted-cells';

export function toEntry( row: TableRow, format: Format, mapping: Mapping ) {
	const warnings: string[] = [];
	const { cells, mayHoldNote } = guardShiftedCells(
		row,
		format,
		mapping,
		( text ) => warnings.push( text )
	);
	const values = valuesOf( cells, mapping );
	const { first } = values;
	const ends = splitReads( first( 'finished' ) );
	const isReread = ends.length > 1;

	return {
		...values,
		line: row.line,
		warnings,
		authors:
			first( 'author' ) || uninvertName( first( 'author_inverted' ) ),
		writtenAuthors:
			cells[ columnOf( mapping, 'author' ) ] ??
			first( 'author_inverted' ),
		finished: isReread ? '' : ( ends[ 0 ]?.text ?? first( 'finished' ) ),
		reads: [
			...splitReads( first( 'reads' ) ),
			...( isReread ? ends : [] ).map( ( { text } ) => ( {
				text,
				isRange: true,
			} ) ),
		],
		added: first( 'added' ),
		mayHoldNote,
		isPrivate: isPrivateCell( first( 'private' ) ),
		isDeleted: readFlag( first( 'deleted' ) ) !== false,
	};
}

export type Entry = ReturnType< typeof toEntry >;
