import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { launchBrowser } from '../tests/bench/browser';
import { settle } from '../tests/visual/settle';
import { main, print } from './cli';
import { ROOT } from './paths';
import { ensureBuild } from './setup/build';
import { ensureSystem, PHP } from './setup/system';
import { Site } from './site';

interface Screenshot {
	/** Where it is written, from the checkout's root. */
	file: string;
	/** The page of the demo site. */
	path: string;
	viewport: { width: number; height: number };
	/** What to do on the page first. */
	act?: ( page: Page ) => Promise< void >;
}

const SCREENSHOTS: Screenshot[] = [
	{
		file: 'screenshot.png',
		path: '/',
		viewport: { width: 1200, height: 900 },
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
