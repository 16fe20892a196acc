import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSheet, readSheet } from '../../src/import/read';
import { newImportId, sendRows } from '../../src/import/send';
import type { ImportRow } from '../../src/import/types';
import { remoteSite } from '../../tools/import/remote-site';
import type { Site } from '../../tools/site';
import { ADMIN } from '../../tools/site/settings';

/** Makes a Goodreads export, and gives the function that reads it as the browser would. */
export async function inventExport( site: Site, count: number ) {
	const file = join( site.wordpress, 'goodreads.csv' );
	await site.runFile( join( __dirname, 'php/goodreads.php' ), [
		file,
		String( count ),
	] );
	const fields = JSON.parse(
		await site.runPhp(
			'echo wp_json_encode( Flyleaf\\Book\\fields_for_scripts() );'
		)
	);

	return () =>
		readSheet( openSheet( readFileSync( file ) ), { fields } ).rows;
}

/** Gives the function that publishes rows over HTTP, as one import. */
export async function connectImporter( site: Site, url = site.url ) {
	const { transport } = remoteSite( new URL( `${ url }/` ), {
		FLYLEAF_USER: ADMIN.username,
		FLYLEAF_APP_PASSWORD: await site.runPhp(
			`echo WP_Application_Passwords::create_new_application_password( 1, array( 'name' => uniqid() ) )[0];`
		),
	} );

	return ( rows: ImportRow[] ) =>
		sendRows( transport, {
			importId: newImportId(),
			source: 'goodreads',
			status: 'publish',
			rows,
		} );
}
