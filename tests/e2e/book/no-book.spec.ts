import type { Page } from '@playwright/test';
import { expect, test } from '../support';

const pattern = ( slug: string ) => `<!-- wp:pattern {"slug":"${ slug }"} /-->`;
const AUTHOR =
	'<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}}} --><p></p><!-- /wp:paragraph -->';
const WORDS = '<!-- wp:paragraph --><p>Words</p><!-- /wp:paragraph -->';

const NEED_A_BOOK = [
	'book-review-card',
	'card-compact',
	'card-details',
	'card-get-this-book',
	'card-hero',
	'query-more-by-author',
	'query-rest-of-series',
	'query-series-in-order',
	'text-verdict',
].map( ( name ) => `flyleaf/${ name }` );

// Selects the last block of a type, or nothing.
async function selectLast( page: Page, name?: string ) {
	const id = await page.waitForFunction(
		( type ) =>
			! type ||
			window.wp.data
				.select( 'core/block-editor' )
				.getBlocksByName( type )
				.at( -1 ),
		name
	);
	await page.evaluate( ( clientId ) => {
		const { selectBlock, clearSelectedBlock } =
			window.wp.data.dispatch( 'core/block-editor' );
		return clientId === true
			? clearSelectedBlock()
			: selectBlock( clientId, null );
	}, id );
}

async function expectOffered( page: Page, isOffered: boolean ) {
	const library = page.getByRole( 'region', { name: 'Block Library' } );
	if ( ! ( await library.isVisible() ) ) {
		await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
	}
	const option = ( name: string ) =>
		library.getByRole( 'option', { name, exact: true } );

	await library.getByRole( 'searchbox' ).fill( 'Book: Author' );
	await expect( option( 'Book: Author' ) ).toHaveCount( Number( isOffered ) );
	await library.getByRole( 'searchbox' ).fill( 'rating' );
	await expect( option( 'Rating legend' ) ).toBeAttached();
	await expect( option( 'Book: Rating' ) ).toHaveCount( Number( isOffered ) );
	await expect( option( 'Compact book card' ) ).toHaveCount(
		Number( isOffered )
	);
}

test( 'a page offers cards only inside a loop or a Book block, and warns of others @full', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	test.slow();
	const { id } = await requestUtils.createPage( {
		status: 'draft',
		content: [
			...NEED_A_BOOK.map( pattern ),
			AUTHOR,
			pattern( 'flyleaf/text-rating-legend' ),
			pattern( 'twentytwentyfour/cta-pricing' ),
			`<!-- wp:query {"query":{"perPage":1,"postType":"post","inherit":false}} --><div class="wp-block-query"><!-- wp:post-template -->${ AUTHOR }<!-- wp:post-date /--><!-- /wp:post-template --></div><!-- /wp:query -->`,
			`<!-- wp:flyleaf/book {"book":{"title":"Emma"}} /-->`,
			WORDS,
		].join( '' ),
	} );
	await admin.editPost( id );

	await expect( editor.canvas.getByText( 'Our Services' ) ).toBeVisible();
	const warnings = editor.canvas.getByText(
		/^This shows nothing about a book here.*use the Book block/
	);
	await expect( warnings ).toHaveCount( NEED_A_BOOK.length + 1 );

	const hidden = await page.evaluate( () =>
		window.wp.data
			.select( 'core/block-editor' )
			.getSettings()
			.__experimentalBlockPatterns.filter(
				( { inserter }: { inserter?: boolean } ) => inserter === false
			)
			.map( ( { name }: { name: string } ) => name )
	);
	expect( hidden ).toEqual( NEED_A_BOOK );

	await expectOffered( page, false );
	await selectLast( page, 'core/post-date' );
	await expectOffered( page, true );
	await selectLast( page, 'core/paragraph' );
	await expectOffered( page, false );
	await selectLast( page, 'core/post-featured-image' );
	await expectOffered( page, true );
} );

test( 'templates offer cards where they show a book @full', async ( {
	admin,
	editor,
	page,
} ) => {
	test.slow();
	const open = ( slug: string ) =>
		admin.visitSiteEditor( {
			postType: 'wp_template',
			postId: `flyleaf//${ slug }`,
			canvas: 'edit',
		} );
	const warnings = editor.canvas.getByText( /use the Book block/ );

	await open( 'single' );
	await selectLast( page, 'core/post-content' );
	await expectOffered( page, true );
	await selectLast( page, 'core/site-title' );
	await expectOffered( page, false );
	await expect( warnings ).toHaveCount( 0 );

	await open( 'archive' );
	await selectLast( page, 'core/post-title' );
	await expectOffered( page, true );
	await selectLast( page );
	await expectOffered( page, false );
	await expect( warnings ).toHaveCount( 0 );

	await page.evaluate( ( markup ) => {
		const { data, blocks } = window.wp;
		data.dispatch( 'core/block-editor' ).insertBlocks(
			blocks.parse( markup )
		);
	}, AUTHOR );
	await expect( warnings ).toHaveText( /whichever book comes first/ );
} );
