import type { Page } from '@playwright/test';

/**
 * Waits until a page has its images and fonts, and nothing on it moves.
 *
 * @param page A loaded page.
 */
export async function settle( page: Page ): Promise< void > {
	await page.evaluate( async () => {
		await Promise.all(
			Array.from( document.images, ( image ) => {
				image.loading = 'eager';
				return image.decode();
			} )
		);
		// A font is requested only once text has been laid out in it.
		await new Promise( window.requestAnimationFrame );
		await document.fonts.ready;
		document.getAnimations().forEach( ( animation ) => animation.finish() );
	} );
}
