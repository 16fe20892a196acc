/**
 * Keeps one post from standing for two rows with different text. The server sees only a batch, so it cannot.
 */
import type { SentRow } from './batches';
import type { RowOutcome } from './types';

export interface Answer {
	row: SentRow;
	outcome: RowOutcome;
}

export class Claims {
	/** The text of the row that each post was made from. */
	private owners = new Map< number | null, string >();

	/** Matches on a post that lacks the row's text. A later row may turn out to own it. */
	private held: Answer[] = [];

	// Gives the outcomes that are final.
	add( answers: Answer[] ): RowOutcome[] {
		return answers.flatMap( ( { row, outcome } ) => {
			if ( ! outcome.textDiffers ) {
				this.owners.set( outcome.postId, row.content );
			} else if ( row.content && outcome.message ) {
				this.held.push( { row, outcome } );
				return [];
			} else if ( row.content && ! this.owners.has( outcome.postId ) ) {
				// The post has this row's text among more.
				this.owners.set( outcome.postId, row.content );
			}
			return [ outcome ];
		} );
	}

	// The rows to send again, because their post is another row's. A post with no owner goes to the first row.
	takeDisplaced(): SentRow[] {
		const owners = new Map( this.owners );
		const displaced: SentRow[] = [];

		this.held.sort( ( a, b ) => a.row.line - b.row.line );
		this.held = this.held.filter( ( { row, outcome: { postId } } ) => {
			const text = owners.get( postId ) ?? row.content;
			owners.set( postId, text );
			if ( text === row.content || postId === null ) {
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
