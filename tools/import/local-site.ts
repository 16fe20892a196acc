import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorMessage } from '../../src/shared/error-message';
import { ensureBuild } from '../setup/build';
import { Site } from '../site';
import { ensureRuntime } from '../site/runtime';
import { readSettings, type SiteSettings } from '../site/settings';
import type { Destination } from './destination';

type Choice = Partial< Pick< SiteSettings, 'name' | 'wp' | 'db' > >;

// Calls the REST API from PHP's command line, so the site need not be served.
export async function openLocalSite( choice: Choice ): Promise< Destination > {
	const site = await findSite( choice );
	await site.startDatabase();

	const folder = mkdtempSync( join( tmpdir(), 'flyleaf-import-' ) );
	process.on( 'exit', () =>
		rmSync( folder, { recursive: true, force: true } )
	);
	let requests = 0;

	return {
		label: `the local site "${ site.settings.name }"`,
		async transport( route, method, data ) {
			const file = join( folder, `${ requests++ }.json` );
			writeFileSync( file, JSON.stringify( { route, method, data } ) );
			await site.runFile( join( __dirname, 'request.php' ), [ file ] );

			const { status, body } = JSON.parse( readFileSync( file, 'utf8' ) );
			// The file has no status if PHP stopped before it answered.
			if ( ! status || status >= 400 ) {
				throw new Error( errorMessage( body ) );
			}
			return body;
		},
		close: () => site.stop(),
	};
}

async function findSite( choice: Choice ): Promise< Site > {
	const { wp = 'latest', db = 'sqlite', name = `${ wp }-${ db }` } = choice;

	// An unknown --name is more likely a typo than a wish for a new site.
	if ( choice.name === undefined && ! readSettings( name ) ) {
		await install( { name, wp, db } );
	}

	const site = Site.open( name );
	const saved = site.settings;
	if (
		( choice.wp && wp !== saved.wp ) ||
		( choice.db && db !== saved.db )
	) {
		throw new Error(
			`The site "${ name }" has WordPress ${ saved.wp } on ${ saved.db }.`
		);
	}
	return site;
}

// Leaves the site that `npm start` would have made.
async function install( choice: Required< Choice > ): Promise< void > {
	const runtime = await ensureRuntime( choice.db );
	await ensureBuild();
	const site = await Site.create( { ...choice, runtime } );
	await site.start();
	await site.stop();
}
