import type { Locator, Page } from '@playwright/test';

export const titles = ( scope: Page | Locator ) =>
	scope.locator( '.wp-block-post .wp-block-post-title' );

/**
 * A Query Loop of post titles with a search box, and the class `loop-<id>`.
 *
 * @param id    Its `queryId`.
 * @param query Its `query`, where it differs.
 */
export function loopMarkup( id: number, query: object = {} ) {
	const attributes = JSON.stringify( {
		queryId: id,
		enhancedPagination: true,
		query: { postType: 'post', perPage: 3, inherit: false, ...query },
	} );
	return `<!-- wp:query ${ attributes } --><div class="wp-block-query loop-${ id }"><!-- wp:search {"label":"Search"} /--><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --><!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div><!-- /wp:query -->`;
}

/**
 * Opens a page and marks it, to show later that it was never reloaded.
 *
 * @param page The page.
 * @param url  Its address.
 */
export async function open( page: Page, url: string ) {
	await page.goto( url );
	await page.evaluate( () => ( document.documentElement.dataset.kept = '' ) );
	return {
		kept: page.locator( 'html[data-kept]' ),
		box: page.getByRole( 'searchbox' ),
	};
}

/**
 * Types in a page's only search box, and waits until the results are shown and no longer dimmed.
 *
 * @param page The page.
 * @param text What to search for.
 */
export async function searchFor( page: Page, text: string ) {
	await page
		.locator( '.flyleaf-instant-search input[type=search]' )
		.fill( text );
	await page
		.locator( '.flyleaf-search-status', { hasText: `“${ text }”` } )
		// Text that runs against the page's direction is isolated.
		.or(
			page.locator( '.flyleaf-search-status', {
				hasText: `“\u2068${ text }\u2069”`,
			} )
		)
		.waitFor( { state: 'attached' } );
	await page
		.locator( '.flyleaf-loop-notice.is-loading' )
		.waitFor( { state: 'detached' } );
}
