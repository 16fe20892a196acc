/**
 * Keeps one post from standing for two rows with different text. The server sees only a batch, so it cannot.
 */
import type { SentRow } from './batches';
import type { RowOutcome } from './types';

export interface Answer {
	row: SentRow;
	outcome: RowOutcome;
}

// The server adds a message when the post lacks the row's text.
function isIncluded( { outcome }: Answer ): boolean {
	return ! outcome.message;
}

export class Claims {
	/** The text of the row that each post was made from. */
	private owners = new Map< number | null, string >();

	/** Matches on a post with other text. A later row may turn out to own it. */
	private held: Answer[] = [];

	// Gives the outcomes that are final.
	add( answers: Answer[] ): RowOutcome[] {
		return answers.flatMap( ( { row, outcome } ) => {
			if ( ! outcome.textDiffers ) {
				this.owners.set( outcome.postId, row.content );
			} else if ( row.content ) {
				this.held.push( { row, outcome } );
				return [];
			}
			return [ outcome ];
		} );
	}

	// The rows to send again, because their post is another row's.
	// A post made from no row goes to those whose text it includes, or else to the first.
	takeDisplaced(): SentRow[] {
		const owners = new Map( this.owners );
		const displaced: SentRow[] = [];

		this.held.sort(
			( a, b ) =>
				Number( isIncluded( b ) ) - Number( isIncluded( a ) ) ||
				a.row.line - b.row.line
		);
		this.held = this.held.filter( ( answer ) => {
			const { row } = answer;
			const { postId } = answer.outcome;
			const text = owners.get( postId ) ?? row.content;
			owners.set( postId, text );
			if (
				text === row.content ||
				postId === null ||
				( isIncluded( answer ) && ! this.owners.has( postId ) )
			) {
				return true;
			}
			displaced.push( {
				...row,
				exclude: [ ...( row.exclude ?? [] ), postId ],
			} );
			return false;
		} );
		return displaced;
	}

	heldOutcomes(): RowOutcome[] {
		return this.held.map( ( { outcome } ) => outcome );
	}
}
