/**
 * Every write on the Library screen is an action. Components never call the API directly.
 * Other features' scripts bundle a copy of this file, so it must hold no state.
 */
import { store as coreStore } from '@wordpress/core-data';
import { dispatch } from '@wordpress/data';
import { doAction } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';

import { errorMessage } from '../../shared/error-message';
import { showError, showResult, type Report } from './report';

interface Definition< Input, Result > {
	/** Names the action in events, such as `set-rating`. */
	name: string;
	/** Whether this user may do it. The server checks again. */
	can?: ( input: Input ) => boolean;
	/** Calls the API. */
	run: ( input: Input ) => Promise< Result >;
	/** Drives the refresh, the notices and the `flyleaf.review.*` events. */
	report?: ( result: Result, input: Input ) => Report;
}

export type Outcome< Result > =
	{ ok: true; result: Result } | { ok: false; message: string };

/** Never rejects: an error becomes a notice, an event and the outcome. */
export interface Action< Input, Result > {
	( input: Input ): Promise< Outcome< Result > >;
	can: ( input: Input ) => boolean;
}

const CHANGES = [ 'created', 'updated', 'removed' ] as const;

export function defineAction< Input, Result >( {
	name,
	can = () => true,
	run,
	report = () => ( {} ),
}: Definition< Input, Result > ): Action< Input, Result > {
	async function perform( input: Input ): Promise< Outcome< Result > > {
		doAction( 'flyleaf.action.start', { name, input } );

		let result: Result;
		try {
			if ( ! can( input ) ) {
				throw new Error(
					__( 'You are not allowed to do that.', 'flyleaf' )
				);
			}
			result = await run( input );
		} catch ( error ) {
			const message = errorMessage( error );
			showError( name, message );
			doAction( 'flyleaf.action.error', {
				name,
				input,
				message,
				failures: [],
			} );
			return { ok: false, message };
		}

		handleReport( { name, input, result }, report( result, input ) );
		return { ok: true, result };
	}

	return Object.assign( perform, { can } );
}

function handleReport(
	event: { name: string; input: unknown; result: unknown },
	report: Report
) {
	const { name, input } = event;
	const { failures = [] } = report;
	const hasChanges = CHANGES.some( ( change ) => report[ change ]?.length );

	// A row may have failed because the list was out of date.
	if ( hasChanges || failures.length ) {
		refreshPosts();
	}
	const message = showResult( name, report ) ?? report.error;

	for ( const change of CHANGES ) {
		for ( const id of report[ change ] ?? [] ) {
			doAction( `flyleaf.review.${ change }`, { id, action: name } );
		}
	}
	if ( message ) {
		doAction( 'flyleaf.action.error', { name, input, message, failures } );
	}
	if ( hasChanges || ! message ) {
		doAction( 'flyleaf.action.complete', { ...event, failures } );
	}
}

// Receiving no records with `invalidateCache` set makes core-data refetch every list of posts.
function refreshPosts() {
	dispatch( coreStore ).receiveEntityRecords(
		'postType',
		'post',
		[],
		undefined,
		true
	);
}
