import { __ } from '@wordpress/i18n';

import { explainNotATable, headerCandidates, type Header } from '../csv/header';
import { ImportError } from '../errors';
import { detectFormat, SPREADSHEET } from '../formats';
import type { Format } from '../formats/format';
import { rolesNamed } from './names';

/** How far down a spreadsheet's header may be. */
const MAX_HEADER_LINE = 20;

/** A date or an ISBN. A row that has one is not a header. */
const DATA = /\d{1,4}[-/.]\d\d?[-/.]\d|\d{9}/;

// Finds the header row, the delimiter and the format. Lines above the header are skipped.
export function findHeader( text: string ): { header: Header; format: Format } {
	const candidates = headerCandidates( text );
	for ( const header of candidates ) {
		const format = detectFormat( header.names );
		if ( format ) {
			return { header, format };
		}
	}

	const problem = explainNotATable( text );
	const header = problem ? undefined : guessHeader( candidates );
	if ( ! header ) {
		// Never shows the file's first row: it could hold a private note.
		throw new ImportError(
			problem ??
				__(
					'The file has no header row. Add a first row that names the columns, such as “Title” and “Author”.',
					'flyleaf'
				)
		);
	}
	return { header, format: SPREADSHEET };
}

// The row with the most known names. If it has no title, the first row with several cells, for the owner to explain.
function guessHeader( candidates: Header[] ): Header | undefined {
	const rows = candidates
		.filter( ( { line } ) => line <= MAX_HEADER_LINE )
		.map( ( header ) => ( {
			header,
			width: header.names.filter( ( name ) => name.trim() ).length,
			roles: header.names.flatMap(
				( name ) => rolesNamed( name )[ 0 ] ?? []
			),
			isData: header.names.some( ( name ) => DATA.test( name ) ),
		} ) );
	const [ best ] = rows
		.filter( ( { isData } ) => ! isData )
		.sort( ( a, b ) => new Set( b.roles ).size - new Set( a.roles ).size );
	if ( new Set( best?.roles ).size > 1 ) {
		return best.header;
	}

	// One known name may be a cell's value, such as the format "Book", so it counts only from the top.
	const first = rows.find(
		( { width, roles } ) => width > 1 || roles.includes( 'title' )
	);
	return first?.isData ? undefined : first?.header;
}
