import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { main, parseChoice, parsePort, print } from './cli';
import { ROOT } from './paths';
import { ensureBuild, watchBuild } from './setup/build';
import { WP_VERSIONS } from './setup/wordpress';
import { Site } from './site';
import { ensureRuntime } from './site/runtime';
import { ADMIN, DATABASES, readSettings, RUNTIMES } from './site/settings';

const HELP = `Usage: npm start -- [options]

  --port N         Default: 8888
  --wp VERSION     latest (default) or 6.8
  --db DATABASE    sqlite (default), mariadb or mysql
  --name NAME      A separate site, with data of its own
  --runtime NAME   native or playground. Default: native, unless PHP is
                   missing and cannot be installed
  --reset          Delete the site's data first
  --watch          Rebuild when a source file changes
  --no-build       Use build/ as it is`;

main( async () => {
	const { values: flags } = parseArgs( {
		options: {
			port: { type: 'string', default: '8888' },
			wp: { type: 'string' },
			db: { type: 'string' },
			name: { type: 'string' },
			runtime: { type: 'string' },
			reset: { type: 'boolean' },
			watch: { type: 'boolean' },
			'no-build': { type: 'boolean' },
			help: { type: 'boolean' },
		},
	} );
	if ( flags.help ) {
		return print( HELP );
	}

	const saved = flags.name ? readSettings( flags.name ) : undefined;
	const wp = parseChoice(
		'--wp',
		flags.wp ?? saved?.wp ?? 'latest',
		WP_VERSIONS
	);
	const db = parseChoice(
		'--db',
		flags.db ?? saved?.db ?? 'sqlite',
		DATABASES
	);
	if ( saved && ! flags.reset && ( saved.wp !== wp || saved.db !== db ) ) {
		throw new Error(
			`The site "${ saved.name }" has WordPress ${ saved.wp } on ${ saved.db }. Use another --name, or --reset to replace it.`
		);
	}

	const port = parsePort( flags.port );
	const runtime = await ensureRuntime(
		db,
		flags.runtime === undefined
			? undefined
			: parseChoice( '--runtime', flags.runtime, RUNTIMES )
	);

	const name = flags.name ?? `${ wp }-${ db }`;
	const site = await Site.create( { name, wp, db, runtime, port } );
	if ( ! flags[ 'no-build' ] ) {
		await ensureBuild();
	}
	await site.start( { reset: flags.reset } );

	print( `
  Site     ${ site.url }/
  Admin    ${ site.url }/wp-admin/
  Login    ${ ADMIN.username } / ${ ADMIN.password }
  PHP log  ${ relative( ROOT, site.debugLog ) }

Press Ctrl+C to stop.` );

	if ( flags.watch ) {
		await watchBuild();
	}
} );
