import { expect, test, textsOf } from '../support';
import { holdRequest } from '../support/ready';
import { loopMarkup, open, searchFor, titles } from './loops';

test( 'typing searches in place, as one shareable history entry @smoke', async ( {
	visitor,
} ) => {
	const { box, kept } = await open( visitor, '/page/3/' );
	const before = await textsOf( titles( visitor ) );

	await box.pressSequentially( 'eyre', { delay: 150 } );
	await box.press( 'Home' );
	await box.pressSequentially( 'jane ', { delay: 150 } );
	await expect( visitor ).toHaveURL( '/?instant-search=jane+eyre' );
	await expect( titles( visitor ).first() ).toHaveText( 'Jane Eyre' );
	await expect( visitor.getByRole( 'status' ) ).toHaveText(
		/results? for “jane eyre”/
	);
	await expect( box ).toBeFocused();
	await expect( box ).toHaveJSProperty( 'selectionStart', 5 );

	await visitor.goBack();
	await expect( titles( visitor ) ).toHaveText( before );
	await expect( box ).toHaveValue( '' );
	await visitor.goForward();
	await expect( box ).toHaveValue( 'jane eyre' );
	await expect( kept ).toBeAttached();

	await visitor.reload();
	await expect( box ).toHaveValue( 'jane eyre' );
	await expect( titles( visitor ).first() ).toHaveText( 'Jane Eyre' );
} );

test( 'a key pressed just as results arrive adds no history entry', async ( {
	visitor,
} ) => {
	const { box } = await open( visitor, '/' );
	await box.evaluate( ( input: HTMLInputElement ) => {
		const { pushState } = window.history;
		window.history.pushState = ( ...args ) => {
			window.history.pushState = pushState;
			input.value += 'e';
			input.dispatchEvent( new InputEvent( 'input' ) );
			window.history.pushState( ...args );
		};
	} );

	await box.fill( 'eyr' );
	await expect( visitor ).toHaveURL( '/?instant-search=eyre' );
	await visitor.goBack();
	await expect( visitor ).toHaveURL( '/' );
} );

test( 'a search that began with a bracket goes on as it is typed @smoke', async ( {
	visitor,
} ) => {
	const { box, kept } = await open( visitor, '/?instant-search=[jane]' );
	await expect( box ).toHaveValue( '[jane]' );

	await box.press( 'End' );
	await box.pressSequentially( ' eyre', { delay: 150 } );
	await expect( visitor.getByRole( 'status' ) ).toHaveText(
		/for “\[jane\] eyre”/
	);
	await expect( box ).toHaveValue( '[jane] eyre' );

	await visitor.goBack();
	await expect( box ).toHaveValue( '[jane]' );
	await expect( kept ).toBeAttached();
} );

test( 'a page that began with no results gets styled cards @smoke', async ( {
	visitor,
} ) => {
	const { box, kept } = await open( visitor, '/?s=qqqqq' );
	await expect( visitor.getByText( 'Nothing on this shelf' ) ).toBeVisible();
	const header = visitor.locator( 'header' );
	const headerBox = await header.boundingBox();

	await box.fill( 'austen' );
	await expect( visitor.locator( '.flyleaf-cover' ).first() ).toHaveCSS(
		'aspect-ratio',
		'2 / 3'
	);
	await expect( visitor.locator( '.flyleaf-stars' ).first() ).toHaveCSS(
		'display',
		'inline-block'
	);
	await expect( visitor.locator( '.wp-block-post-template' ) ).toHaveCSS(
		'display',
		'grid'
	);
	expect( await header.boundingBox() ).toEqual( headerBox );
	await expect( kept ).toBeAttached();
} );

test( 'a slow answer overwrites neither a newer one nor the typing', async ( {
	visitor,
} ) => {
	const { box } = await open( visitor, '/' );
	const slow = await holdRequest( visitor, /instant-search=hugo/ );

	const cancelled = visitor.waitForEvent( 'requestfailed' );
	await box.fill( 'hugo' );
	const held = await slow.route;
	await expect( visitor.locator( '.wp-block-post-template' ) ).toHaveCSS(
		'opacity',
		'0.5'
	);
	await box.fill( 'germinal' );
	expect( ( await cancelled ).url() ).toContain( 'hugo' );
	await held.continue().catch( () => {} );
	await expect( titles( visitor ).first() ).toHaveText( 'Germinal' );
	await expect( box ).toHaveValue( 'germinal' );
} );

