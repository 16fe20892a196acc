import { expect, loop, test, TITLES } from '../query/fixtures';

const search = ( attributes = {} ) =>
	`<!-- wp:search ${ JSON.stringify( { label: 'Find', buttonText: 'Go', ...attributes } ) } /-->`;

const STYLED = {
	width: 50,
	widthUnit: '%',
	style: {
		border: { radius: '9px' },
		color: { background: '#ffeedd' },
		typography: { letterSpacing: '2px' },
	},
};

test( 'a Search block is Instant Search only while it is in an enhanced loop', async ( {
	editor,
	page,
	site,
	visitor,
	inspector,
	editNewPage,
	selectBlock,
	isDirty,
	save,
} ) => {
	const link = await editNewPage(
		loop(
			{
				queryId: 1,
				enhancedPagination: true,
				query: { perPage: 1, search: 'Austen' },
			},
			`${ search( STYLED ) }<!-- wp:post-template -->${ search() }<!-- /wp:post-template -->`
		) + loop( { queryId: 2 }, search() + TITLES )
	);
	const block = editor.canvas.locator(
		'[data-type="core/search"].is-selected'
	);
	const breadcrumb = page.getByRole( 'list', { name: 'Block breadcrumb' } );
	const hint = inspector.getByText( 'turn off “Reload full page”' );
	// In the toolbar in WordPress 6.8, later in the inspector.
	const buttonControl = page.getByLabel( /button position/i );

	async function expectMode( title: 'Search' | 'Instant Search' ) {
		const buttons = { Search: 1, 'Instant Search': 0 }[ title ];
		await expect(
			inspector.getByRole( 'heading', { name: title, exact: true } )
		).toBeVisible();
		await expect( breadcrumb.getByRole( 'listitem' ).last() ).toHaveText(
			title
		);
		await expect( block.getByText( 'Go' ) ).toHaveCount( buttons );
		await expect( buttonControl ).toHaveCount( buttons );
	}

	await test.step( 'in the loop', async () => {
		await expect( editor.canvas.getByText( 'Go' ) ).not.toHaveCount( 0 );
		await selectBlock( 'core/search', 0 );
		await expectMode( 'Instant Search' );
		await expect( hint ).toBeHidden();
		await page.getByRole( 'button', { name: 'Document Overview' } ).click();
		await expect(
			page
				.getByRole( 'treegrid' )
				.getByRole( 'link', { name: 'Instant Search' } )
		).toHaveCount( 1 );

		await visitor.goto( link );
		const backgrounds: string[] = [];
		for ( const root of [ editor.canvas, visitor ] ) {
			const input = root
				.locator( '.flyleaf-instant-search input' )
				.first();
			await expect( input ).toHaveValue( 'Austen' );
			await expect( input ).toHaveCSS( 'border-radius', '9px' );
			await expect( input ).toHaveCSS( 'letter-spacing', '2px' );
			backgrounds.push(
				await input.evaluate(
					( element ) =>
						window.getComputedStyle( element ).backgroundColor
				)
			);
			await expect( input.locator( '..' ) ).toHaveAttribute(
				'style',
				/width: ?50%/
			);
		}
		expect( backgrounds[ 0 ] ).toBe( backgrounds[ 1 ] );
		// WordPress 6.8 colours only a Search block's button.
		expect( backgrounds[ 0 ] === 'rgb(255, 238, 221)' ).toBe(
			site.settings.wp !== '6.8'
		);
	} );

	await test.step( 'in a Post Template, and in a loop that reloads the page', async () => {
		await selectBlock( 'core/search', 1 );
		await expectMode( 'Search' );
		await expect( hint ).toBeHidden();

		await selectBlock( 'core/search', 2 );
		await expect( hint ).toBeVisible();
		await expectMode( 'Search' );
		expect( await isDirty() ).toBe( false );
	} );

	await test.step( 'following the hint', async () => {
		await selectBlock( 'core/query', 1 );
		await inspector.getByRole( 'button', { name: 'Advanced' } ).click();
		await inspector.getByLabel( 'Reload full page' ).uncheck();
		await selectBlock( 'core/search', 2 );
		await expectMode( 'Instant Search' );
	} );

	await test.step( 'its settings are those of the Search block', async () => {
		await block.getByLabel( 'Label text' ).fill( 'Find a book' );
		await block.getByLabel( 'Placeholder text' ).fill( 'Title' );
		await expect( inspector.getByLabel( 'Placeholder' ) ).toHaveValue(
			'Title'
		);
		await inspector.getByLabel( 'Show label' ).uncheck();
		await inspector
			.getByRole( 'spinbutton', { name: 'Width', exact: true } )
			.fill( '75' );
		await expect( block.getByLabel( 'Label text' ) ).toBeHidden();

		const [ , { innerBlocks } ] = await editor.getBlocks();
		expect( innerBlocks[ 0 ].attributes ).toMatchObject( {
			label: 'Find a book',
			showLabel: false,
			placeholder: 'Title',
			width: 75,
			widthUnit: '%',
			buttonPosition: 'button-outside',
		} );
	} );

	await test.step( 'moved out of the loop', async () => {
		await page.evaluate( () => {
			const { select, dispatch } = window.wp.data;
			const blocks = select( 'core/block-editor' );
			const id = blocks.getSelectedBlockClientId();
			dispatch( 'core/block-editor' ).moveBlockToPosition(
				id,
				blocks.getBlockRootClientId( id ),
				'',
				0
			);
		} );
		await expectMode( 'Search' );
		await save();
	} );
} );

