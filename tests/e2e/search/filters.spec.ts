import type { Page } from '@playwright/test';
import { axe } from '../design/audits';
import { expect, loop, test, TITLES } from '../query/fixtures';
import { textsOf } from '../support';
import { open, titles } from './loops';

const chip = ( page: Page, name: string ) =>
	page.locator( '.flyleaf-filter summary', { hasText: name } );
const choice = ( page: Page, name: string ) =>
	page.locator( '.flyleaf-filter' ).getByRole( 'link', { name } );

test( 'filters narrow a loop in place, and as plain links @smoke', async ( {
	visitor,
	newVisitor,
} ) => {
	const { box, kept } = await open( visitor, '/page/2/' );
	const panel = visitor.locator( '[open] > .flyleaf-filter__panel' );
	const grid = visitor.locator( '.wp-block-post-template' );
	const top = async () => ( await grid.boundingBox() )?.y;

	await test.step( 'by keyboard, and the results keep their place', async () => {
		const before = await top();
		await chip( visitor, 'Rating' ).press( 'Enter' );
		await choice( visitor, '4 stars & up' ).press( 'Enter' );
		await expect( visitor ).toHaveURL( '/?query-rating=4' );
		await expect( chip( visitor, 'Rating' ) ).toBeFocused();
		await expect( panel ).toBeHidden();

		await chip( visitor, 'Genre' ).press( 'Enter' );
		const romance = choice( visitor, 'Romance' );
		const count = await romance.locator( 'small' ).innerText();
		await romance.press( 'Enter' );
		await expect( titles( visitor ) ).toHaveCount( Number( count ) );
		await expect( visitor.getByRole( 'status' ) ).toHaveText(
			`${ count } results`
		);
		await expect( romance ).toBeFocused();
		expect( await top() ).toBe( before );

		expect(
			await axe( visitor, ( builder ) => builder.include( 'main' ) )
		).toEqual( [] );

		await visitor.keyboard.press( 'Escape' );
		await expect( panel ).toBeHidden();
		await expect( chip( visitor, 'Genre' ) ).toBeFocused();
	} );

	await test.step( 'a click keeps text that has no answer yet', async () => {
		await visitor.route( /instant-search/, () => {}, { times: 1 } );
		const unanswered = visitor.waitForRequest( /instant-search/ );
		await box.fill( 'austen' );
		await unanswered;
		await visitor.getByRole( 'link', { name: 'Remove Romance' } ).click();
		await expect( visitor ).toHaveURL(
			'/?query-rating=4&instant-search=austen'
		);
		await expect( box ).toHaveValue( 'austen' );
	} );

	await test.step( 'clearing empties the box, and leaves the focus nearby', async () => {
		await box.fill( 'bronte' );
		await expect( visitor ).toHaveURL( /bronte/ );
		await visitor
			.getByRole( 'link', { name: 'Clear all' } )
			.press( 'Enter' );
		await expect( visitor ).toHaveURL( '/' );
		await expect( box ).toHaveValue( '' );
		await expect( chip( visitor, 'Rating' ) ).toBeFocused();
	} );

	await test.step( 'a modified click opens a tab; a click outside closes', async () => {
		await chip( visitor, 'Sort' ).click();
		const tab = visitor.context().waitForEvent( 'page' );
		await choice( visitor, 'Oldest' ).click( {
			modifiers: [ 'ControlOrMeta' ],
		} );
		await expect( await tab ).toHaveURL( '/?query-sort=oldest' );
		await expect( visitor ).toHaveURL( '/' );
		await visitor.getByRole( 'heading', { level: 1 } ).last().click();
		await expect( panel ).toBeHidden();
		await expect( kept ).toBeAttached();
	} );

	await test.step( 'without JavaScript, on a narrow phone', async () => {
		const plain = await newVisitor( {
			javaScriptEnabled: false,
			viewport: { width: 320, height: 760 },
		} );
		await plain.goto( '/' );
		await chip( plain, 'Genre' ).click();
		// The chips take two rows, and an open panel covers the second.
		for ( const name of [ 'Shelf', 'Status', 'Sort' ] ) {
			await chip( plain, name ).click();
			const { x, width } = ( await plain
				.locator( '[open] > .flyleaf-filter__panel' )
				.boundingBox() )!;
			expect( x ).toBeGreaterThanOrEqual( 0 );
			expect( x + width ).toBeLessThanOrEqual( 320 );
			await chip( plain, name ).click();
		}
		await chip( plain, 'Sort' ).click();
		await choice( plain, 'Title' ).click();
		await expect( plain ).toHaveURL( '/?query-sort=title' );
		await expect( chip( plain, 'Sort' ) ).toContainText( 'Title' );
	} );
} );

test( 'the editor previews filters for their loop, as visitors get them @full', async ( {
	editor,
	visitor,
	inspector,
	editNewPage,
	selectBlock,
	isDirty,
	save,
} ) => {
	const link = await editNewPage(
		loop(
			{ queryId: 1, enhancedPagination: true, query: { bookRating: 5 } },
			'<!-- wp:flyleaf/term-filter {"taxonomy":"post_tag","style":{"color":{"text":"#003366"}}} /--><!-- wp:flyleaf/active-filters /-->' +
				TITLES
		)
	);
	const block = editor.canvas.locator( '.flyleaf-filter' );

	await expect( block.locator( 'summary' ) ).toHaveText( 'Shelf' );
	await expect( block.locator( 'li' ).first() ).toBeHidden();
	await selectBlock( 'flyleaf/term-filter' );
	await expect( block.locator( 'li' ).first() ).toBeVisible();
	await expect(
		inspector.getByRole( 'heading', { name: 'Shelf Filter' } )
	).toBeVisible();
	expect( await isDirty() ).toBe( false );

	await inspector.getByRole( 'textbox', { name: 'Label' } ).fill( 'Mood' );
	await inspector.getByRole( 'radio', { name: 'Open list' } ).check();
	await expect( block.locator( 'strong' ) ).toHaveText( 'Mood' );
	await expect( block ).toHaveCSS( 'color', 'rgb(0, 51, 102)' );
	await save();

	await visitor.goto( link );
	const list = visitor.getByRole( 'group', { name: 'Mood' } );
	await expect( list.locator( 'li' ) ).toHaveText(
		await textsOf( block.locator( 'li' ) )
	);
	const first = list.getByRole( 'link' ).first();
	await expect( first ).toHaveCSS( 'color', 'rgb(0, 51, 102)' );
	const count = await first.locator( 'small' ).innerText();
	await first.click();
	await expect( visitor.getByRole( 'status' ) ).toHaveText(
		new RegExp( `^${ count } result` )
	);
} );
