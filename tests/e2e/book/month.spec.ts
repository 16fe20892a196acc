import { expect, test } from '../library/open-library';
import { currentPostId } from './fixtures';

// Until the option is deleted, the site's date is 28 March 2021.
const CLOCK = `
	add_filter( 'wp_date', fn( $date, $format, $timestamp ) => get_option( 'in_march' ) && abs( time() - $timestamp ) <= 1 ? gmdate( $format, strtotime( '2021-03-28' ) ) : $date, 10, 3 );
`;

const USE_MAGAZINE_HOME = `
	update_option( 'in_march', 1 );
	$id = wp_insert_post( array( 'post_type' => 'wp_template', 'post_name' => 'home', 'post_status' => 'publish', 'post_content' => '<!-- wp:pattern {"slug":"flyleaf/page-magazine-home"} /-->' ) );
	wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );
`;

test( 'one month of a reader’s life', async ( {
	addPlugin,
	admin,
	editor,
	newVisitor,
	openLibrary,
	page,
	runPhp,
	save,
	visitor,
} ) => {
	test.slow();
	const { canvas } = editor;
	const panel = page.locator( '.flyleaf-book-sidebar' );
	const readingNow = visitor.locator( '.flyleaf-reading-list li', {
		hasText: 'Kelp',
	} );
	const tile = ( title: string ) =>
		visitor.locator( '.flyleaf-book-tile', { hasText: title } );
	const books = canvas.locator( '[data-type="flyleaf/book"]' );

	async function startPost( title: string, pattern: string ) {
		await admin.createNewPost( { title } );
		await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
		const inserter = page.getByRole( 'region', { name: 'Block Library' } );
		await inserter.getByRole( 'searchbox' ).fill( pattern );
		await inserter
			.getByRole( 'option', { name: pattern, exact: true } )
			.click();
		await page
			.getByRole( 'button', { name: 'Close Block Inserter' } )
			.click();
		await expect( canvas.getByLabel( 'Reviewing a book?' ) ).toBeHidden();
	}

	async function chooseBook( place: number, text: string ) {
		await books.nth( place ).click();
		await canvas.getByLabel( 'Find a book' ).fill( text );
	}

	await addPlugin( CLOCK );
	await runPhp( USE_MAGAZINE_HOME );
	openLibrary.play( {
		works: [
			{
				title: 'Kelp',
				author_name: [ 'Anonymous' ],
				number_of_pages_median: 100,
			},
			{ title: 'Brine', author_name: [ 'Unknown' ] },
		],
	} );

	const kelp =
		await test.step( 'starts a book, and the home page shows it', async () => {
			await admin.createNewPost();
			await canvas.getByLabel( 'Reviewing a book?' ).fill( 'kelp' );
			await page.keyboard.press( 'Enter' );
			await canvas.getByRole( 'button', { name: /Anonymous/ } ).click();
			await panel
				.getByLabel( 'Reading status' )
				.selectOption( 'Reading' );
			await save();

			await visitor.goto( '/' );
			await expect( readingNow ).toContainText( 'Anonymous' );
			await expect( readingNow.getByRole( 'link' ) ).toHaveCount( 0 );
			await expect( tile( 'Kelp' ) ).toHaveCount( 0 );
			return currentPostId( page );
		} );

	await test.step( 'finishes and reviews it', async () => {
		await canvas
			.getByRole( 'button', { name: 'Add the review outline' } )
			.click();
		await canvas
			.getByRole( 'document', { name: /Empty block/ } )
			.first()
			.click();
		await page.keyboard.type( 'Salty, and short.' );
		await panel.getByLabel( 'Reading status' ).selectOption( 'Read' );
		await save();
		await expect( panel.getByLabel( 'Date finished' ) ).not.toHaveValue(
			''
		);
		await panel.getByLabel( 'Date finished' ).fill( '2021-03-20' );
		await panel.getByRole( 'slider', { name: 'Rating' } ).press( '4' );
		await editor.publishPost();

		await visitor.goto( '/' );
		await expect(
			visitor.locator( '.flyleaf-reading-list' )
		).toBeVisible();
		await expect( readingNow ).toHaveCount( 0 );
		await visitor.goto( `/?p=${ kelp }` );
		await expect( visitor.locator( '.entry-content' ) ).toHaveText(
			/^\s*Salty, and short\.\s+The verdict\s+Rated 4 out of 5\s+Get “Kelp”/
		);
	} );

	await test.step( 'abandons another', async () => {
		await admin.createNewPost();
		await canvas.getByLabel( 'Reviewing a book?' ).fill( 'Foam' );
		await canvas
			.getByRole( 'button', { name: 'Enter it by hand' } )
			.click();
		await panel
			.getByLabel( 'Reading status' )
			.selectOption( 'Did not finish' );
		await panel.getByLabel( 'Date finished' ).fill( '2021-03-25' );
		await editor.publishPost();

		await visitor.goto( '/?query-status=did-not-finish' );
		await expect( tile( 'Foam' ) ).toContainText( 'Did not finish' );
		await expect( tile( 'Kelp' ) ).toHaveCount( 0 );
	} );

	await test.step( 'publishes a wrap-up, which keeps its month', async () => {
		await startPost( 'March', 'Monthly wrap-up' );
		await expect(
			canvas.locator( '.wp-block-post-title:visible', {
				hasText: 'Kelp',
			} )
		).toBeVisible();
		const id = await editor.publishPost();
		await runPhp( `delete_option( 'in_march' );` );

		await visitor.goto( `/?p=${ id }` );
		await expect(
			visitor.locator( '.entry-content' ).getByRole( 'heading' )
		).toHaveText( [ 'What I read in March 2021', 'Kelp' ] );
	} );

	await test.step( 'publishes a top ten, of which three are filled in', async () => {
		await startPost( 'My best', 'Top ten' );
		await chooseBook( 0, 'kelp' );
		await canvas.getByRole( 'button', { name: /Anonymous/ } ).click();
		await books
			.first()
			.getByRole( 'document', { name: /Empty block/ } )
			.last()
			.click();
		await page.keyboard.type( 'The one to start with.' );

		await chooseBook( 1, 'brine' );
		await page.keyboard.press( 'Enter' );
		await canvas.getByRole( 'button', { name: /Unknown/ } ).click();

		await chooseBook( 2, 'Spray & <Swell>' );
		await books
			.nth( 2 )
			.getByRole( 'button', { name: 'Enter it by hand' } )
			.click();
		await page
			.getByRole( 'dialog' )
			.getByLabel( 'Author' )
			.fill( 'Various' );
		await page.getByRole( 'button', { name: 'Done' } ).click();
		await editor.clickBlockToolbarButton( 'Design' );
		await page.getByRole( 'menuitem', { name: 'Hero book card' } ).click();
		const id = await editor.publishPost();

		const shown = [
			'Kelp',
			'Anonymous',
			'Rated 4 out of 5',
			'The one to start with.',
			'Brine',
			'Unknown',
			'Spray & <Swell>',
			'Various',
		];
		await visitor.goto( `/?p=${ id }` );
		await expect( visitor.locator( '.entry-content p' ) ).toHaveText(
			shown
		);
		await expect(
			visitor.locator( '.flyleaf-numbered > * > .is-style-tinted' )
		).toContainText( 'Various' );
		await visitor.locator( '.flyleaf-book__link' ).click();
		await expect( visitor.getByText( 'Salty, and short.' ) ).toBeVisible();

		// It opens again as it was saved.
		await admin.editPost( Number( id ) );
		await expect( books.first() ).toContainText( 'Rated 4 out of 5' );
		await expect( canvas.locator( '.block-editor-warning' ) ).toHaveCount(
			0
		);
		expect(
			await page.evaluate( () =>
				window.wp.data.select( 'core/editor' ).isEditedPostDirty()
			)
		).toBe( false );

		// Under another theme, each is its title and author.
		await runPhp( `switch_theme( 'twentytwentyfour' );` );
		const later = await newVisitor( { javaScriptEnabled: false } );
		await later.goto( `/?p=${ id }` );
		expect(
			( await later.locator( '.entry-content' ).innerText() ).split(
				/\n+/
			)
		).toEqual( [
			'Kelp – Anonymous',
			'The one to start with.',
			'Brine – Unknown',
			'Spray & <Swell> – Various',
		] );
	} );
} );
