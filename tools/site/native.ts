import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { capture, startService } from '../processes';
import { HOST, isListening } from './ports';
import type { Runtime } from './runtime';
import { locate } from './settings';

const INI = [
	'opcache.enable_cli=1',
	'opcache.revalidate_freq=0',
	'memory_limit=512M',
	'upload_max_filesize=64M',
	'post_max_size=64M',
].flatMap( ( setting ) => [ '-d', setting ] );

/** The machine's own PHP, and its built-in web server. */
export const native: Runtime = {
	async serve( settings ) {
		const { folder, documentRoot } = locate( settings );
		const { port, path } = settings;
		const router = join( __dirname, 'php/router.php' );
		const isReady = () => isListening( { host: HOST, port } );
		const server = await startService(
			[
				'php',
				...INI,
				'-S',
				`${ HOST }:${ port }`,
				'-t',
				documentRoot,
				router,
			],
			{
				env: { PHP_CLI_SERVER_WORKERS: '4', FLYLEAF_SITE_PATH: path },
				log: join( folder, 'server.log' ),
				isReady,
			}
		);
		return {
			async stop() {
				await server.stop();
				// Its workers hold the port for a moment longer.
				while ( await isReady() ) {
					await sleep( 10 );
				}
			},
		};
	},

	execute( settings, script, args ) {
		return capture( [
			'php',
			script,
			locate( settings ).wordpress,
			...args,
		] );
	},
};
