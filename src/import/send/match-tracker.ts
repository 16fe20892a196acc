/**
 * Stops two rows with different text from matching the same post. The server cannot, as it sees one batch at a time.
 */
import type { RowOutcome } from '../types';
import type { SentRow } from './batches';

interface RowResult {
	row: SentRow;
	outcome: RowOutcome;
}

// The server adds a message when the post lacks the row's text.
function postHasRowText( { outcome }: RowResult ): boolean {
	return ! outcome.message;
}

export class MatchTracker {
	/** The text of the row that each post was made from. */
	private owners = new Map< number | null, string >();

	/** Rows that matched a post with different text. A later row may be that post's real source. */
	private unconfirmed: RowResult[] = [];

	// Returns the outcomes that are final.
	add( rows: SentRow[], outcomes: RowOutcome[] ): RowOutcome[] {
		return outcomes.flatMap( ( outcome, at ) => {
			const row = rows[ at ];
			if ( ! outcome.textDiffers ) {
				this.owners.set( outcome.postId, row.content );
			} else if ( row.content ) {
				this.unconfirmed.push( { row, outcome } );
				return [];
			}
			return [ outcome ];
		} );
	}

	// Returns the rows whose matched post belongs to another row.
	// A post that came from no row belongs to the rows whose text it contains, or else to the first.
	takeRowsToResend(): SentRow[] {
		const owners = new Map( this.owners );
		const toResend: SentRow[] = [];

		this.unconfirmed.sort(
			( a, b ) =>
				Number( postHasRowText( b ) ) - Number( postHasRowText( a ) ) ||
				a.row.line - b.row.line
		);
		this.unconfirmed = this.unconfirmed.filter( ( result ) => {
			const { row } = result;
			const { postId } = result.outcome;
			const text = owners.get( postId ) ?? row.content;
			owners.set( postId, text );
			if (
				text === row.content ||
				postId === null ||
				// A server that ignores `exclude` would be asked for ever.
				row.exclude?.includes( postId ) ||
				( postHasRowText( result ) && ! this.owners.has( postId ) )
			) {
				return true;
			}
			toResend.push( {
				...row,
				exclude: [ ...( row.exclude ?? [] ), postId ],
			} );
			return false;
		} );
		return toResend;
	}

	unconfirmedOutcomes(): RowOutcome[] {
		return this.unconfirmed.map( ( { outcome } ) => outcome );
	}
}
