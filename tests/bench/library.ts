import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { announce } from '../../tools/cli';
import { Site } from '../../tools/site';
import { phpLiteral } from '../../tools/site/files';
import { formatCount } from './report';

export interface Book {
	title: string;
	author: string;
	series: string;
	isbn: string;
}

/** From php/facts.php. */
interface Facts {
	/** How many reviews have no password. */
	publicCount: number;
	versions: string;
	/** The mean length of a review's markup. */
	reviewBytes: number;
	reviewPath: string;
	/** The first thousand. */
	books: Book[];
	/** Slugs, most used first. */
	genres: string[];
	shelves: string[];
	/** The IDs of the first of each. */
	largestTerms: Record< 'category' | 'post_tag', number >;
}

/** A seeded site that is being served. */
export interface Library extends Facts {
	site: Site;
	size: number;
}

/** From php/pages.php. */
export interface Paths {
	reviews: string[];
	category: string;
	tag: string;
	author: string;
	series: string;
	indexes: string[];
	year: string;
	/** The other pages that list or count books. */
	lists: string[];
}

export const SERVERS = [ 'mariadb', 'mysql' ] as const;

export interface BlogOptions {
	db: ( typeof SERVERS )[ number ];
	/** A CSV file of titles. */
	books?: string;
	/** Whether to reuse the last run's site, and leave this one for the next. */
	keep: boolean;
}

const PHP = join( __dirname, 'php' );
const SEEDERS = [
	'seed.php',
	'books.php',
	'library.php',
	'class-aged-blog.php',
	'class-prose.php',
];

/**
 * Runs a file from php/ that prints JSON.
 *
 * @param site Where.
 * @param file Its name.
 * @param args Its arguments.
 */
export async function runScript< Output >(
	site: Site,
	file: string,
	args: string[] = []
): Promise< Output > {
	const output = await site.runFile( join( PHP, file ), args );
	try {
		return JSON.parse( output );
	} catch {
		throw new Error( `${ file } printed:\n${ output }` );
	}
}

function fingerprint( files: string[] ): string {
	const hash = createHash( 'sha256' );
	files.forEach( ( file ) => hash.update( readFileSync( file ) ) );
	return hash.digest( 'hex' );
}

/** Has every PHP process started from now on read production.ini. */
export function configurePhp(): void {
	// An empty entry stands for PHP's own folder of settings.
	process.env.PHP_INI_SCAN_DIR = `${ process.env.PHP_INI_SCAN_DIR ?? '' }${ delimiter }${ PHP }`;
}

/**
 * Leaves the derived data as it is on a blog that has just turned to the theme.
 *
 * @param site Where.
 */
export const reactivateTheme = ( site: Site ) =>
	site.runPhp(
		`switch_theme( 'twentytwentyfour' ); switch_theme( 'flyleaf' );`
	);

/** Serves an aged blog, whose derived data may be incomplete. */
async function openBlog(
	size: number,
	{ books, db, keep }: BlogOptions
): Promise< Site > {
	const name = `bench-${ db }-${ size }`;
	const site = await Site.create( {
		db,
		demo: false,
		...( keep && { name, temporary: true, keep } ),
	} );
	const source = books ? [ books ] : [];
	const stamp = join( site.wordpress, 'seed.stamp' );
	const seed = fingerprint( [
		...SEEDERS.map( ( file ) => join( PHP, file ) ),
		...source,
	] );
	const isSeeded =
		existsSync( stamp ) && readFileSync( stamp, 'utf8' ) === seed;

	await site.start( { reset: ! isSeeded } );
	writeFileSync( site.debugLog, '' );
	writeFileSync(
		join( site.wordpress, 'wp-content/mu-plugins/bench.php' ),
		`<?php require ${ phpLiteral( join( PHP, 'plugin.php' ) ) };`
	);
	if ( ! isSeeded ) {
		announce( `Adding ${ formatCount( size ) } reviews` );
		await site.runFile( join( PHP, 'seed.php' ), [
			String( size ),
			...source,
		] );
		await reactivateTheme( site );
		writeFileSync( stamp, seed );
	}
	return site;
}

/** Builds incomplete derived data, or all of it, and analyses the tables. Gives the build's seconds. */
export const prepare = ( site: Site, { rebuild = false } = {} ) =>
	runScript< number >( site, 'prepare.php', rebuild ? [ 'rebuild' ] : [] );

/** Whether the search index has caught up. */
export async function isIndexComplete( site: Site ): Promise< boolean > {
	const output = await site.runPhp(
		`echo rest_do_request( '/flyleaf/v1/search-index' )->get_data()['complete'];`
	);
	return output === '1';
}

/** Serves an aged blog that is ready to be measured. */
export async function openLibrary(
	size: number,
	options: BlogOptions
): Promise< Library > {
	const site = await openBlog( size, options );
	announce( `Preparing ${ formatCount( size ) } reviews` );
	await prepare( site );
	return { site, size, ...( await runScript< Facts >( site, 'facts.php' ) ) };
}

/** Adds the pages that list or count books, and finds others worth measuring. */
export const addPages = ( { site }: Library ) =>
	runScript< Paths >( site, 'pages.php' );

/** Changes a review's rating, and changes it back. */
export const changeReview = ( { site }: Library ) =>
	site.runPhp(
		`$id = get_posts( 'meta_key=flyleaf_book_rating' )[0]->ID;
		$rating = get_post_meta( $id, 'flyleaf_book_rating', true );
		update_post_meta( $id, 'flyleaf_book_rating', 0.25 );
		update_post_meta( $id, 'flyleaf_book_rating', $rating );`
	);
