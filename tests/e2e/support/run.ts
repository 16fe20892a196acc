import { join } from 'node:path';
import { HOST } from '../../../tools/site/ports';
import type { BrowserRun } from '../../../tools/testing/suites';

if ( ! process.env.FLYLEAF_RUN ) {
	throw new Error( 'These tests need a site. Run: npm test -- --only e2e' );
}

export const RUN: BrowserRun = JSON.parse( process.env.FLYLEAF_RUN );

/** The port of this worker's site. */
export const PORT = RUN.ports[ Number( process.env.TEST_PARALLEL_INDEX ?? 0 ) ];

/** This worker's own files. A worker that replaces a failed one starts afresh. */
export const FOLDER = join(
	RUN.scratch,
	`worker-${ process.env.TEST_WORKER_INDEX }`
);

// WordPress's test utilities read these as they load.
process.env.WP_BASE_URL = `http://${ HOST }:${ PORT }/`;
process.env.STORAGE_STATE_PATH = join( FOLDER, 'admin.json' );
