import { overflow, violations } from '../design/audits';
import { expect, test } from '../query/fixtures';

test( 'an owner sets up the index and the statistics, and a visitor browses them without JavaScript', async ( {
	editor,
	inspector,
	editNewPage,
	selectBlock,
	save,
	addPlugin,
	visitor,
	newVisitor,
} ) => {
	const link = await editNewPage(
		'<!-- wp:flyleaf/review-index /--><!-- wp:flyleaf/reading-statistics /-->'
	);
	await expect( editor.canvas.getByText( 'Pages read' ) ).toBeVisible();

	await selectBlock( 'flyleaf/reading-statistics' );
	await inspector.getByLabel( 'A chosen year' ).check();
	await inspector.getByLabel( 'Year', { exact: true } ).fill( '1850' );
	await expect(
		editor.canvas.getByText( 'No books recorded for 1850.' )
	).toBeVisible();
	await inspector.getByLabel( 'All time' ).check();

	await selectBlock( 'flyleaf/review-index' );
	await inspector.getByRole( 'radio', { name: 'Author' } ).check();
	await expect(
		editor.canvas.locator( '.flyleaf-index__name' ).first()
	).toContainText( 'Jane Austen' );
	await save();

	await visitor.setViewportSize( { width: 320, height: 640 } );
	await visitor.goto( link );
	expect( await violations( visitor ) ).toEqual( [] );
	expect( await overflow( visitor ) ).toBe( 0 );

	const reader = await newVisitor( { javaScriptEnabled: false } );
	const letters = reader.getByRole( 'navigation', {
		name: 'Index of authors',
		exact: true,
	} );
	const heading = ( name: string ) =>
		reader.getByRole( 'heading', { name, exact: true } );
	await reader.goto( link );
	await letters.getByRole( 'link', { name: 'W' } ).click();
	await expect( heading( 'W' ) ).toBeInViewport();

	await addPlugin( "add_filter( 'flyleaf_index_per_page', fn() => 3 );" );
	await reader.goto( link );
	await letters.getByRole( 'link', { name: 'B' } ).click();
	await reader.getByRole( 'link', { name: 'Page 2' } ).click();
	await expect( reader ).toHaveURL( /index-author=b&index-author-page=2/ );
	await expect( heading( 'B' ) ).toBeInViewport();
	await expect( heading( 'A' ) ).toHaveCount( 0 );

	await visitor.goto( reader.url() );
	expect( await violations( visitor ) ).toEqual( [] );
} );
