import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { Site } from '../../../tools/site';
import { ADMIN } from '../../../tools/site/settings';
import { isIndexComplete } from '../library';
import { check, formatCount } from '../report';
import type { Section } from '../section';

const TIMEOUT_MS = 600_000;

export const adopting: Section = async ( { options, large, browser } ) => {
	const count = Math.round( large.size / 2 );
	const site = await Site.create( { db: options.db, demo: false } );
	await site.start();
	const page = await ( await browser() ).newPage( { baseURL: site.url } );

	try {
		await site.runFile( join( __dirname, '../php/book-blog.php' ), [
			String( count ),
		] );
		await site.runPhp( `
			Flyleaf\\rebuild_search_index();
			$GLOBALS['wpdb']->query( 'SET GLOBAL innodb_flush_log_at_trx_commit = 1' );
		` );
		site.addPlugin( `
			add_action( 'shutdown', fn() => file_put_contents( ABSPATH . 'memory.log', memory_get_peak_usage( true ) . ' ', FILE_APPEND ), PHP_INT_MAX );
		` );

		const seconds = await timeDialog( page );
		const peaks = readFileSync(
			join( site.wordpress, 'memory.log' ),
			'utf8'
		)
			.trim()
			.split( ' ' );
		const megabytes = Math.max( ...peaks.map( Number ) ) / 2 ** 20;

		const rated = await site.runPhp(
			`echo ( new WP_Query( 'meta_key=flyleaf_book_rating&fields=ids' ) )->found_posts;`
		);
		check( Number( rated ) === count, `${ rated } posts were adopted` );
		check(
			await isIndexComplete( site ),
			'the index fell behind the adoption'
		);
		check( ! site.readDebugLog(), `PHP logged\n${ site.readDebugLog() }` );

		const posts = `${ formatCount( count ) } posts`;
		const timed = ( name: string, time: number, limit: number ) => ( {
			name,
			figure: `${ time.toFixed( 1 ) } s`,
			target: `at most ${ limit } s`,
			isMet: time <= limit,
		} );
		return [
			timed( `Finding the reviews in ${ posts }`, seconds.scan, 30 ),
			timed(
				`Adopting ${ posts }, until searchable`,
				seconds.adopt,
				120
			),
			{
				name: 'Peak memory of a request while adopting, highest',
				figure: `${ megabytes.toFixed( 0 ) } MB`,
				target: 'under 128 MB',
				isMet: megabytes < 128,
			},
		];
	} finally {
		await page.close();
		await site.stop();
	}
};

async function timeDialog( page: Page ) {
	const dialog = page.getByRole( 'dialog' );
	const click = ( name: RegExp ) =>
		dialog.getByRole( 'button', { name } ).click();

	async function time( button: RegExp, nextHeading: RegExp ) {
		await dialog.getByRole( 'button', { name: button } ).waitFor();
		const start = performance.now();
		await click( button );
		await dialog
			.getByRole( 'heading', { name: nextHeading } )
			.waitFor( { timeout: TIMEOUT_MS } );
		return ( performance.now() - start ) / 1000;
	}

	await page.request.post( '/wp-login.php', {
		form: { log: ADMIN.username, pwd: ADMIN.password },
		maxRedirects: 0,
	} );
	await page.goto( '/wp-admin/edit.php?page=flyleaf-library&adopt=1' );
	const scan = await time( /^Find reviews$/, /are not posts/ );
	await dialog.getByLabel( 'Make them posts' ).check();
	await click( /^Continue/ );
	// A few invented titles are doubtful.
	await dialog.getByRole( 'tab' ).last().click();
	await dialog.getByLabel( /^All \(/ ).check();

	return { scan, adopt: await time( /^Adopt /, /^Adoption / ) };
}
