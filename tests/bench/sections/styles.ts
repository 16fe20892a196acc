import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { Site } from '../../../tools/site';
import { runScript } from '../library';
import { check, formatCount } from '../report';
import type { Section } from '../section';

const OTHER_PATHS = [ '/', '/?s=holmes', '/?s=zzzzzz', '/no-such-page/' ];

/**
 * The theme's stylesheets, and the whole of those that core builds from theme.json and block styles.
 * Core's and the parent's rules in the latter are counted too, so the figure errs high.
 */
const THEME_STYLES = [
	':is(style, link[rel=stylesheet])[id^=flyleaf-]',
	'link[rel=stylesheet][href*="/themes/flyleaf/"]',
	'#global-styles-inline-css',
	'#block-style-variation-styles-inline-css',
	'.wp-fonts-local',
].join();

/** The gzipped size of the theme's CSS on a page. */
async function weigh( page: Page, url: string ): Promise< number > {
	const { inline, linked } = await page.evaluate(
		async ( [ address, selector ] ) => {
			const html = await ( await fetch( address ) ).text();
			const sheets = Array.from(
				new DOMParser()
					.parseFromString( html, 'text/html' )
					.querySelectorAll( selector )
			);
			return {
				inline: sheets.map( ( sheet ) => sheet.textContent ).join( '' ),
				linked: await Promise.all(
					sheets
						.filter( ( sheet ) => sheet instanceof HTMLLinkElement )
						.map( async ( { href } ) =>
							( await fetch( href ) ).text()
						)
				),
			};
		},
		[ url, THEME_STYLES ]
	);
	check(
		inline.includes( '--wp--preset--color--star' ),
		`${ url } has none of the theme’s styles`
	);
	// Inline styles travel in one response, and each file in its own.
	return [ inline, ...linked ].reduce(
		( sum, css ) => sum + gzipSync( css ).length,
		0
	);
}

export const styles: Section = async ( { browser, detail } ) => {
	// The demo has every kind of page, which the seeded sites do not.
	const site = await Site.create();
	await site.start();
	const page = await ( await browser() ).newPage();
	const sizes: [ string, number ][] = [];
	try {
		const urls = await runScript< string[] >( site, 'every-page.php' );
		await page.goto( site.url );
		for ( const url of [
			...OTHER_PATHS.map( ( path ) => site.url + path ),
			...urls,
		] ) {
			sizes.push( [
				url.replace( site.url, '' ),
				await weigh( page, url ),
			] );
		}
		const log = site.readDebugLog();
		check( ! log, `PHP logged\n${ log.slice( 0, 2000 ) }` );
	} finally {
		await page.close();
		await site.stop();
	}

	sizes.sort( ( a, b ) => b[ 1 ] - a[ 1 ] );
	detail( [ 'Heaviest pages', 'CSS bytes, gzipped' ], sizes.slice( 0, 10 ) );
	const [ [ , bytes ] ] = sizes;
	return [
		{
			name: 'The theme’s CSS on the heaviest page, gzipped',
			figure: `${ formatCount( bytes ) } bytes`,
			target: 'under 12,000 bytes',
			isMet: bytes < 12_000,
		},
	];
};