test( 'a burst of keys, or composed text, is one request', async ( {
	visitor,
} ) => {
	const { box } = await open( visitor, '/' );
	const searched: ( string | null )[] = [];
	visitor.on( 'request', ( request ) => {
		if ( request.resourceType() === 'fetch' ) {
			searched.push(
				new URL( request.url() ).searchParams.get( 'instant-search' )
			);
		}
	} );
	await visitor.clock.install();
	await visitor.clock.pauseAt( Date.now() + 60_000 );

	await box.pressSequentially( 'zol' );
	const keyboard = await visitor.context().newCDPSession( visitor );
	await keyboard.send( 'Input.imeSetComposition', {
		text: 'x',
		selectionStart: 1,
		selectionEnd: 1,
	} );
	await visitor.clock.runFor( 1000 );
	await keyboard.send( 'Input.insertText', { text: 'a' } );
	await visitor.clock.resume();

	await expect( visitor ).toHaveURL( /zola$/ );
	expect( searched ).toEqual( [ 'zola' ] );
} );

test( 'deleting back to answered text, or to none, sends no request @smoke', async ( {
	visitor,
} ) => {
	const { box, kept } = await open( visitor, '/' );
	const before = await textsOf( titles( visitor ) );
	await searchFor( visitor, 'jane' );
	const janes = await textsOf( titles( visitor ) );
	await searchFor( visitor, 'jane eyre' );
	const requests: string[] = [];
	visitor.on(
		'request',
		( request ) =>
			request.resourceType() === 'fetch' && requests.push( request.url() )
	);

	await box.fill( 'jane' );
	await expect( titles( visitor ) ).toHaveText( janes );
	await box.fill( '' );
	await expect( titles( visitor ) ).toHaveText( before );
	await expect( visitor ).toHaveURL( '/' );
	await expect( visitor.locator( '.wp-block-post-template' ) ).toHaveCSS(
		'display',
		'grid'
	);
	await expect( kept ).toBeAttached();
	expect( requests ).toEqual( [] );
} );

test( 'a filter that hides every result can be dropped in place', async ( {
	visitor,
} ) => {
	const { box, kept } = await open( visitor, '/?query-author=Jane+Austen' );
	await searchFor( visitor, 'germinal' );
	await visitor
		.getByRole( 'link', { name: 'Remove “Author: Jane Austen”' } )
		.press( 'Enter' );

	await expect( titles( visitor ).first() ).toHaveText( 'Germinal' );
	await expect( box ).toHaveValue( 'germinal' );
	await expect( visitor.locator( 'main :focus' ) ).toBeVisible();
	await expect( kept ).toBeAttached();
} );

test( 'typing keeps a filter that is still loading', async ( { visitor } ) => {
	const { box } = await open( visitor, '/' );
	const slow = await holdRequest( visitor, /\?query-rating=5&flyleaf/ );
	await visitor
		.locator( '.flyleaf-filter summary', { hasText: 'Rating' } )
		.click();
	await visitor.getByRole( 'link', { name: /^5 stars/ } ).click();
	await slow.route;

	await box.pressSequentially( 'austen' );
	await expect( visitor ).toHaveURL(
		'/?instant-search=austen&query-rating=5'
	);
} );

test( 'a failed request keeps the results and offers a retry', async ( {
	visitor,
	expectConsoleError,
} ) => {
	expectConsoleError( /503/ );
	const { box, kept } = await open( visitor, '/' );
	const before = await textsOf( titles( visitor ) );
	await visitor.route(
		/instant-search/,
		( route ) => route.fulfill( { status: 503 } ),
		{ times: 1 }
	);

	await box.fill( 'germinal' );
	await expect( visitor.getByRole( 'alert' ) ).toContainText(
		'could not be updated',
		{ useInnerText: true }
	);
	await expect( titles( visitor ) ).toHaveText( before );
	await expect( box ).toHaveValue( 'germinal' );

	await visitor.getByRole( 'button', { name: 'Try again' } ).click();
	await expect( titles( visitor ).first() ).toHaveText( 'Germinal' );
	await expect( visitor.getByText( 'could not be updated' ) ).toBeHidden();
	await expect( kept ).toBeAttached();
} );

