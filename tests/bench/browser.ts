import { chromium, type Browser, type Page } from '@playwright/test';
import { launchOptions } from '../../tools/setup/browser';
import { BROWSER, ensureSystem } from '../../tools/setup/system';

/** A quick typist's time from one key to the next, in milliseconds. */
const KEY_INTERVAL = 150;
/** How many of a text's last characters are typed. The rest is pasted. */
const TYPED = 4;

export async function launchBrowser(): Promise< Browser > {
	await ensureSystem( [ BROWSER ] );
	return chromium.launch( launchOptions() );
}

/**
 * Types into the loop's search box.
 *
 * @param page  A page with one live loop.
 * @param text  What to type.
 * @param cards The posts that it finds, in order.
 * @return Milliseconds from the last key to the end of the first frame that shows them.
 */
export async function typeSearch(
	page: Page,
	text: string,
	cards: string[]
): Promise< number > {
	const box = page.locator( '.flyleaf-instant-search input[type=search]' );
	await box.fill( text.slice( 0, -TYPED ) );
	for ( const key of text.slice( -TYPED, -1 ) ) {
		await page.waitForTimeout( KEY_INTERVAL );
		await page.keyboard.type( key );
	}

	const watch = await box.evaluateHandle(
		( input, wanted ) => ( {
			painted: new Promise< number >( ( resolve ) =>
				input.addEventListener(
					'keydown',
					( key ) => resolve( key.timeStamp ),
					{ once: true }
				)
			).then( async ( start ) => {
				while ( performance.now() - start < 15_000 ) {
					await new Promise( window.requestAnimationFrame );
					const shown = Array.from(
						document.querySelectorAll( 'main .wp-block-post' ),
						( card ) =>
							card.className.match( /\bpost-(\d+)/ )?.[ 1 ]
					);
					// One key less may find the same posts, so the status must name the text too.
					const status = document.querySelector(
						'.flyleaf-search-status'
					);
					if (
						shown.join() === wanted.cards.join() &&
						status?.textContent?.includes( `“${ wanted.text }”` )
					) {
						// A task queued in an animation frame runs once that frame is painted.
						await new Promise( ( done ) => setTimeout( done ) );
						return performance.now() - start;
					}
				}
				throw new Error(
					`The results for "${ wanted.text }" never showed.`
				);
			} ),
		} ),
		{ text, cards }
	);
	await page.waitForTimeout( KEY_INTERVAL );
	await page.keyboard.type( text.slice( -1 ) );
	return watch.evaluate( ( { painted } ) => painted );
}
