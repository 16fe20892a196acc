import type { Page, Route } from '@playwright/test';

/**
 * Waits until the Interactivity API has hydrated a page. The load event can come first, and a key or a click
 * that does is lost or loads another page.
 *
 * @param page A page with JavaScript.
 */
export async function hydrated( page: Page ): Promise< void > {
	await page.waitForLoadState();
	// Hydration is a chain of ordinary tasks, so it ends before one of the lowest priority. Effects follow a frame.
	await page.evaluate( `( async () => {
		const idle = () => scheduler.postTask( () => {}, { priority: 'background' } );
		await idle();
		await new Promise( requestAnimationFrame );
		await idle();
	} )()` );
}

/**
 * Opens the editor's sidebar on the document's settings. The editor may be opening it too, so a click could close it.
 *
 * @param page A page with the post editor or the Site Editor.
 */
export async function openSettings( page: Page ): Promise< void > {
	await page
		.getByRole( 'region', { name: 'Editor top bar' } )
		.getByRole( 'button', { name: 'Settings', exact: true } )
		.waitFor();
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/interface' )
			.enableComplementaryArea( 'core', 'edit-post/document' )
	);
	await page.getByRole( 'button', { name: 'Close Settings' } ).waitFor();
}

/**
 * Leaves matching requests unanswered from now on.
 *
 * @param page The page.
 * @param url  Which requests.
 * @return The first one's route, once it is made.
 */
export async function holdRequest( page: Page, url: RegExp ) {
	let hold: ( route: Route ) => void;
	const route = new Promise< Route >( ( resolve ) => ( hold = resolve ) );
	await page.route( url, ( held ) => hold( held ) );
	return { route };
}
