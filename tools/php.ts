import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { main } from './cli';
import { typedPath } from './paths';
import { Site } from './site';

const USAGE = `Usage: npm run php -- [--name SITE] FILE [ARGUMENT...]
       npm run php -- [--name SITE] --eval CODE`;

main( async () => {
	const {
		values: flags,
		positionals: [ path, ...args ],
	} = parseArgs( {
		allowPositionals: true,
		options: {
			name: { type: 'string', default: 'latest-sqlite' },
			eval: { type: 'string' },
		},
	} );
	if ( ( path === undefined ) === ( flags.eval === undefined ) ) {
		throw new Error( USAGE );
	}

	const file = typedPath( path ?? '' );
	if ( ! existsSync( file ) ) {
		throw new Error( `There is no file ${ file }.` );
	}

	const site = Site.open( flags.name );
	await site.startDatabase();
	process.stdout.write(
		flags.eval === undefined
			? await site.runFile( file, args )
			: await site.runPhp( flags.eval )
	);
	await site.stop();
} );
