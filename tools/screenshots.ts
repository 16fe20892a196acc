import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { launchBrowser } from '../tests/bench/browser';
import { settle } from '../tests/visual/settle';
import { main, print } from './cli';
import { ROOT } from './paths';
import { ensureBuild } from './setup/build';
import { ensureSystem, PHP } from './setup/system';
import { Site } from './site';
import { ADMIN } from './site/settings';

interface Screenshot {
	/** Where it is written, from the checkout's root. */
	file: string;
	/** The page of the demo site. */
	path: string;
	viewport: { width: number; height: number };
	/** What to do on the page first. */
	act?: ( page: Page ) => Promise< void >;
}

const ADMIN_SCREEN = { width: 1280, height: 760 };

const SCREENSHOTS: Screenshot[] = [
	{
		file: 'screenshot.png',
		path: '/',
		viewport: { width: 1200, height: 900 },
	},
	{
		file: 'docs/images/search.png',
		path: '/?instant-search=bronte',
		viewport: { width: 1100, height: 690 },
	},
	{
		file: 'docs/images/library.png',
		path: '/wp-admin/edit.php?page=flyleaf-library',
		viewport: ADMIN_SCREEN,
		act: ( page ) => page.getByText( 'Jane Austen' ).first().waitFor(),
	},
	{
		file: 'docs/images/book-panel.png',
		path: '/wp-admin/edit.php?s=Jane+Eyre',
		viewport: ADMIN_SCREEN,
		async act( page ) {
			await page.locator( '.row-title' ).first().click();
			await page
				.frameLocator( '[name=editor-canvas]' )
				.getByText( 'A sample review' )
				.waitFor();
			await page
				.frameLocator( '[name=editor-canvas]' )
				.locator( '.flyleaf-card-preview__card' )
				.click();
			await page.locator( '.flyleaf-book-sidebar' ).waitFor();
		},
	},
	{
		file: 'docs/images/site-editor.png',
		path: '/wp-admin/site-editor.php?p=/styles&section=/variations',
		viewport: ADMIN_SCREEN,
		async act( page ) {
			await page
				.getByRole( 'button', { name: 'Lamplight' } )
				.first()
				.click();
			await page
				.frameLocator( '[name=editor-canvas]' )
				.getByText( 'Victor Hugo' )
				.first()
				.waitFor();
			await page
				.frameLocator( '[name=editor-canvas]' )
				.locator( '.components-spinner' )
				.first()
				.waitFor( { state: 'hidden' } );
		},
	},
];

main( async () => {
	await ensureSystem( [ PHP ] );
	await ensureBuild();
	const browser = await launchBrowser();
	const site = await Site.create();
	try {
		await site.start();
		for ( const { file, path, viewport, act } of SCREENSHOTS ) {
			const page = await browser.newPage( { viewport } );
			if ( path.startsWith( '/wp-admin/' ) ) {
				await page.request.post( `${ site.url }/wp-login.php`, {
					form: { log: ADMIN.username, pwd: ADMIN.password },
					maxRedirects: 0,
				} );
			}
			const response = await page.goto( site.url + path );
			if ( ! response?.ok() ) {
				throw new Error(
					`${ path } answered ${ response?.status() }.`
				);
			}
			await act?.( page );
			await settle( page );
			await page.screenshot( { path: join( ROOT, file ) } );
			await page.close();
			print( file );
		}
	} finally {
		await browser.close();
		await site.stop();
	}
} );
