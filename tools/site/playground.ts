import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { RunCLIArgs } from '@wp-playground/cli';
import { ROOT } from '../paths';
import { capture, startService } from '../processes';
import { HOST, isListening } from './ports';
import type { Runtime } from './runtime';
import { locate, type SiteSettings } from './settings';

const WORDPRESS = '/wordpress';

/**
 * Playground only runs the site: it is installed the same way as a native one.
 *
 * @param settings The site.
 * @param args     What Playground should do.
 * @param folders  Other folders that PHP should see, at the paths they have here.
 */
function command(
	settings: SiteSettings,
	args: RunCLIArgs,
	folders: string[] = []
): string[] {
	const { wordpress, url } = locate( settings );
	const options: RunCLIArgs = {
		...args,
		wordpressInstallMode: 'do-not-attempt-installing',
		skipSqliteSetup: true,
		verbosity: 'quiet',
		'site-url': url,
		'mount-before-install': [
			{ hostPath: wordpress, vfsPath: WORDPRESS },
			{
				hostPath: ROOT,
				vfsPath: `${ WORDPRESS }/wp-content/themes/flyleaf`,
			},
			...folders.map( ( path ) => ( { hostPath: path, vfsPath: path } ) ),
		],
	};
	return [
		process.execPath,
		'--require',
		'tsx/cjs',
		join( __dirname, 'playground-process.ts' ),
		JSON.stringify( options ),
	];
}

/** PHP compiled to WebAssembly, for machines that have only Node. */
export const playground: Runtime = {
	serve( settings ) {
		const { port } = settings;
		return startService( command( settings, { command: 'server', port } ), {
			log: join( locate( settings ).folder, 'server.log' ),
			isReady: () => isListening( { host: HOST, port } ),
		} );
	},

	execute( settings, script, args ) {
		const elsewhere = args
			.filter(
				( arg ) =>
					isAbsolute( arg ) &&
					existsSync( arg ) &&
					! arg.startsWith( `${ ROOT }/` )
			)
			.map( dirname );
		return capture(
			command(
				settings,
				{
					command: 'php',
					workers: 1,
					_: [ 'php', script, WORDPRESS, ...args ],
				},
				[ ROOT, ...new Set( elsewhere ) ]
			)
		);
	},
};
