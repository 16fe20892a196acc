import books from '../../../tools/demo/books.json';
import { textsOf } from '../support';
import { expect, loop, test } from './fixtures';
import { titles } from './magazine';

const newestRated = ( lowest: number, highest: number ) =>
	books
		.filter(
			( { book } ) => book.rating >= lowest && book.rating <= highest
		)
		.sort( ( a, b ) => b.date.localeCompare( a.date ) )
		.slice( 0, 5 )
		.map( ( { title } ) => title );

const flatten = ( blocks ) =>
	blocks.flatMap( ( block ) => [ block, ...flatten( block.innerBlocks ) ] );

test( 'Book Reviews inserts the grid pattern, and reopens valid and unchanged @full', async ( {
	editor,
	page,
	visitor,
	inspector,
	editNewPage,
	selectBlock,
	isDirty,
	save,
} ) => {
	const link = await editNewPage(
		'<!-- wp:paragraph --><p>My shelf</p><!-- /wp:paragraph -->'
	);
	await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
	const library = page.getByRole( 'region', { name: 'Block Library' } );
	await library.getByRole( 'searchbox' ).fill( 'Book Reviews' );
	await library
		.getByRole( 'listbox', { name: 'Blocks' } )
		.getByRole( 'option', { name: 'Book Reviews', exact: true } )
		.click();
	await expect( titles( editor.canvas, 0 ) ).toHaveCount( 12 );
	await save();

	await page.reload();
	await expect( titles( editor.canvas, 0 ) ).toHaveCount( 12 );
	await selectBlock( 'core/query' );
	await expect(
		inspector.getByRole( 'heading', { name: 'Book Reviews' } )
	).toBeVisible();
	await expect( inspector.getByLabel( 'Only reviews' ) ).toBeChecked();
	expect( await isDirty() ).toBe( false );

	const [ , inserted ] = await editor.getBlocks( { full: true } );
	expect( inserted.attributes ).toMatchObject( {
		namespace: 'flyleaf/book-reviews',
		enhancedPagination: true,
		query: { perPage: 12, inherit: false, reviewsOnly: true },
	} );
	expect(
		flatten( [ inserted ] ).filter(
			( { isValid, name } ) => ! isValid || name === 'core/missing'
		)
	).toEqual( [] );

	const markup = await page.evaluate( () => {
		const { blocks, data } = window.wp;
		const [ , saved ] = data.select( 'core/block-editor' ).getBlocks();
		const [ pattern ] = blocks.parse( window.flyleafReviewsLoop );
		return {
			saved: blocks.serialize( saved.innerBlocks ),
			pattern: blocks.serialize( pattern.innerBlocks ),
		};
	} );
	expect( markup.saved ).toBe( markup.pattern );

	await visitor.goto( link );
	await expect( titles( visitor, 0 ) ).toHaveText(
		await textsOf( titles( editor.canvas, 0 ) )
	);
} );

test.describe( 'with a sticky post rated 1', () => {
	const STICKY = 'Stuck to the top';

	test.beforeEach( ( { requestUtils } ) =>
		requestUtils.createPost( {
			title: STICKY,
			status: 'publish',
			sticky: true,
			meta: { flyleaf_book_rating: 1 },
		} )
	);

	test( 'the Books panel filters one loop, alike in the editor and on the site @full', async ( {
		editor,
		visitor,
		inspector,
		editNewPage,
		selectBlock,
		isDirty,
		save,
	} ) => {
		const link = await editNewPage(
			loop( { queryId: 1, query: { bookRating: '3' } } ) +
				loop( { queryId: 2 } ) +
				loop( { queryId: 3, query: { postType: 'page' } } )
		);
		const rating = inspector.getByRole( 'combobox', { name: 'Rating' } );
		const firstQuery = async () =>
			( await editor.getBlocks() )[ 0 ].attributes.query;

		await expect( titles( editor.canvas, 1 ).first() ).toHaveText( STICKY );
		const unfiltered = await textsOf( titles( editor.canvas, 1 ) );

		async function expectOnBothSides( expected: string[] ) {
			expect( expected ).toHaveLength( 5 );
			await visitor.goto( link );
			for ( const root of [ editor.canvas, visitor ] ) {
				await expect( titles( root, 0 ) ).toHaveText( expected );
				await expect( titles( root, 1 ) ).toHaveText( unfiltered );
			}
		}

		await selectBlock( 'core/query' );
		await expect( rating ).toHaveValue( '3' );
		await expect( inspector.getByLabel( 'Exactly' ) ).toBeChecked();
		await expectOnBothSides( newestRated( 3, 3.75 ) );
		expect( await isDirty() ).toBe( false );

		await rating.selectOption( '4 stars' );
		await save();
		await expectOnBothSides( newestRated( 4, 4.75 ) );

		await inspector.getByLabel( 'At least' ).check();
		await save();
		await expectOnBothSides( newestRated( 4, 5 ) );

		await inspector.getByLabel( 'Only reviews' ).check();
		const filtered = await firstQuery();
		expect( filtered ).toMatchObject( {
			bookRating: 4,
			bookRatingCompare: 'at-least',
			reviewsOnly: true,
		} );

		await test.step( 'unset controls leave no keys', async () => {
			await rating.selectOption( 'Any rating' );
			await inspector.getByLabel( 'Only reviews' ).uncheck();
			expect( Object.keys( await firstQuery() ).join() ).not.toMatch(
				/bookRating|reviewsOnly/
			);
		} );

		await test.step( 'an inherited loop has no panel and no filter', async () => {
			await editor.page.evaluate( ( query ) => {
				const { select, dispatch } = window.wp.data;
				dispatch( 'core/block-editor' ).updateBlockAttributes(
					select( 'core/block-editor' ).getSelectedBlockClientId(),
					{ query: { ...query, inherit: true, bookRating: 5 } }
				);
			}, filtered );
			await expect( rating ).toBeHidden();
			await expect
				.poll( () => titles( editor.canvas, 0 ).count() )
				.toBeGreaterThan( 5 );
			await expect( titles( editor.canvas, 0 ).first() ).toHaveText(
				STICKY
			);
		} );

		await test.step( 'a loop of pages has no panel', async () => {
			await selectBlock( 'core/query', 1 );
			await expect( rating ).toBeVisible();
			await selectBlock( 'core/query', 2 );
			await expect( rating ).toBeHidden();
			await save();
		} );
	} );
} );