test( 'loops on one page search and page separately', async ( {
	visitor,
	requestUtils,
} ) => {
	const page = await requestUtils.createPage( {
		status: 'publish',
		content: loopMarkup( 1 ) + loopMarkup( 2, { search: 'doyle' } ),
	} );
	const { box, kept } = await open( visitor, `/?page_id=${ page.id }` );
	const [ first, second ] = [ 1, 2 ].map( ( id ) =>
		visitor.locator( `.loop-${ id }` )
	);
	await expect( box.last() ).toHaveValue( 'doyle' );

	await box.first().fill( 'germinal' );
	await expect( titles( first ).first() ).toHaveText( 'Germinal' );
	await box.last().fill( '' );
	await expect( visitor ).toHaveURL( /instant-search-2=(&|$)/ );
	await second.getByRole( 'link', { name: 'Next Page' } ).click();
	await expect( visitor ).toHaveURL( /query-2-page=2/ );
	await box.last().fill( 'odyssey' );
	await expect( titles( second ).first() ).toHaveText( 'The Odyssey' );

	await expect( visitor ).not.toHaveURL( /query-2-page/ );
	await expect( titles( first ).first() ).toHaveText( 'Germinal' );
	await expect( box.first() ).toHaveValue( 'germinal' );
	await expect( kept ).toBeAttached();
} );

test( 'two inherited loops follow one search, with plain permalinks', async ( {
	visitor,
	addPlugin,
} ) => {
	const template =
		loopMarkup( 1, { inherit: true } ) + loopMarkup( 2, { inherit: true } );
	await addPlugin( `
		add_filter( 'pre_option_permalink_structure', '__return_empty_string' );
		add_filter( 'template_include', function ( $file ) {
			$GLOBALS['_wp_current_template_content'] = '${ template }';
			return $file;
		}, 1 );` );
	const { box, kept } = await open( visitor, '/?author=1&paged=2' );

	await box.last().fill( 'germinal' );
	await expect( visitor ).toHaveURL(
		/^[^?]*\/\?instant-search=germinal&author=1$/
	);
	await expect( titles( visitor.locator( '.loop-1' ) ).first() ).toHaveText(
		'Germinal'
	);
	await expect( titles( visitor.locator( '.loop-2' ) ).first() ).toHaveText(
		'Germinal'
	);
	await expect( box.first() ).toHaveValue( 'germinal' );
	await expect( kept ).toBeAttached();
} );

test( 'it works in a subdirectory, with and without JavaScript', async ( {
	visitor,
	newVisitor,
	subdirectorySite,
} ) => {
	for ( const page of [
		visitor,
		await newVisitor( { javaScriptEnabled: false } ),
	] ) {
		await page.goto( `${ subdirectorySite.url }/page/2/` );
		await page.getByRole( 'searchbox' ).fill( 'germinal' );
		await page.keyboard.press( 'Enter' );
		await expect( page ).toHaveURL(
			`${ subdirectorySite.url }/?instant-search=germinal`
		);
		await expect( titles( page ).first() ).toHaveText( 'Germinal' );
	}
} );

for ( const late of [ 'navigation/view', 'search/instant/view' ] ) {
	test( `the menu and the search work when ${ late } arrives late @smoke`, async ( {
		newVisitor,
	} ) => {
		const visitor = await newVisitor( {
			viewport: { width: 360, height: 740 },
		} );
		await visitor.route( `**/${ late }.*`, async ( route ) => {
			await new Promise( ( resume ) => setTimeout( resume, 1000 ) );
			await route.continue();
		} );
		await visitor.goto( '/?instant-search=austen' );

		await expect( visitor.getByRole( 'searchbox' ) ).toHaveValue(
			'austen'
		);
		await visitor.getByRole( 'searchbox' ).fill( 'dracula' );
		await expect( visitor.locator( '.wp-block-post' ) ).toHaveCount( 1 );
		await visitor.getByRole( 'button', { name: 'Open menu' } ).click();
		await expect( visitor.getByRole( 'dialog' ) ).toBeVisible();

		// The lightbox is a second module too.
		await visitor.goto( '/pride-and-prejudice/a-full-shelf/' );
		await visitor.getByRole( 'button', { name: 'Open menu' } ).click();
		await expect( visitor.getByRole( 'dialog' ) ).toBeVisible();
	} );
}
