import { dispatch } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

import { loggedOutMessage } from '../../shared/error-message';
import { reviewTitle, type Review } from '../review';

/** A row that an action could not change. */
export interface Failure {
	id: number;
	/** Plain text. */
	title: string;
	message: string;
}

/** What an action changed, as post IDs. */
export interface Report {
	created?: number[];
	updated?: number[];
	removed?: number[];
	/** The rows that failed, while others may have succeeded. */
	failures?: Failure[];
	/** A partial failure that the caller displays itself. Fires the error event without a notice. */
	error?: string | null;
	/** The success notice. Omit it to show none. */
	message?: string;
	/** Adds an Undo button to the success notice. */
	undo?: () => unknown;
}

export function toFailure( review: Review, message: string ): Failure {
	return { id: review.id, title: reviewTitle( review ), message };
}

// An error stays until it is dismissed, or until its action next finishes.
export function showError( action: string, message: string ) {
	dispatch( noticesStore ).createErrorNotice( message, {
		id: errorId( action ),
	} );
}

// Returns the text of the error notice, if there is one.
export function showResult(
	action: string,
	{ failures = [], message, undo }: Report
): string | undefined {
	const { createSuccessNotice, removeNotice } = dispatch( noticesStore );

	if ( message ) {
		createSuccessNotice( message, {
			type: 'snackbar',
			// Keyboard users could not reach Undo before the snackbar times out.
			explicitDismiss: !! undo,
			actions: undo
				? [ { label: __( 'Undo', 'flyleaf' ), onClick: undo } ]
				: [],
		} );
	}
	if ( ! failures.length ) {
		removeNotice( errorId( action ) );
		return undefined;
	}

	const text = describeFailures( failures );
	showError( action, text );
	return text;
}

function errorId( action: string ) {
	return `flyleaf-${ action }-error`;
}

function describeFailures( failures: Failure[] ): string {
	// An ended login is said once, since it is no fault of any row.
	const own = failures.filter(
		( { message } ) => message !== loggedOutMessage()
	);

	return [
		sprintf(
			/* translators: %d: A number of reviews. */
			_n(
				'%d review could not be changed.',
				'%d reviews could not be changed.',
				failures.length,
				'flyleaf'
			),
			failures.length
		),
		...own.map( ( { title, message } ) =>
			sprintf(
				/* translators: 1: A review's title. 2: Why it could not be changed. */
				__( '“%1$s”: %2$s', 'flyleaf' ),
				title,
				message
			)
		),
		...( own.length < failures.length ? [ loggedOutMessage() ] : [] ),
	].join( '\n' );
}
