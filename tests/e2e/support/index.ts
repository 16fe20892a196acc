import type { BrowserContextOptions, Page } from '@playwright/test';
import { test as base, expect } from '@wordpress/e2e-test-utils-playwright';
import { Site } from '../../../tools/site';
import { Problems } from './problems';

interface TestFixtures {
	/** A logged-out page. */
	visitor: Page;
	/** Opens another logged-out page, for example with `{ javaScriptEnabled: false }`. */
	newVisitor: ( options?: BrowserContextOptions ) => Promise< Page >;
	/** Runs PHP inside the site, as the administrator, and gives what it printed. */
	runPhp: ( code: string ) => Promise< string >;
	/** Adds a must-use plugin until the test ends. */
	addPlugin: ( code: string ) => Promise< void >;
	/** Lets a console error pass when its text or URL matches. */
	expectConsoleError: ( pattern: string | RegExp ) => void;
	/** A second site with the demo content, installed in `/blog`. */
	subdirectorySite: Site;
	problems: Problems;
}

interface WorkerFixtures {
	site: Site;
	sharedSubdirectorySite: Site;
}

export const test = base.extend< TestFixtures, WorkerFixtures >( {
	site: [
		async ( {}, provide ) =>
			provide( Site.open( process.env.FLYLEAF_SITE ?? '' ) ),
		{ scope: 'worker' },
	],

	sharedSubdirectorySite: [
		async ( { site: { settings } }, provide ) => {
			const site = await Site.create( {
				wp: settings.wp,
				db: settings.db,
				path: '/blog',
			} );
			await site.start();
			await provide( site );
			await site.stop();
		},
		{ scope: 'worker', timeout: 180_000 },
	],

	subdirectorySite: async (
		{ sharedSubdirectorySite, problems },
		provide
	) => {
		problems.watchSite( sharedSubdirectorySite );
		await provide( sharedSubdirectorySite );
	},

	problems: [
		async ( { context, site }, provide ) => {
			const problems = new Problems();
			problems.watchBrowser( context );
			problems.watchSite( site );
			await provide( problems );
			expect(
				problems.list(),
				'Browser errors and PHP log lines'
			).toEqual( [] );
		},
		{ auto: true },
	],

	expectConsoleError: async ( { problems }, provide ) =>
		provide( ( pattern ) => problems.allow( pattern ) ),

	newVisitor: async ( { browser, problems }, provide ) => {
		const pages: Page[] = [];
		await provide( async ( options ) => {
			const page = await browser.newPage( {
				storageState: { cookies: [], origins: [] },
				...options,
			} );
			problems.watchBrowser( page.context() );
			pages.push( page );
			return page;
		} );
		await Promise.all( pages.map( ( page ) => page.close() ) );
	},

	visitor: async ( { newVisitor }, provide ) => provide( await newVisitor() ),

	runPhp: async ( { site }, provide ) =>
		provide( ( code ) => site.runPhp( code ) ),

	addPlugin: async ( { site }, provide ) => {
		const removers: ( () => void )[] = [];
		await provide( async ( code ) => {
			removers.push( site.addPlugin( code ) );
		} );
		removers.forEach( ( remove ) => remove() );
	},
} );

export { expect };
