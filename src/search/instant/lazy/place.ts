/**
 * Keeps a search box or a filter still while the loops around it change.
 */
import { parse } from './fragment';

/**
 * Keeps a search from a later page from bringing back the top of the first.
 *
 * @param html The page that is about to be shown.
 */
export function keepHidden( html: string ) {
	const hidden = document.querySelectorAll( '.flyleaf-paged-away' );
	if ( ! hidden.length ) {
		return html;
	}

	const page = parse( html );
	for ( const loop of hidden ) {
		const id = loop.getAttribute( 'data-wp-router-region' );
		page.querySelector( `[data-wp-router-region="${ id }"]` )?.replaceWith(
			loop.cloneNode()
		);
	}
	return page.documentElement.outerHTML;
}

export const hiddenLoops = ( page: Document ) =>
	[
		...page.querySelectorAll< HTMLElement >(
			'[data-wp-router-region][hidden]'
		),
	].map( ( { dataset } ) => Number( dataset.wpKey ) );

// Returns a function that scrolls an element back to where it is now.
export function holdPlace( anchor: Element | null ) {
	const top = () => anchor?.getBoundingClientRect().top ?? 0;
	const before = top();
	const { documentElement: root } = document;
	// A scrollbar that went would move the page sideways.
	const slack = root.scrollHeight > root.clientHeight ? 1 : 0;
	const site = anchor?.closest< HTMLElement >( '.wp-site-blocks' );

	return () => {
		if ( ! site || ! anchor?.isConnected ) {
			return;
		}
		site.style.minHeight = '';
		const target = top() + window.scrollY - before;
		// A few results may leave too short a page to scroll that far.
		const lack = target + root.clientHeight + slack - root.scrollHeight;
		if ( lack > 0 ) {
			site.style.minHeight = `${ site.offsetHeight + lack }px`;
		}
		window.scrollBy( { top: top() - before, behavior: 'instant' } );
	};
}
