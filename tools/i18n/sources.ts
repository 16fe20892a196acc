import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { messageOf } from '../cli';
import { ROOT } from '../paths';
import type { Message } from './calls';
import {
	readBlockJson,
	readPatternHeader,
	readThemeHeader,
	readThemeJson,
} from './metadata';
import { readPhp } from './php';
import { readTypeScript } from './typescript';

export type Use = Message & { file: string };

const FILES = [ 'style.css', 'theme.json', 'functions.php' ];
const FOLDERS = [ 'partials', 'patterns', 'src', 'styles' ];

const READERS: [ RegExp, ( source: string, file: string ) => Message[] ][] = [
	[ /^style\.css$/, readThemeHeader ],
	[ /^(theme|styles\/.*)\.json$/, readThemeJson ],
	[ /\/block\.json$/, readBlockJson ],
	[ /^patterns\/.*\.php$/, readPatternHeader ],
	[ /\.php$/, readPhp ],
	[ /\.tsx?$/, readTypeScript ],
];

function readFile( file: string ): Use[] {
	try {
		return READERS.filter( ( [ accepts ] ) => accepts.test( file ) )
			.flatMap( ( [ , read ] ) =>
				read( readFileSync( join( ROOT, file ), 'utf8' ), file )
			)
			.map( ( message ) => ( { ...message, file } ) );
	} catch ( error ) {
		throw new Error( `${ file }: ${ messageOf( error ) }` );
	}
}

/** Finds each use of a translatable string, in the same order on every machine. */
export function readSources(): Use[] {
	const nested = FOLDERS.flatMap( ( folder ) =>
		readdirSync( join( ROOT, folder ), {
			recursive: true,
			encoding: 'utf8',
		} ).map( ( path ) => join( folder, path ).replaceAll( sep, '/' ) )
	);
	return [ ...FILES, ...nested.sort() ].flatMap( readFile );
}
