/**
 * A fragment is a page's loops alone; see ../fragment/. Core's router
 * expects a whole page, so the rest is copied from the current one.
 */
import { activeSheets } from './styles';

const REGION = '[data-wp-router-region]';
/** A fragment's generated CSS. The attribute names the other sheets it needs. */
const FRAGMENT_SHEET = 'style[data-flyleaf-fragment]';
/** The stores whose state the page is known to have. */
const STORES = [ 'core/query', 'flyleaf/search' ];

export const parse = ( html: string ) =>
	new DOMParser().parseFromString( html, 'text/html' );

export function fragmentUrl( url: string ) {
	const target = new URL( url, window.location.href );
	const value = document.querySelector(
		'.wp-block-template-part .wp-block-query'
	)
		? 'parts'
		: '1';
	target.search += `${ target.search ? '&' : '' }flyleaf-fragment=${ value }`;
	return target.href;
}

/** The router empties any region that a response lacks. */
export const hasOnlyLoops = () =>
	! document.querySelector(
		`${ REGION }:not([data-wp-interactive="core/query"])`
	);

export const isFragment = ( answer: Document ) =>
	!! answer.querySelector( FRAGMENT_SHEET );

const regionIds = ( page: Document ) =>
	[ ...page.querySelectorAll< HTMLElement >( REGION ) ]
		.map( ( region ) => region.dataset.wpRouterRegion )
		.join();

/**
 * Whether this page has the regions, stylesheets and stores that a fragment needs.
 *
 * @param fragment The server's response.
 */
export function fitsPage( fragment: Document ) {
	const ids = activeSheets().map( ( { id } ) => id );
	const handles = fragment
		.querySelector< HTMLElement >( FRAGMENT_SHEET )
		?.dataset.flyleafFragment?.match( /\S+/g );
	const islands = fragment.querySelectorAll< HTMLElement >(
		`${ REGION } [data-wp-interactive]`
	);

	return (
		regionIds( fragment ) === regionIds( document ) &&
		// A duotone's SVG filter is printed in the footer.
		! fragment.querySelector( `${ REGION } [class*=wp-duotone-]` ) &&
		( handles ?? [] ).every(
			( handle ) =>
				ids.includes( `${ handle }-css` ) ||
				ids.includes( `${ handle }-inline-css` )
		) &&
		[ ...islands ].every( ( { dataset } ) =>
			STORES.includes( dataset.wpInteractive ?? '' )
		)
	);
}

// This page's stylesheets. A fragment's CSS goes between them, where the page's generated CSS is in the cascade.
export function sheetsAround() {
	const sheets = activeSheets().filter(
		( sheet ) => ! sheet.closest( `${ FRAGMENT_SHEET }, ${ REGION }` )
	);
	const place =
		sheets.findIndex(
			( { id } ) => id === 'core-block-supports-inline-css'
		) + 1 || sheets.length;
	return { before: sheets.slice( 0, place ), after: sheets.slice( place ) };
}

/**
 * Surrounds a fragment with this page's stylesheets and interactivity data,
 * which the router would otherwise switch off.
 *
 * @param fragment The server's response.
 */
export function toFullPage( fragment: string ) {
	const { before, after } = sheetsAround();
	const html = ( sheets: Element[] ) =>
		sheets.map( ( sheet ) => sheet.outerHTML ).join( '' );
	const data = document.getElementById(
		'wp-script-module-data-@wordpress/interactivity'
	);

	return `<!DOCTYPE html>${ data?.outerHTML ?? '' }${ html( before ) }${ fragment }${ html( after ) }`;
}
