import { textsOf } from '../support';
import { openSettings } from '../support/ready';
import { expect, loop, test } from './fixtures';
import { publish, SEARCHABLE, titles } from './magazine';

// An old sticky post shows whether both sides sort it first, within the count.
test.beforeEach( ( { runPhp } ) =>
	runPhp(
		`stick_post( wp_insert_post( array( 'post_title' => 'Pinned', 'post_status' => 'publish', 'post_date' => '2001-01-01' ) ) );`
	)
);

test( 'the panel sets up a page that previews as it shows, and copies of a loop stay apart', async ( {
	editor,
	visitor,
	inspector,
	runPhp,
	editNewPage,
	selectBlock,
	isDirty,
	save,
} ) => {
	const pattern = await runPhp(
		publish(
			'wp_block',
			'shelf',
			loop(
				{
					queryId: 9,
					enhancedPagination: true,
					query: { perPage: 2, sticky: 'exclude' },
				},
				SEARCHABLE
			)
		)
	);
	const link = await editNewPage(
		loop( { queryId: 1, query: { perPage: 2, preset: 'gone' } } ) +
			loop( { queryId: 2, query: { perPage: 3, bookRating: 5 } } ) +
			loop( { queryId: 3 } ) +
			`<!-- wp:block {"ref":${ pattern }} /-->`.repeat( 2 )
	);
	const preset = inspector.getByRole( 'combobox', { name: 'Preset' } );
	const attributes = async () =>
		( await editor.getBlocks() )
			.slice( 0, 3 )
			.map( ( block ) => block.attributes );
	const expectSameAsSite = async () => {
		await save();
		await visitor.goto( link );
		await expect( titles( editor.canvas ) ).toHaveText(
			await textsOf( titles( visitor ) )
		);
	};

	await test.step( 'it opens clean, and warns of an unknown preset', async () => {
		await expect( titles( editor.canvas ) ).toHaveCount( 14 );
		await selectBlock( 'core/query' );
		await expect( preset ).toHaveValue( 'gone' );
		await expect( inspector ).toContainText( '“gone” is not available' );
		expect( await isDirty() ).toBe( false );
	} );

	await test.step( 'only settings that are on are saved', async () => {
		await inspector.getByLabel( 'Hide when empty' ).check();
		await expect( inspector ).toContainText( 'never hides this loop' );
		await inspector.getByLabel( 'Hide when empty' ).uncheck();
		await selectBlock( 'core/query', 1 );
		await inspector.getByLabel( 'Hide on paginated pages' ).check();
		await inspector.getByLabel( 'Exclude posts already shown' ).check();
		await selectBlock( 'core/query', 2 );
		await inspector.getByLabel( 'Exclude posts already shown' ).check();
		expect(
			( await attributes() ).map( ( { flyleafLoop } ) => flyleafLoop )
		).toEqual( [
			undefined,
			{ hideOnPaged: true, excludeDisplayed: true },
			{ excludeDisplayed: true },
		] );

		await expectSameAsSite();
		const shown = await textsOf( titles( visitor ) );
		expect( shown[ 0 ] ).toBe( 'Pinned' );
		expect( new Set( shown.slice( 0, 10 ) ).size ).toBe( 10 );
	} );

	await test.step( 'the copies page and search separately', async () => {
		const start = await textsOf( titles( visitor, 3 ) );
		await visitor.getByRole( 'searchbox' ).first().fill( 'jane eyre' );
		await expect( titles( visitor, 3 ).first() ).toHaveText( 'Jane Eyre' );
		await expect( titles( visitor, 4 ) ).toHaveText( start );

		await visitor.goto( link );
		await visitor.getByRole( 'link', { name: 'Next Page' } ).last().click();
		// The row of five-star books is hidden now.
		await expect( titles( visitor ) ).toHaveCount( 11 );
		await expect( titles( visitor, 2 ) ).toHaveText( start );
		await expect( titles( visitor, 3 ).first() ).not.toHaveText(
			start[ 0 ]
		);
	} );

	await test.step( 'a preset is previewed', async () => {
		await preset.selectOption( 'Recently finished' );
		await expectSameAsSite();
		await preset.selectOption( 'None' );
		expect( ( await attributes() )[ 2 ].query ).not.toHaveProperty(
			'preset'
		);
		await save();
	} );
} );

test( 'inherited loops split the home page alike in the editor and on the site @full', async ( {
	admin,
	editor,
	page,
	visitor,
	inspector,
	runPhp,
	selectBlock,
	isDirty,
	save,
} ) => {
	const query = { inherit: true, order: 'asc', bookRating: 1 };
	await runPhp(
		publish(
			'wp_template',
			'home',
			loop( { queryId: 1, query, flyleafLoop: { perPage: 2 } } ) +
				loop( {
					queryId: 2,
					query: { perPage: 3, bookRating: 5 },
					flyleafLoop: { excludeDisplayed: true },
				} ) +
				loop( {
					queryId: 3,
					query,
					flyleafLoop: { perPage: 3, excludeDisplayed: true },
				} )
		)
	);
	await admin.visitSiteEditor( {
		postType: 'wp_template',
		postId: 'flyleaf//home',
		canvas: 'edit',
	} );
	await expect( titles( editor.canvas ) ).toHaveCount( 8 );
	expect( await isDirty() ).toBe( false );

	await openSettings( page );
	await selectBlock( 'core/query', 2 );
	await inspector
		.getByRole( 'spinbutton', { name: 'Posts per page' } )
		.fill( '6' );
	await save();

	await visitor.goto( '/' );
	const shown = await textsOf( titles( visitor ) );
	expect( new Set( shown ).size ).toBe( 11 );
	await expect( titles( editor.canvas ) ).toHaveText( shown );
} );

test( 'a review previews the books that go with it, and never itself @full', async ( {
	admin,
	editor,
	visitor,
	requestUtils,
	isDirty,
} ) => {
	const { id, link } = await requestUtils.createPost( {
		title: 'Sanditon again',
		status: 'publish',
		meta: { flyleaf_book_author: 'Jane Austen' },
		content:
			loop( {
				queryId: 1,
				query: { perPage: 1, preset: 'more-by-author' },
			} ) +
			loop( {
				queryId: 2,
				query: { perPage: 2, sticky: 'ignore' },
				flyleafLoop: { excludeDisplayed: true },
			} ),
	} );
	await visitor.goto( link );
	await admin.editPost( id );

	for ( const [ index, count ] of [ 1, 2 ].entries() ) {
		const shown = await textsOf( titles( visitor, index ) );
		expect( shown ).toHaveLength( count );
		expect( shown ).not.toContain( 'Sanditon again' );
		await expect( titles( editor.canvas, index ) ).toHaveText( shown );
	}
	expect( await isDirty() ).toBe( false );
} );
