/**
 * Imports an export file with the modules that the Library screen uses.
 */
import { main, print } from './cli';
import { DEFAULT_FIELDS, fetchFields } from './import/fields';
import { loadFile, openFile, readFile } from './import/file';
import { openLocalSite } from './import/local-site';
import { HELP, parseOptions } from './import/options';
import { remoteSite } from './import/remote-site';
import { printGuesses, printRows, printWarnings } from './import/report';
import { sendFile } from './import/send-file';

main( async () => {
	const options = parseOptions( process.argv.slice( 2 ) );
	if ( ! options ) {
		return print( HELP );
	}

	// Read first, so that a bad file is refused before a site is set up or asked.
	const opened = openFile( loadFile( options.file ), options );
	printGuesses( opened );
	const preview = readFile( opened, DEFAULT_FIELDS, options );
	if ( options.dryRun ) {
		printWarnings( preview );
		return printRows( preview.rows );
	}

	const site = options.site
		? remoteSite( options.site, process.env )
		: await openLocalSite( options.local );
	try {
		const fields = await fetchFields( site );
		const file = readFile( opened, fields, options );
		printWarnings( file );
		await sendFile( file, site, options.status );
	} finally {
		await site.close?.();
	}
} );
