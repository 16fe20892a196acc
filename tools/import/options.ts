import { parseArgs } from 'node:util';
import { RATING_SCALES } from '../../src/import/read/cells/ratings';
import { offeredRoles } from '../../src/import/read/formats/format';
import { encodingLabels } from '../../src/import/read/csv/encodings';
import { parseChoice } from '../cli';
import { typedPath } from '../paths';
import { WP_VERSIONS } from '../setup/wordpress';
import { DATABASES } from '../site/settings';

export const HELP = `Usage: npm run import -- FILE [options]

Imports a reading app's export, or any CSV file with a column of titles.

  --dry-run            Print every row as JSON and import nothing
  --status STATUS      draft (default) or publish. Books that are not read yet
                       are always drafts
  --date-order ORDER   dmy or mdy, for a file whose dates could be either
  --text-only          Only the books that have review text
  --encoding NAME      Overrides the detected encoding, such as windows-1251
  --column NAME=ROLE   Corrects a column, such as Notes=review or Year=none.
                       Repeat it for each column
  --rating-scale N     The highest rating in the file, such as 10
  --site URL           A site elsewhere. Set FLYLEAF_USER and
                       FLYLEAF_APP_PASSWORD in the environment
  --name, --wp, --db   Which local site, as for npm start`;

function optionalChoice< Choice extends string >(
	flag: string,
	value: string | undefined,
	choices: readonly Choice[]
): Choice | undefined {
	return value === undefined ? value : parseChoice( flag, value, choices );
}

// Gives null when the user asks for help.
export function parseOptions( args: string[] ) {
	const { values: flags, positionals } = parseArgs( {
		args,
		allowPositionals: true,
		options: {
			'dry-run': { type: 'boolean' },
			status: { type: 'string', default: 'draft' },
			'date-order': { type: 'string' },
			'text-only': { type: 'boolean' },
			encoding: { type: 'string' },
			column: { type: 'string', multiple: true, default: [] },
			'rating-scale': { type: 'string' },
			site: { type: 'string' },
			name: { type: 'string' },
			wp: { type: 'string' },
			db: { type: 'string' },
			help: { type: 'boolean' },
		},
	} );
	if ( flags.help ) {
		return null;
	}
	if ( positionals.length !== 1 ) {
		throw new Error( `Give one file to import.\n\n${ HELP }` );
	}
	// Without the "--", npm keeps the flag for itself, and the trial would be a real import.
	const dryRun =
		flags[ 'dry-run' ] ?? process.env.npm_config_dry_run === 'true';

	if ( flags.site !== undefined && ( flags.name ?? flags.wp ?? flags.db ) ) {
		throw new Error(
			'--name, --wp and --db choose a local site, so they do not go with --site.'
		);
	}

	const scale = optionalChoice(
		'--rating-scale',
		flags[ 'rating-scale' ],
		RATING_SCALES.map( String )
	);

	return {
		file: typedPath( positionals[ 0 ] ),
		dryRun,
		status: parseChoice( '--status', flags.status, [ 'draft', 'publish' ] ),
		dateOrder: optionalChoice( '--date-order', flags[ 'date-order' ], [
			'dmy',
			'mdy',
		] ),
		isTextOnly: flags[ 'text-only' ] ?? false,
		encoding: parseEncoding( flags.encoding ),
		columns: flags.column.map( parseColumn ),
		ratingScale: scale === undefined ? scale : Number( scale ),
		site: flags.site === undefined ? null : parseSiteUrl( flags.site ),
		local: {
			name: flags.name,
			wp: optionalChoice( '--wp', flags.wp, WP_VERSIONS ),
			db: optionalChoice( '--db', flags.db, DATABASES ),
		},
	};
}

export type Options = NonNullable< ReturnType< typeof parseOptions > >;

function parseEncoding( name?: string ): string | undefined {
	try {
		return name === undefined ? name : new TextDecoder( name ).encoding;
	} catch {
		const usual = Object.keys( encodingLabels() ).join( ', ' );
		throw new Error(
			`There is no encoding "${ name }". The usual ones are ${ usual }.`
		);
	}
}

// A column's name may hold "=", and a role never does.
function parseColumn( text: string ) {
	const [ , name, word ] = /^(.+)=([^=]*)$/s.exec( text ) ?? [];
	if ( ! name ) {
		throw new Error(
			'--column takes a name and a role, such as --column "My thoughts=review".'
		);
	}
	const role = parseChoice( 'The role in --column', word, [
		...offeredRoles(),
		'none',
	] );
	return { name, role: role === 'none' ? null : role };
}

function parseSiteUrl( text: string ): URL {
	const url = URL.canParse( text ) ? new URL( text ) : null;
	if ( ! url || ! /^https?:$/.test( url.protocol ) ) {
		throw new Error(
			'--site must be a full address, such as https://example.org.'
		);
	}
	if ( url.username || url.password ) {
		throw new Error(
			'--site takes no password. Set FLYLEAF_USER and FLYLEAF_APP_PASSWORD instead.'
		);
	}
	const isThisMachine = /^(localhost|.+\.localhost|127\.[\d.]+|\[::1\])$/;
	if ( url.protocol === 'http:' && ! isThisMachine.test( url.hostname ) ) {
		throw new Error(
			'--site must start with https://, or the password would travel unencrypted.'
		);
	}

	// People paste the address of the screen they are on.
	const path = url.pathname.replace(
		/\/(wp-admin|wp-json)(\/.*)?$|\/+$/,
		''
	);
	return new URL( `${ url.origin }${ path }/` );
}
