import type { Page } from '@playwright/test';
import { textsOf } from '../support';
import { expect, loop, test, TITLES } from './fixtures';
import { titles } from './magazine';

const HIDDEN = 'visitors do not see this loop';
const RELATED = [
	'More by this author',
	'Rest of this series',
	'A series in order',
];

// Finds a pattern in the inserter, and gives its preview.
async function previewOf( page: Page, name: string ) {
	const library = page.getByRole( 'region', { name: 'Block Library' } );
	if ( ! ( await library.isVisible() ) ) {
		await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
		await library.getByRole( 'tab', { name: 'Patterns' } ).click();
	}
	await library.getByRole( 'searchbox' ).fill( name );
	return library
		.getByRole( 'option', { name, exact: true } )
		.frameLocator( 'iframe' );
}

test( 'related books preview as they are on a real review, in the inserter and in templates @full', async ( {
	admin,
	editor,
	page,
	visitor,
	isDirty,
	runPhp,
} ) => {
	// A fifth book settles which author and which series have the most.
	const links = await runPhp( `
		foreach ( array( 'Jane Austen' => '', 'Ada Quill' => 'Sherlock Holmes' ) as $author => $series ) {
			$ids[] = wp_insert_post( array(
				'post_title'  => "The latest by $author",
				'post_status' => 'publish',
				'meta_input'  => array_filter( array( 'flyleaf_book_author' => $author, 'flyleaf_book_series' => $series ) ),
			) );
		}
		echo implode( ' ', array_map( 'get_permalink', $ids ) );
	` );
	const shown: string[][] = [];
	for ( const url of links.split( ' ' ) ) {
		await visitor.goto( url );
		shown.push( await textsOf( titles( visitor, 0 ) ) );
	}
	const [ byAuthor, inSeries ] = shown;

	await admin.createNewPost();
	const author = await previewOf( page, RELATED[ 0 ] );
	await expect( titles( author ) ).toHaveText( byAuthor );
	await expect( author.getByText( 'books by Jane Austen' ) ).toBeVisible();
	for ( const name of RELATED.slice( 1 ) ) {
		await expect( titles( await previewOf( page, name ) ) ).toHaveText(
			inSeries
		);
	}

	for ( const [ template, loops ] of Object.entries( {
		single: [ inSeries, byAuthor ],
		'taxonomy-flyleaf_series': [ inSeries ],
	} ) ) {
		await admin.visitSiteEditor( {
			postType: 'wp_template',
			postId: `flyleaf//${ template }`,
			canvas: 'edit',
		} );
		await expect( titles( editor.canvas ) ).toHaveText( loops.flat() );
		expect( await isDirty() ).toBe( false );
	}
} );

test( 'with no related books a preview shows the latest, and with no books it says so @full', async ( {
	admin,
	page,
	runPhp,
} ) => {
	const keep = ( count: number ) =>
		runPhp(
			`array_map( fn( $post ) => wp_trash_post( $post->ID ), array_slice( get_posts( 'numberposts=-1&meta_key=flyleaf_book_rating' ), ${ count } ) );
			array_map( fn( $post ) => get_post_meta( $post->ID, 'flyleaf_book_rating', true ) || wp_trash_post( $post->ID ), get_posts( 'numberposts=-1' ) );`
		);

	await keep( 1 );
	await admin.createNewPost();
	await expect( titles( await previewOf( page, RELATED[ 1 ] ) ) ).toHaveText(
		[ 'Pride and Prejudice' ]
	);

	await keep( 0 );
	await admin.createNewPost();
	for ( const name of RELATED ) {
		await expect(
			( await previewOf( page, name ) ).getByText( HIDDEN )
		).toBeVisible();
	}
} );

test( 'a loop shows its posts and pages, its No Results block, or why visitors do not see it', async ( {
	editor,
	visitor,
	editNewPage,
	selectBlock,
	isDirty,
} ) => {
	const inner = `${ TITLES }<!-- wp:query-no-results --><!-- wp:paragraph --><p>Nothing here</p><!-- /wp:paragraph --><!-- /wp:query-no-results --><!-- wp:query-pagination --><!-- wp:query-pagination-next {"label":"Older"} /--><!-- /wp:query-pagination -->`;
	await visitor.goto(
		await editNewPage(
			loop( { queryId: 1, query: { perPage: 1 } }, inner ) +
				loop( { queryId: 2, query: { bookFinished: '1900' } }, inner ) +
				loop( {
					queryId: 3,
					query: { preset: 'more-by-author' },
					flyleafLoop: { hideWhenEmpty: true },
				} )
		)
	);
	const onSite = [ /^Pride and Prejudice\s*Older$/, 'Nothing here' ];
	const loops = editor.canvas.locator( '.wp-block-query' );

	await expect( visitor.locator( '.wp-block-query' ) ).toHaveText( onSite );
	await expect( loops ).toHaveText( [ ...onSite, new RegExp( HIDDEN ) ], {
		useInnerText: true,
	} );

	await selectBlock( 'core/query' );
	await loops.first().getByText( 'Nothing here' ).click();
	await expect( loops.first().getByText( 'Nothing here' ) ).toBeFocused();
	expect( await isDirty() ).toBe( false );
} );
