/**
 * Drives the search index's build from its admin notice, so that it finishes where WP-Cron is off.
 */
import { speak } from '@wordpress/a11y';
import apiFetch from '@wordpress/api-fetch';

import { errorMessage } from '../../../shared/error-message';

interface Progress {
	complete: boolean;
	done: number;
	total: number;
	description: string;
}

const NOTICE_CLASSES = {
	building: 'notice-info',
	failed: 'notice-error',
	ready: 'notice-success',
};

function part( notice: HTMLElement, name: string ): HTMLElement {
	return notice.querySelector( `[data-part="${ name }"]` ) as HTMLElement;
}

function show( notice: HTMLElement, stage: keyof typeof NOTICE_CLASSES ) {
	for ( const [ name, className ] of Object.entries( NOTICE_CLASSES ) ) {
		part( notice, name ).hidden = name !== stage;
		notice.classList.toggle( className, name === stage );
	}

	// The bar's steps are not announced: they would interrupt every few seconds.
	if ( stage !== 'building' ) {
		const shown = part( notice, stage );
		speak( ( shown.querySelector( 'p' ) ?? shown ).innerHTML );
	}
}

async function build( notice: HTMLElement ) {
	const bar = notice.querySelector( 'progress' ) as HTMLProgressElement;
	show( notice, 'building' );

	try {
		let progress: Progress;
		do {
			progress = await apiFetch< Progress >( {
				path: '/flyleaf/v1/search-index',
				method: 'POST',
			} );
			bar.max = Math.max( 1, progress.total );
			bar.value = progress.done;
			part( notice, 'count' ).textContent = progress.description;
		} while ( ! progress.complete );
		show( notice, 'ready' );
	} catch ( error ) {
		part( notice, 'error' ).textContent = errorMessage( error );
		show( notice, 'failed' );
	}
}

function start( notice: HTMLElement ) {
	part( notice, 'retry' ).addEventListener( 'click', () => {
		// The button is about to be hidden, and focus would be lost with it.
		notice.focus();
		void build( notice );
	} );

	if ( part( notice, 'failed' ).hidden ) {
		void build( notice );
	}
}

document
	.querySelectorAll< HTMLElement >( '#flyleaf-index-notice' )
	.forEach( start );