test( 'the editor shows the controls that visitors get, and hidden ones only while they are edited', async ( {
	editor,
	visitor,
	inspector,
	editNewPage,
	selectBlock,
	runPhp,
	isDirty,
} ) => {
	await runPhp(
		`array_map( fn( $tag ) => wp_delete_term( $tag->term_id, 'post_tag' ), get_tags( array( 'hide_empty' => false ) ) );`
	);
	const controls = `<!-- wp:group {"className":"controls"} --><div class="wp-block-group controls">${ search( { showLabel: false } ) }<!-- wp:flyleaf/rating-filter /--><!-- wp:flyleaf/term-filter {"taxonomy":"post_tag"} /--><!-- wp:flyleaf/active-filters /--></div><!-- /wp:group -->`;
	await visitor.goto(
		await editNewPage(
			loop(
				{
					queryId: 1,
					enhancedPagination: true,
					query: { bookRating: 5, offset: 1 },
				},
				controls + TITLES
			)
		)
	);
	const count = await visitor.locator( '.flyleaf-search-status' ).innerText();
	const expectControls = ( text: string ) =>
		expect( editor.canvas.locator( '.controls' ) ).toHaveText( text, {
			useInnerText: true,
		} );

	expect( count ).toMatch( /^[1-9]\d* results$/ );
	await expect(
		visitor
			.locator( '.controls' )
			.locator( 'summary, .flyleaf-active-filters' )
	).toHaveText( [ 'Rating' ] );
	await expectControls( `${ count } Rating` );

	await selectBlock( 'core/group' );
	await expectControls(
		`${ count } Rating Shelf Filter (hidden) Active Filters (hidden)`
	);

	await editor.canvas.getByText( 'Shelf Filter (hidden)' ).click();
	await expect(
		inspector.getByText( 'Visitors do not see this block until' )
	).toBeVisible();

	await editor.canvas.getByText( 'Active Filters (hidden)' ).click();
	await expect( editor.canvas.getByText( 'Clear all' ) ).toBeVisible();
	await expect( inspector.getByText( 'is an example' ) ).toBeVisible();

	await selectBlock( 'core/query' );
	await expectControls( `${ count } Rating` );
	expect( await isDirty() ).toBe( false );
} );
