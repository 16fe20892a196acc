/**
 * Builds by convention, so a new feature needs no entry here:
 *
 *   src/<feature>/editor/index.tsx  becomes the script  build/<feature>/editor.js
 *   src/<feature>/admin/index.tsx   becomes the script  build/<feature>/admin.js
 *   src/<feature>/view/index.ts     becomes the module  build/<feature>/view.js
 */
const { existsSync, readdirSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const [
	scriptConfig,
	moduleConfig,
] = require( '@wordpress/scripts/config/webpack.config' );

const source = join( __dirname, 'src' );

function findEntries( names ) {
	const entries = {};
	for ( const feature of readdirSync( source ) ) {
		for ( const name of names ) {
			const index = [ 'index.ts', 'index.tsx' ]
				.map( ( file ) => join( source, feature, name, file ) )
				.find( existsSync );
			if ( index ) {
				entries[ `${ feature }/${ name }` ] = index;
			}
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
		entry: () => findEntries( [ 'view' ] ),
	},
];
