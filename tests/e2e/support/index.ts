import { join } from 'node:path';
import type { BrowserContextOptions, Locator, Page } from '@playwright/test';
import { test as base, expect } from '@wordpress/e2e-test-utils-playwright';
import { Site } from '../../../tools/site';
import { phpLiteral } from '../../../tools/site/files';
import { Problems } from './problems';
import { hydrated } from './ready';
import { FOLDER, PORT, RUN } from './run';

interface TestFixtures {
	/** A logged-out page, whose `goto()` waits for hydration. */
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
	resetSite: void;
}

interface WorkerFixtures {
	site: Site;
	/** The site as each test finds it: the demo content, with the administrator logged in. */
	startingPoint: string;
	sharedSubdirectorySite: Site;
}

// A line that PHP logs between tests is a failure too.
async function serveDemo(
	options: Partial< Site[ 'settings' ] >,
	provide: ( site: Site ) => Promise< void >
) {
	const { wp, db, snapshot } = RUN;
	const site = await Site.create( { wp, db, snapshot, ...options } );
	await site.start();
	site.addPlugin(
		`require ${ phpLiteral( join( __dirname, 'fonts.php' ) ) };`
	);
	await provide( site );
	const log = site.readDebugLog();
	await site.stop();
	expect( log, 'PHP’s log' ).toBe( '' );
}

export const test = base.extend< TestFixtures, WorkerFixtures >( {
	site: [
		( {}, provide ) => serveDemo( { port: PORT }, provide ),
		{ scope: 'worker' },
	],

	sharedSubdirectorySite: [
		( {}, provide ) => serveDemo( { path: '/blog' }, provide ),
		{ scope: 'worker' },
	],

	startingPoint: [
		async ( { site, requestUtils }, provide ) => {
			const folder = join( FOLDER, 'snapshot' );
			await requestUtils.setupRest();
			// The first page creates the menu and fills caches.
			await requestUtils.request.get( site.url );
			await site.saveSnapshot( folder );
			await provide( folder );
		},
		{ scope: 'worker', auto: true },
	],

	resetSite: [
		async ( { site, startingPoint }, provide ) => {
			await site.restoreSnapshot( startingPoint );
			await provide();
		},
		{ auto: true },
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
			if ( options?.javaScriptEnabled !== false ) {
				const goto = page.goto.bind( page );
				page.goto = async ( ...args ) => {
					const response = await goto( ...args );
					await hydrated( page );
					return response;
				};
			}
			pages.push( page );
			return page;
		} );
		await Promise.all( pages.map( ( page ) => page.close() ) );
	},

	visitor: async ( { newVisitor }, provide ) => provide( await newVisitor() ),

	runPhp: async ( { site }, provide ) =>
		provide( ( code ) => site.runPhp( code ) ),

	// The reset removes it. Sooner, a request that is still running could fail to load it.
	addPlugin: ( { site }, provide ) =>
		provide( async ( code ) => {
			site.addPlugin( code );
		} ),
} );

/**
 * Reads the text of every match, and fails if there is none: two empty lists would be equal.
 *
 * @param locator What to read.
 */
export async function textsOf( locator: Locator ): Promise< string[] > {
	await expect( locator.first() ).toBeAttached();
	return locator.allTextContents();
}

export { expect };
