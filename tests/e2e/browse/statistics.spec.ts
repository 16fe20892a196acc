import { overflow, violations } from '../design/audits';
import { expect, loop, test } from '../query/fixtures';
import { titles } from '../query/magazine';

test.beforeEach( async ( { requestUtils } ) => {
	const books = [
		[ 'Kelp', '2002-03-04', '' ],
		[ 'Swell', '2002-11-30', '' ],
		[ 'Foam', '2002-03-09', 'did-not-finish' ],
	];
	for ( const [ title, finished, status ] of books ) {
		await requestUtils.createPost( {
			title,
			status: 'publish',
			meta: {
				flyleaf_book_finished: finished,
				flyleaf_book_status: status,
			},
		} );
	}
} );

test( 'an owner sets a goal, and a visitor follows a bar and then filters by status', async ( {
	editor,
	inspector,
	editNewPage,
	selectBlock,
	save,
	visitor,
} ) => {
	const link = await editNewPage(
		'<!-- wp:flyleaf/reading-statistics {"year":2002} /-->'
	);
	await selectBlock( 'flyleaf/reading-statistics' );
	await inspector.getByLabel( 'Goal' ).fill( '12' );
	await expect( editor.canvas.getByText( '2 of 12 books' ) ).toBeVisible();
	await save();

	await visitor.setViewportSize( { width: 320, height: 640 } );
	await visitor.goto( link );
	await expect(
		visitor.getByRole( 'progressbar', { name: 'Goal for 2002' } )
	).toHaveJSProperty( 'value', 2 );
	expect( await violations( visitor ) ).toEqual( [] );
	expect( await overflow( visitor ) ).toBe( 0 );

	await visitor.getByRole( 'link', { name: 'March 1 book' } ).click();
	await expect( titles( visitor, 0 ) ).toHaveText( [ 'Kelp' ] );
	await visitor
		.getByRole( 'link', { name: 'Remove Finished in March 2002' } )
		.click();
	await expect( titles( visitor, 0 ) ).toHaveCount( 12 );

	await visitor.locator( 'summary', { hasText: 'Status' } ).click();
	await visitor.getByRole( 'link', { name: /^Did not finish/ } ).click();
	await expect( visitor ).toHaveURL( /\?query-status=did-not-finish$/ );
	await expect( titles( visitor, 0 ).first() ).toHaveText( 'Foam' );
	await expect( visitor.getByRole( 'main' ) ).not.toContainText( 'Kelp' );
} );

test( 'the Books panel chooses a period or a status, alike in the editor and on the site', async ( {
	editor,
	inspector,
	editNewPage,
	selectBlock,
	save,
	visitor,
} ) => {
	const link = await editNewPage( loop( { queryId: 1 } ) );
	const year = inspector.getByLabel( 'Year finished' );
	const shown = titles( editor.canvas, 0 );
	const query = async () =>
		( await editor.getBlocks() )[ 0 ].attributes.query;

	await selectBlock( 'core/query' );
	await year.pressSequentially( '2002' );
	await expect( shown ).toHaveText( [ 'Swell', 'Kelp' ] );
	await inspector.getByLabel( 'Month finished' ).selectOption( 'March' );
	await expect( shown ).toHaveText( [ 'Kelp' ] );
	await save();
	await visitor.goto( link );
	await expect( titles( visitor, 0 ) ).toHaveText( [ 'Kelp' ] );

	await test.step( 'retyping the year keeps the month', async () => {
		await year.fill( '' );
		await year.pressSequentially( '2003' );
		expect( await query() ).toMatchObject( { bookFinished: '2003-03' } );
	} );

	await year.fill( '' );
	await inspector
		.getByLabel( 'Reading status' )
		.selectOption( 'Did not finish' );
	await expect( shown.first() ).toHaveText( 'Foam' );
	await expect( shown.getByText( 'Kelp' ) ).toHaveCount( 0 );
	expect( await query() ).not.toHaveProperty( 'bookFinished' );
} );
