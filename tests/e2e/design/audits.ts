import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** Colours are measured as they end up, not halfway through a transition. */
export const finishAnimations = ( page: Page ) =>
	page.evaluate( () =>
		document
			.getAnimations()
			.filter(
				( { effect, playbackRate } ) =>
					playbackRate &&
					effect?.getComputedTiming().endTime !== Infinity
			)
			.forEach( ( animation ) => animation.finish() )
	);

/**
 * Lists what axe finds, and throws if it had nothing to check.
 *
 * @param page      The page.
 * @param configure Chooses the rules and the parts of the page.
 */
export async function axe(
	page: Page,
	configure: ( builder: AxeBuilder ) => AxeBuilder
) {
	await finishAnimations( page );
	const results = await configure(
		new AxeBuilder( { page } ).setLegacyMode()
	).analyze();
	if ( ! results.passes.length && ! results.violations.length ) {
		throw new Error( `axe found nothing to check on ${ page.url() }` );
	}
	return results.violations.flatMap( ( { id, nodes } ) =>
		nodes.map(
			( { html, failureSummary } ) =>
				`${ id }: ${ html.slice( 0, 160 ) } ${ failureSummary }`
		)
	);
}

/**
 * Lists what axe finds on a page that visitors see.
 *
 * @param page  The page.
 * @param rules The rules to run. By default, axe's own choice and WCAG 2.2's target size.
 * @param scope A selector for the parts to check.
 */
export const violations = ( page: Page, rules?: string[], scope = 'html' ) =>
	axe( page, ( builder ) =>
		builder.include( scope ).options( {
			resultTypes: [ 'violations' ],
			...( rules
				? { runOnly: rules }
				: { rules: { 'target-size': { enabled: true } } } ),
		} )
	);

/**
 * Lists the stars or focus rings that are missing or below 3:1 against what is behind them. axe measures only text.
 * It throws if the page shows no stars, or nothing that takes the focus.
 *
 * @param page The page. For focus rings, its last input must have been a key.
 * @param kind What to measure.
 */
export async function faint( page: Page, kind: 'stars' | 'focus rings' ) {
	await finishAnimations( page );
	return page.evaluate( ( isStars ) => {
		const canvas = new OffscreenCanvas( 1, 1 ).getContext( '2d', {
			willReadFrequently: true,
		} )!;
		// Painting one colour over another handles transparency and every colour syntax.
		const luminance = ( layers: string[] ) => {
			for ( const color of layers ) {
				canvas.fillStyle = color;
				canvas.fillRect( 0, 0, 1, 1 );
			}
			const { data } = canvas.getImageData( 0, 0, 1, 1 );
			return [ 0.2126, 0.7152, 0.0722 ].reduce( ( sum, weight, i ) => {
				const value = data[ i ]! / 255;
				const linear =
					value <= 0.04045
						? value / 12.92
						: ( ( value + 0.055 ) / 1.055 ) ** 2.4;
				return sum + weight * linear;
			}, 0 );
		};
		const behind = ( { parentElement: parent }: Element ): string[] =>
			parent
				? [
						...behind( parent ),
						getComputedStyle( parent ).backgroundColor,
					]
				: [ 'white' ];
		const ink = ( element: HTMLElement ) => {
			const style = getComputedStyle( element );
			if ( isStars ) {
				return style.backgroundImage.match(
					/(rgba?|color)\(.*?\)/
				)?.[ 0 ];
			}
			element.focus( { preventScroll: true } );
			return style.outlineStyle !== 'none' &&
				parseFloat( style.outlineWidth ) >= 2
				? style.outlineColor
				: undefined;
		};

		const elements = [
			...document.querySelectorAll< HTMLElement >(
				isStars
					? '.flyleaf-stars'
					: '.wp-site-blocks :is(a[href], button, input, select, textarea, summary):not([tabindex="-1"], :disabled)'
			),
		].filter( ( element ) => element.checkVisibility() );
		if ( ! elements.length ) {
			throw new Error(
				`There is nothing to measure on ${ document.URL }`
			);
		}
		// An open filter closes once the focus leaves it, so its links go first.
		const rank = ( element: Element ) =>
			element.closest( '[open]' ) ? 0 : 1;
		return elements
			.sort( ( a, b ) => rank( a ) - rank( b ) )
			.filter( ( element ) => {
				const layers = behind( element );
				const pair = [
					luminance( layers ) + 0.05,
					luminance( [ ...layers, ink( element ) ?? '#0000' ] ) +
						0.05,
				];
				return Math.max( ...pair ) / Math.min( ...pair ) < 3;
			} )
			.map( ( element ) => element.outerHTML.slice( 0, 160 ) );
	}, kind === 'stars' );
}

/**
 * Lists the elements that are set to move. A change of colour or opacity is not motion.
 *
 * @param page The page.
 */
export const moving = ( page: Page ) =>
	page.evaluate( () =>
		[ ...document.querySelectorAll( '*' ) ]
			.filter( ( element ) =>
				[ null, '::before', '::after' ].some( ( pseudo ) => {
					const style = getComputedStyle( element, pseudo );
					const lasts = ( durations: string ) =>
						/[1-9]/.test( durations );
					return (
						style.scrollBehavior === 'smooth' ||
						lasts( style.animationDuration ) ||
						( lasts( style.transitionDuration ) &&
							style.transitionProperty
								.split( ', ' )
								.some(
									( name ) => ! /color|opacity/.test( name )
								) )
					);
				} )
			)
			.map( ( element ) => element.outerHTML.slice( 0, 160 ) )
	);

/**
 * Gives the pixels by which a page scrolls sideways.
 *
 * @param page The page.
 */
export const overflow = ( page: Page ) =>
	page.evaluate( async () => {
		await document.fonts.ready;
		const { scrollWidth, clientWidth } = document.documentElement;
		return scrollWidth - clientWidth;
	} );

/**
 * Gives each box's distance from the edge where lines start. Boxes within a line are left out, because English keeps
 * its order in a right-to-left page, and so is the inside of a cover, which is a picture. Core's script
 * pins the Enlarge button to the right.
 *
 * @param page The page.
 */
export const indents = ( page: Page ) =>
	page.evaluate( async () => {
		await document.fonts.ready;
		const boxes = ( parent: Element ): Element[] =>
			[ ...parent.children ]
				.filter(
					( child ) =>
						! child.matches(
							'.screen-reader-text, svg, .flyleaf-cover > *, .lightbox-trigger, [hidden]'
						) &&
						! /^(inline|none)/.test(
							getComputedStyle( child ).display
						)
				)
				.flatMap( ( child ) => [ child, ...boxes( child ) ] );
		return boxes( document.querySelector( '.wp-site-blocks' )! )
			.filter( ( box ) => box.checkVisibility() )
			.map( ( box ) => {
				const { left, right } = box.getBoundingClientRect();
				return {
					name: `${ box.localName }.${ box.classList[ 0 ] ?? '' }`,
					indent:
						document.dir === 'rtl'
							? document.documentElement.clientWidth - right
							: left,
				};
			} );
	} );
