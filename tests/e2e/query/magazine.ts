import type { FrameLocator, Page } from '@playwright/test';
import { loop, TITLES } from './fixtures';

export const SEARCHABLE = `<!-- wp:search {"label":"Search"} /-->${ TITLES }<!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination -->`;

// The editor keeps a hidden copy of the card that is being edited.
export const titles = ( root: Page | FrameLocator, index?: number ) => {
	const loops = root.locator( '.wp-block-query' );
	return ( index === undefined ? loops : loops.nth( index ) ).locator(
		'.wp-block-post-title:visible'
	);
};

// One featured post, a row of three five-star books, and the rest four at a time.
export const magazine = ( inherit: boolean ) =>
	loop( {
		queryId: 1,
		query: { perPage: 1 },
		flyleafLoop: { hideOnPaged: true },
	} ) +
	loop( {
		queryId: 2,
		query: { perPage: 3, bookRating: 5 },
		flyleafLoop: { hideOnPaged: true, excludeDisplayed: true },
	} ) +
	loop(
		{
			queryId: 3,
			enhancedPagination: true,
			query: { perPage: 4, inherit },
			flyleafLoop: {
				excludeDisplayed: true,
				...( inherit && { perPage: 4 } ),
			},
		},
		SEARCHABLE
	);

// PHP that publishes a post and prints its id.
export const publish = ( type: string, slug: string, content: string ) => `
	$id = wp_insert_post( wp_slash( array( 'post_type' => '${ type }', 'post_name' => '${ slug }', 'post_title' => '${ slug }', 'post_status' => 'publish', 'post_content' => '${ content }' ) ) );
	if ( 'wp_template' === '${ type }' ) {
		wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );
	}
	echo $id;`;
