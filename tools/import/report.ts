import { describeDrafts, isUnreadDraft } from '../../src/import/selection';
import { columnOf, roleOf } from '../../src/import/read/columns/mapping';
import type { ImportFile, ImportRow } from '../../src/import/types';
import { print } from '../cli';
import type { OpenFile } from './file';

export function warn( message: string ): void {
	// A control character in a cell must not reach the terminal as a command.
	process.stderr.write( `${ message.replace( /\p{Cc}/gu, ' ' ) }\n` );
}

export function warnAboutRow( row: ImportRow, message: string ): void {
	warn( `Row ${ row.line } (${ row.book.title }): ${ message }` );
}

// Says what was guessed, and which option corrects it.
export function printGuesses( { sheet, mapping, ratingScale }: OpenFile ) {
	const { encoding, format, columns } = sheet;
	if ( encoding.isGuess ) {
		warn(
			`The file does not say its encoding, and was read as ${ encoding.name }. If letters look wrong, add --encoding.`
		);
	}
	warn( `Format: ${ format.name || format.source }` );

	const guesses = mapping.filter( ( { isGuess } ) => isGuess );
	if ( guesses.length ) {
		warn(
			'Columns are read like this. To correct one, add --column NAME=ROLE.'
		);
	}
	for ( const { name, index } of columns ) {
		const role = roleOf( guesses, index );
		if ( role ) {
			warn( `  ${ name }=${ role }` );
		}
	}
	if ( columnOf( guesses, 'rating' ) >= 0 ) {
		warn(
			`Ratings are read as out of ${ ratingScale }. To correct that, add --rating-scale.`
		);
	}
}

export function printWarnings( {
	rows,
	warnings,
	ignoredColumns,
}: ImportFile ): void {
	if ( ignoredColumns.length ) {
		warn( `Columns left out: ${ ignoredColumns.join( ', ' ) }` );
	}
	const drafts = rows.filter(
		( row ) => row.selected && isUnreadDraft( row )
	);
	if ( drafts.length ) {
		warn( describeDrafts( drafts.length ) );
	}
	warnings.forEach( warn );
	for ( const row of rows ) {
		row.warnings.forEach( ( message ) => warnAboutRow( row, message ) );
	}
}

export function printRows( rows: ImportRow[] ): void {
	// A reader such as `head` may stop listening early.
	process.stdout.on( 'error', ( error: NodeJS.ErrnoException ) => {
		if ( error.code !== 'EPIPE' ) {
			throw error;
		}
	} );

	const shown = rows.map( ( { book, selected, date, tags, content } ) => ( {
		book,
		selected,
		date,
		tags,
		content,
	} ) );
	print( JSON.stringify( shown, null, 2 ) );
}
