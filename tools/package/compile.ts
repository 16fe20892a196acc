import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Configuration, Module, MultiStats } from 'webpack';
import { ROOT } from '../paths';

/** A module, or several that webpack has joined into one. */
type Joined = Module & { modules?: Module[] };

function listSources( { stats }: MultiStats ): string[] {
	return stats
		.flatMap( ( { compilation: { chunks, chunkGraph } } ) =>
			[ ...chunks ].flatMap( ( chunk ) =>
				chunkGraph.getChunkModules( chunk )
			)
		)
		.flatMap( ( module: Joined ) => module.modules ?? [ module ] )
		.flatMap( ( module ) => module.nameForCondition() ?? [] );
}

/**
 * Compiles for production into a folder of its own, because build/ may be in use and keeps old files.
 * It is quick after an ordinary build, whose cache it reads.
 *
 * @param folder An empty folder.
 * @return The path of every source file that ended up in it.
 */
export async function compile( folder: string ): Promise< Set< string > > {
	process.env.NODE_ENV = 'production';
	process.env.WP_EXPERIMENTAL_MODULES = 'true';

	// The very webpack that `npm run build` runs.
	const load = createRequire(
		require.resolve( '@wordpress/scripts/package.json' )
	);
	const configs: Configuration[] = load( join( ROOT, 'webpack.config.js' ) );
	const webpack = promisify< Configuration[], MultiStats >(
		load( 'webpack' )
	);

	const result = await webpack(
		configs.map( ( { cache, output, ...config } ) => ( {
			...config,
			output: { ...output, path: folder },
			cache:
				typeof cache === 'object' && cache.type === 'filesystem'
					? { ...cache, readonly: true }
					: cache,
		} ) )
	);
	if ( result.hasErrors() ) {
		throw new Error( result.toString( 'errors-only' ) );
	}
	return new Set( listSources( result ) );
}
