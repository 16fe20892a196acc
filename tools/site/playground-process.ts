/**
 * Runs Playground with the options in the first argument.
 */
import { runCLI, type RunCLIArgs } from '@wp-playground/cli';
import { main } from '../cli';
import { HOST } from './ports';

main( async () => {
	const options: RunCLIArgs = JSON.parse( process.argv[ 2 ] );
	const result = await runCLI( { ...options, port: 0 } );
	if ( typeof result !== 'object' ) {
		process.exit( result ?? 0 );
	}

	// Playground listens on every interface and has no option against it.
	result.server.close( () => result.server.listen( options.port, HOST ) );
	result.server.closeAllConnections();
} );
