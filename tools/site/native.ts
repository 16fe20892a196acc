import { join } from 'node:path';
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
	serve( settings ) {
		const { folder, documentRoot } = locate( settings );
		const { port, path } = settings;
		const router = join( __dirname, 'php/router.php' );
		return startService(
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
				isReady: () => isListening( { host: HOST, port } ),
			}
		);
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
