import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { typeSearch } from '../browser';
import { check, formatCount } from '../report';
import { ask } from '../requests';
import type { Section } from '../section';

/** The gzipped size of each of the theme's scripts that a visit loads. */
async function weigh( page: Page, visit: () => Promise< unknown > ) {
	const responses: Response[] = [];
	page.on( 'response', ( response ) => responses.push( response ) );
	await visit();

	const sizes = new Map< string, number >();
	for ( const response of responses ) {
		const file = response
			.url()
			.match( /\/themes\/flyleaf\/([^?]+\.m?js)(\?|$)/ );
		if ( file ) {
			sizes.set( file[ 1 ], gzipSync( await response.body() ).length );
		}
	}
	await page.close();
	return sizes;
}

export const scripts: Section = async ( { large, browser, detail } ) => {
	const query = { kind: 'common', text: 'novel', filters: {} };
	const { cards } = await ask( large, 'page', query );

	const page = await ( await browser() ).newPage();
	const before = await weigh( page, async () => {
		await page.goto( large.site.url, { waitUntil: 'networkidle' } );
	} );
	check( before.size, 'the home page loaded none of the theme’s scripts' );

	const used = await ( await browser() ).newPage();
	const after = await weigh( used, async () => {
		await used.goto( large.site.url );
		await typeSearch( used, query.text, cards );
		await used.getByRole( 'combobox' ).fill( 'the' );
		await used.locator( '[data-kind=book]' ).first().waitFor();
	} );

	detail( [ 'Script', 'Bytes, gzipped' ], [ ...after ] );
	return (
		[
			[ 'before the first focus', before, 3000 ],
			[ 'after both kinds of search', after, 12000 ],
		] as const
	 ).map( ( [ when, sizes, most ] ) => {
		const bytes = [ ...sizes.values() ].reduce(
			( sum, size ) => sum + size
		);
		return {
			name: `The theme’s scripts ${ when }, gzipped`,
			figure: `${ formatCount( bytes ) } bytes`,
			target: `at most ${ formatCount( most ) } bytes`,
			isMet: bytes <= most,
		};
	} );
};
