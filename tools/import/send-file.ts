import { isPrivate, isUnreadDraft } from '../../src/import/selection';
import { runImport } from '../../src/import/send';
import type { ImportFile, ImportRow, RowOutcome } from '../../src/import/types';
import type { Progress } from '../../src/shared/batch';
import { announce, print } from '../cli';
import type { Destination } from './destination';
import { warnAboutRow } from './report';

// Sends the selected rows and says what became of them, also when the import breaks off.
export async function sendFile(
	file: ImportFile,
	site: Destination,
	status: 'draft' | 'publish'
): Promise< void > {
	const rows = file.rows.filter( ( row ) => row.selected );
	const byLine = new Map( rows.map( ( row ) => [ row.line, row ] ) );
	const counts = { created: 0, existing: 0, failed: 0 };
	const drafts: number[] = [];
	const hidden: number[] = [];
	const updated: number[] = [];
	const notUpdated: number[] = [];
	const withoutText: number[] = [];
	let done = 0;
	let wasWaiting = false;

	function onProgress( { isWaiting = false }: Progress ) {
		if ( isWaiting && ! wasWaiting ) {
			announce( 'Another import is running. This one waits its turn.' );
		}
		wasWaiting = isWaiting;
	}

	function onOutcomes( outcomes: RowOutcome[] ) {
		for ( const outcome of outcomes ) {
			const { line, result, message, readingMessage } = outcome;
			counts[ result ]++;
			const row = byLine.get( line );
			if ( row && message ) {
				warnAboutRow( row, message );
			}
			if ( row && readingMessage ) {
				warnAboutRow( row, readingMessage );
				( outcome.updated ? updated : notUpdated ).push( line );
			}
			if ( row && result === 'created' && isUnreadDraft( row ) ) {
				drafts.push( line );
			}
			if ( row && result === 'created' && isPrivate( row ) ) {
				hidden.push( line );
			}
			if ( message && result === 'existing' ) {
				withoutText.push( line );
			}
		}
		done += outcomes.length;
		announce( `${ done } of ${ rows.length }` );
	}

	function printCounts() {
		const created = status === 'draft' ? 'Created as drafts' : 'Created';
		print( `${ created }: ${ counts.created }` );
		if ( status === 'publish' ) {
			printLines( 'As drafts, since they are not read yet', drafts );
		}
		printLines( 'Kept private', hidden );
		print( `Already on the site: ${ counts.existing }` );
		printLines( 'Brought up to date', updated );
		printLines( 'With another status or date', notUpdated );
		printLines( "Without the file's text", withoutText );
		printSkipped( file.rows );
		print( `Failed: ${ counts.failed }` );
	}

	announce( `Importing into ${ site.label }` );
	const { error } = await runImport( site.transport, {
		source: file.source,
		rows,
		fileRows: file.rows,
		status,
		onProgress,
		onOutcomes,
	} );

	printCounts();
	if ( error ) {
		throw new Error(
			`${ error }\nThe import stopped after ${ done } of ${ rows.length } books. ` +
				'Run it again to add the rest; it makes no duplicates.'
		);
	}
	if ( counts.failed > 0 ) {
		throw new Error(
			'Some books were not imported. The reasons are above.'
		);
	}
}

// One line for each reason.
function printSkipped( rows: ImportRow[] ): void {
	const counts = new Map( [ [ 'not read, rated or reviewed', 0 ] ] );
	for ( const { skipReason } of rows ) {
		const reason = skipReason?.toLowerCase();
		if ( reason ) {
			counts.set( reason, ( counts.get( reason ) ?? 0 ) + 1 );
		}
	}
	counts.forEach( ( count, reason ) =>
		print( `Skipped (${ reason }): ${ count }` )
	);
}

// A part of the count above it, with its rows.
function printLines( label: string, lines: number[] ): void {
	if ( lines.length ) {
		const noun = lines.length === 1 ? 'row' : 'rows';
		const list = lines.toSorted( ( a, b ) => a - b ).join( ', ' );
		print( `  ${ label }: ${ lines.length } (${ noun } ${ list })` );
	}
}
