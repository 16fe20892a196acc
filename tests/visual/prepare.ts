import type { Page } from '@playwright/test';
import { DEFAULT_HEIGHT, type Scenario } from './scenarios';
import { settle } from './settle';

/** By name, because the theme's fallback families count as custom fonts too. */
const BUNDLED_FONTS = /^(Cardo|Inter|Jost|Instrument Sans)\b/;

async function search( page: Page, text: string ) {
	const box = page.locator( '.flyleaf-instant-search input[type=search]' );
	await box.fill( text );
	await page
		.locator( '.flyleaf-search-status', { hasText: `“${ text }”` } )
		.waitFor( { state: 'attached' } );
	await page
		.locator( '.flyleaf-loop-notice.is-loading' )
		.waitFor( { state: 'detached' } );
	await box.blur();
}

/**
 * Under `font-display: fallback`, a font that takes three seconds is never swapped in. On a busy machine, one can.
 *
 * @param page A loaded page.
 */
async function reloadIfFontsWereLate( page: Page ) {
	await settle( page );
	const wereLate = await page.evaluate( () =>
		performance
			.getEntriesByType( 'resource' )
			.some(
				( { name, duration } ) =>
					name.includes( '.woff' ) && duration > 2000
			)
	);
	if ( wereLate ) {
		await page.reload();
	}
}

/**
 * Throws if any text in view is drawn in one of the machine's fonts, which another machine may lack.
 *
 * @param page A settled page.
 */
async function refuseSystemFonts( page: Page ) {
	await page.evaluate( () => {
		for ( const element of document.body.querySelectorAll( '*' ) ) {
			const hasText = Array.from( element.childNodes ).some(
				( node ) => node instanceof Text && node.data.trim()
			);
			// Text for screen readers is clipped to a pixel, and is in no picture.
			const { top, width } = element.getBoundingClientRect();
			element.toggleAttribute(
				'data-has-text',
				hasText &&
					element.checkVisibility() &&
					width > 1 &&
					top < window.innerHeight
			);
		}
	} );

	const devTools = await page.context().newCDPSession( page );
	const { root } = await devTools.send( 'DOM.getDocument' );
	await devTools.send( 'CSS.enable' );
	const { nodeIds } = await devTools.send( 'DOM.querySelectorAll', {
		nodeId: root.nodeId,
		selector: '[data-has-text]',
	} );
	await Promise.all(
		nodeIds.map( async ( nodeId ) => {
			const { fonts } = await devTools.send(
				'CSS.getPlatformFontsForNode',
				{ nodeId }
			);
			const font = fonts.find(
				( { isCustomFont, familyName } ) =>
					! isCustomFont || ! BUNDLED_FONTS.test( familyName )
			);
			if ( font ) {
				const { outerHTML } = await devTools.send( 'DOM.getOuterHTML', {
					nodeId,
				} );
				throw new Error(
					`The system font ${ font.familyName } draws part of ${ outerHTML.slice( 0, 300 ) }`
				);
			}
		} )
	);
}

/**
 * Readies a page for its picture. BackstopJS calls this once the page has loaded.
 *
 * @param page           The page.
 * @param scenario       What it shows.
 * @param viewport       Its size.
 * @param viewport.width In pixels.
 */
export async function prepare(
	page: Page,
	scenario: Scenario,
	{ width }: { width: number }
): Promise< void > {
	const status = await page.evaluate(
		() =>
			(
				performance.getEntriesByType(
					'navigation'
				)[ 0 ] as PerformanceNavigationTiming
			 ).responseStatus
	);
	if ( status !== ( scenario.status ?? 200 ) ) {
		throw new Error( `${ scenario.path } answered ${ status }.` );
	}

	await reloadIfFontsWereLate( page );
	if ( scenario.typed ) {
		await search( page, scenario.typed );
	}
	await settle( page );

	const pageHeight = await page.evaluate(
		() => document.documentElement.scrollHeight
	);
	const height = Math.min( pageHeight, scenario.height ?? DEFAULT_HEIGHT );
	if ( height !== DEFAULT_HEIGHT ) {
		await page.setViewportSize( { width, height } );
	}
	await refuseSystemFonts( page );
}
