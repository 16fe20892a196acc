/**
 * Builds by convention, at any depth, so a new feature needs no entry here:
 *
 *   src/<path>/editor/index.tsx  becomes the script  build/<path>/editor.js
 *   src/<path>/admin/index.tsx   becomes the script  build/<path>/admin.js
 *   src/<path>/view/index.ts     becomes the module  build/<path>/view.js
 *   src/<path>/lazy/index.ts     becomes the module  build/<path>/lazy.js, for `import( 'flyleaf/<path>/lazy' )`
 */
const { readdirSync } = require( 'node:fs' );
const { basename, dirname, join } = require( 'node:path' );
const [
	scriptConfig,
	moduleConfig,
] = require( '@wordpress/scripts/config/webpack.config' );

const source = join( __dirname, 'src' );

function findEntries( names ) {
	const entries = {};
	for ( const file of readdirSync( source, { recursive: true } ) ) {
		const folder = dirname( file );
		if (
			/^index\.tsx?$/.test( basename( file ) ) &&
			names.includes( basename( folder ) )
		) {
			entries[ folder ] = join( source, file );
		}
	}
	return entries;
}

module.exports = [
	{
		...scriptConfig,
		// DataViews takes most of a build to minify, and rarely changes.
		cache: {
			type: 'filesystem',
			buildDependencies: { config: [ __filename ] },
		},
		entry: () => findEntries( [ 'editor', 'admin' ] ),
		// WordPress reads PHP and block.json from src/, so nothing is copied.
		plugins: scriptConfig.plugins.filter(
			( { constructor } ) =>
				! [ 'CopyPlugin', 'PhpFilePathsPlugin' ].includes(
					constructor.name
				)
		),
	},
	{
		...moduleConfig,
		entry: () => findEntries( [ 'view', 'lazy' ] ),
		// WordPress's import map loads a lazy module, which is smaller than webpack's own loader.
		plugins: moduleConfig.plugins.map( ( plugin ) =>
			plugin.constructor.name === 'DependencyExtractionWebpackPlugin'
				? new plugin.constructor( {
						requestToExternalModule: ( id ) =>
							id.startsWith( 'flyleaf/' )
								? `import ${ id }`
								: undefined,
					} )
				: plugin
		),
	},
];
