import type { Page } from '@playwright/test';
import { searchFor } from '../e2e/search/loops';
import { hydrated } from '../e2e/support/ready';
import { DEFAULT_HEIGHT, type Scenario } from './scenarios';
import { settle } from './settle';

/** By name, because the theme's fallback families count as custom fonts too. */
const BUNDLED_FONTS = /^(Cardo|Inter|Jost|Instrument Sans)\b/;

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
	if ( ! nodeIds.length ) {
		throw new Error( 'The page shows no text.' );
	}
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

	if ( scenario.dark ) {
		await page.emulateMedia( { colorScheme: 'dark' } );
	}
	await hydrated( page );
	if ( scenario.typed ) {
		await searchFor( page, scenario.typed );
		await page.locator( ':focus' ).blur();
	}
	if ( scenario.suggested ) {
		await page.addStyleTag( { content: 'input { caret-color: #0000 }' } );
		await page.getByRole( 'combobox' ).fill( scenario.suggested );
		await page.getByRole( 'option' ).nth( 1 ).waitFor();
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
