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

	const rows = candidates
		.filter( ( { line } ) => line <= MAX_HEADER_LINE )
		.map( toCandidate );
	const problem = explainNotATable( text );
	const header = bestNamed( rows ) ?? ( problem ? null : firstWide( rows ) );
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

function toCandidate( header: Header ) {
	const { names } = header;

	return {
		header,
		width: names.filter( ( name ) => name.trim() ).length,
		roles: new Set(
			names.flatMap( ( name ) => rolesNamed( name )[ 0 ] ?? [] )
		),
		isData: names.some( ( name ) => DATA.test( name ) ),
	};
}

type Candidate = ReturnType< typeof toCandidate >;

// The row with the most known names. One is not enough: it may be a cell's value, such as the format "Book".
function bestNamed( rows: Candidate[] ): Header | undefined {
	return rows
		.filter( ( { isData, roles } ) => ! isData && roles.size > 1 )
		.sort( ( a, b ) => b.roles.size - a.roles.size )[ 0 ]?.header;
}

// The first row with several cells or a name for titles. The owner will say what its columns are.
function firstWide( rows: Candidate[] ): Header | undefined {
	const first = rows.find(
		( { width, roles } ) => width > 1 || roles.has( 'title' )
	);
	return first?.isData ? undefined : first?.header;
}
