import type { Page } from '@playwright/test';
import { violations } from '../design/audits';
import { expect, test } from '../support';
import { holdRequest, hydrated } from '../support/ready';

const REVIEW = '/pride-and-prejudice/';

// The header's box, its rows, and what the page asks for from now on.
function header( page: Page ) {
	const requests: string[] = [];
	page.on( 'request', ( request ) => {
		requests.push(
			...( request
				.url()
				.match( /flyleaf-(catalogue|suggest)|suggest\/lazy/g ) ?? [] )
		);
	} );
	const box = page.getByRole( 'combobox' ).first();
	const options = page.getByRole( 'option' );

	return {
		box,
		options,
		requests,
		// Only the catalogue answers sooner than the pause before a request.
		async waitForCatalogue() {
			await box.focus();
			await expect( async () => {
				await box.fill( '' );
				await box.fill( 'germinal' );
				await expect( options ).toHaveCount( 2, { timeout: 100 } );
			} ).toPass();
			await box.fill( '' );
		},
	};
}

test( 'a visitor finds a book, an author and a series by keyboard @smoke', async ( {
	visitor,
} ) => {
	const { box, options, requests, waitForCatalogue } = header( visitor );
	await visitor.goto( REVIEW );
	expect( requests ).toEqual( [] );

	await visitor.keyboard.press( '/' );
	await expect( box ).toBeFocused();
	await expect( box ).toHaveValue( '' );
	await waitForCatalogue();
	requests.length = 0;

	await box.pressSequentially( 'sherlock holmes 1' );
	await expect( box ).toHaveValue( 'sherlock holmes 1' );
	await expect( box ).toHaveAttribute( 'aria-expanded', 'true' );
	await expect( options.first() ).toHaveAccessibleName(
		/^A Study in Scarlet Arthur Conan Doyle Rated [\d.]+ out of 5$/
	);
	await box.press( 'ArrowDown' );
	await expect( box ).toHaveAttribute(
		'aria-activedescendant',
		( await options.first().getAttribute( 'id' ) )!
	);
	expect( await violations( visitor ) ).toEqual( [] );

	await box.press( 'Escape' );
	await expect( options ).toHaveCount( 0 );
	await expect( box ).toHaveValue( 'sherlock holmes 1' );
	await box.press( 'ArrowDown' );
	expect( requests ).toEqual( [] );
	await box.press( 'Enter' );
	await expect( visitor ).toHaveURL( '/a-study-in-scarlet/' );

	for ( const [ text, name, url ] of [
		[ 'emile zloa', 'Émile Zola Author', '/book-author/emile-zola/' ],
		[
			'sherlock',
			'Sherlock Holmes Series',
			'/book-series/sherlock-holmes/',
		],
		[ 'austen', 'See all results', '/?s=austen' ],
	] ) {
		await hydrated( visitor );
		await box.fill( text );
		await expect( options.nth( 1 ) ).toBeVisible();
		await visitor.getByRole( 'option', { name, exact: true } ).click();
		await expect( visitor ).toHaveURL( url );
	}

	await hydrated( visitor );
	await box.fill( 'qqqq' );
	await expect( visitor.locator( '.flyleaf-suggest__panel' ) ).toContainText(
		'No title, author or series matches.'
	);
	await box.press( 'Enter' );
	await expect( visitor ).toHaveURL( '/?s=qqqq' );
} );

test( 'an arrow key opens the list at one end, even before the suggestions arrive', async ( {
	visitor,
} ) => {
	const { box, options, waitForCatalogue } = header( visitor );
	const chosen = visitor.getByRole( 'option', { selected: true } );
	const reopen = async ( key: string ) => {
		await box.press( 'Escape' );
		await expect( options ).toHaveCount( 0 );
		await box.press( key );
	};

	await visitor.goto( REVIEW );
	await waitForCatalogue();
	await box.fill( 'germinal' );
	await reopen( 'ArrowDown' );
	await expect( chosen ).toContainText( 'Germinal' );
	await reopen( 'ArrowUp' );
	await expect( chosen ).toHaveText( 'See all results' );
	await reopen( 'Alt+ArrowDown' );
	await expect( options ).toHaveCount( 2 );
	await expect( chosen ).toHaveCount( 0 );

	// Each answer of the server's waits until some keys have been pressed.
	await holdRequest( visitor, /flyleaf-catalogue/ );
	const answerAfter = async ( text: string, keys: string[] ) => {
		await visitor.goto( REVIEW );
		await hydrated( visitor );
		const late = await holdRequest(
			visitor,
			new RegExp( `flyleaf-suggest=${ text }` )
		);
		await box.fill( text );
		const route = await late.route;
		for ( const key of keys ) {
			await box.press( key );
		}
		await route.continue();
		await expect( options ).toHaveCount( 2 );
	};

	await answerAfter( 'dracula', [ 'Escape', 'ArrowDown' ] );
	await expect( chosen ).toContainText( 'Dracula' );
	await answerAfter( 'germinal', [ 'ArrowDown', 'ArrowLeft' ] );
	await expect( chosen ).toHaveCount( 0 );
	await answerAfter( 'persuasion', [ 'ArrowDown' ] );
	await box.press( 'Enter' );
	await expect( visitor ).toHaveURL( '/persuasion/' );
} );

test( 'the / key leaves other fields alone, and can be turned off', async ( {
	visitor,
} ) => {
	const { box } = header( visitor );
	await visitor.goto( '/' );
	await visitor.getByRole( 'searchbox' ).pressSequentially( 'a/b' );
	await expect( visitor.getByRole( 'searchbox' ) ).toHaveValue( 'a/b' );

	await box.press( 'Tab' );
	await expect(
		visitor.getByRole( 'button', { name: /\/ key/, pressed: true } )
	).toBeFocused();
	await visitor.keyboard.press( 'Enter' );
	await visitor.goto( REVIEW );
	await visitor.keyboard.press( '/' );
	await expect( box ).not.toBeFocused();
} );

test( 'on a phone one tap opens the box, with or without JavaScript', async ( {
	newVisitor,
} ) => {
	const tapAndType = async ( javaScriptEnabled: boolean ) => {
		const page = await newVisitor( {
			javaScriptEnabled,
			hasTouch: true,
			viewport: { width: 360, height: 640 },
		} );
		await page.goto( REVIEW );
		const box = page.getByRole( 'combobox' );
		await box.tap();
		expect( ( await box.boundingBox() )!.width ).toBeGreaterThan( 300 );
		await page.keyboard.type( 'germinal' );
		return page;
	};

	const page = await tapAndType( true );
	await expect( page.getByRole( 'option' ) ).toHaveCount( 2 );
	await expect( page.getByRole( 'listbox' ) ).toBeInViewport( { ratio: 1 } );
	await page.getByRole( 'option' ).first().tap();
	await expect( page ).toHaveURL( '/germinal/' );

	const plain = await tapAndType( false );
	await plain.keyboard.press( 'Enter' );
	await expect( plain ).toHaveURL( '/?s=germinal' );
} );

test( 'the rows stay while a Korean syllable is half typed', async ( {
	visitor,
	runPhp,
} ) => {
	const { box, options, waitForCatalogue } = header( visitor );
	await runPhp(
		`update_post_meta( get_page_by_path( 'dracula', OBJECT, 'post' )->ID, 'flyleaf_book_title', '드라큘라' );`
	);
	await visitor.goto( REVIEW );
	await waitForCatalogue();
	await box.fill( '드라' );
	await expect( options.first() ).toContainText( '드라큘라' );

	const keyboard = await visitor.context().newCDPSession( visitor );
	await keyboard.send( 'Input.imeSetComposition', {
		text: '큐',
		selectionStart: 1,
		selectionEnd: 1,
	} );
	await expect( box ).toHaveValue( '드라큐' );
	await hydrated( visitor );
	await expect( options.first() ).toContainText( '드라큘라' );
} );

test( 'the list looks the same inside a menu @smoke', async ( {
	visitor,
	runPhp,
} ) => {
	const search = '<!-- wp:search {"flyleafSuggest":true} /-->';
	await runPhp(
		`wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_name' => 'menu', 'post_content' => '<!-- wp:navigation {"overlayMenu":"never"} -->${ search }<!-- /wp:navigation -->' ) );`
	);
	await visitor.goto( '/menu/' );
	await visitor.getByRole( 'main' ).getByRole( 'combobox' ).fill( 'emma' );

	const list = visitor.getByRole( 'main' ).getByRole( 'listbox' );
	await expect( list ).toBeVisible();
	await expect( list ).toHaveCSS( 'padding', '4px' );
} );

test( 'the server suggests while the catalogue is late, broken or too large', async ( {
	visitor,
	addPlugin,
	expectConsoleError,
} ) => {
	expectConsoleError( /503/ );
	const { box, options, requests } = header( visitor );
	const suggests = async () => {
		await visitor.goto( REVIEW );
		requests.length = 0;
		await box.pressSequentially( 'germinal by zola' );
		await expect( options.first() ).toContainText( 'Germinal' );
		expect( requests ).toContain( 'flyleaf-suggest' );
	};

	await holdRequest( visitor, /flyleaf-catalogue/ );
	await suggests();
	await visitor.route( /flyleaf-catalogue/, ( route ) =>
		route.fulfill( { status: 503 } )
	);
	await suggests();
	await visitor.unrouteAll( { behavior: 'ignoreErrors' } );
	await addPlugin( `add_filter( 'flyleaf_catalogue_limit', fn() => 5 );` );
	await suggests();

	// A late answer leaves the chosen row alone.
	const late = await holdRequest( visitor, /flyleaf-suggest=dracula/ );
	await box.fill( 'dracula' );
	await box.press( 'ArrowDown' );
	const answered = visitor.waitForEvent( 'requestfinished' );
	await ( await late.route ).continue();
	await answered;
	await hydrated( visitor );
	await box.press( 'Enter' );
	await expect( visitor ).toHaveURL( '/germinal/' );
} );

test( 'the catalogue may be kept, and moves when a review changes @smoke', async ( {
	visitor,
	runPhp,
	addPlugin,
} ) => {
	const { box, options } = header( visitor );
	const load = async () => {
		await visitor.goto( REVIEW );
		const response = visitor.waitForResponse( /flyleaf-catalogue/ );
		await box.focus();
		return response;
	};

	const first = await load();
	expect( first.headers()[ 'cache-control' ] ).toMatch(
		/^public, max-age=900, must-revalidate/
	);
	expect( ( await load() ).url() ).toBe( first.url() );

	const title = '<img src=x> [gallery] $& "Zebra"';
	await runPhp(
		`update_post_meta( get_page_by_path( 'germinal', OBJECT, 'post' )->ID, 'flyleaf_book_title', '${ title }' );`
	);
	expect( ( await load() ).url() ).not.toBe( first.url() );
	await box.fill( 'zebra' );
	await expect( options.first() ).toContainText( title );

	const old = await visitor.request.get( first.url() );
	expect( old.headers()[ 'cache-control' ] ).toContain( 'no-cache' );
	expect( ( await old.json() ).titles ).toContain( title );

	await addPlugin(
		`add_action( 'template_redirect', fn() => is_user_logged_in() || wp_die( 'Closed', 403 ) );`
	);
	for ( const url of [ first.url(), '/?flyleaf-suggest=emma' ] ) {
		expect( ( await visitor.request.get( url ) ).status() ).toBe( 403 );
	}
} );

test( 'a review that is made private leaves a page that stays open', async ( {
	visitor,
	runPhp,
	addPlugin,
} ) => {
	// As a page cache decides. A line in PHP's log fails the test.
	await addPlugin(
		`add_action( 'shutdown', fn() => isset( $_GET['flyleaf-catalogue'] ) && ! defined( 'DONOTCACHEPAGE' ) && error_log( 'Cached' ) );`
	);
	const { box, options } = header( visitor );
	await visitor.goto( REVIEW );
	const response = visitor.waitForResponse( /flyleaf-catalogue/ );
	await box.focus();
	await response;
	await box.fill( 'germinal' );
	await expect( options.first() ).toContainText( 'Germinal' );

	const secondsKept = await runPhp( `
		echo max( $GLOBALS['wpdb']->get_col( "SELECT option_value FROM {$GLOBALS['wpdb']->options} WHERE option_name LIKE '_transient_timeout_flyleaf_catalogue%'" ) ) - time();
		wp_update_post( [ 'ID' => get_page_by_path( 'germinal', OBJECT, 'post' )->ID, 'post_status' => 'private' ] );
	` );
	expect( Number( secondsKept ) ).toBeLessThanOrEqual( 900 );

	await visitor.clock.setSystemTime( Date.now() + 15 * 60 * 1000 );
	await box.fill( 'germina' );
	await expect( options ).toHaveText( [ 'See all results' ] );
} );

test( 'it works after an instant search, and in a subdirectory', async ( {
	visitor,
	subdirectorySite,
} ) => {
	const { box, options } = header( visitor );
	await visitor.goto( `${ subdirectorySite.url }/` );
	await visitor.getByRole( 'searchbox' ).fill( 'austen' );
	await expect( visitor ).toHaveURL( /austen$/ );

	await box.fill( 'germinal' );
	await options.filter( { hasText: 'Zola' } ).click();
	await expect( visitor ).toHaveURL( `${ subdirectorySite.url }/germinal/` );
} );

test( 'an owner turns suggestions on for a “Button only” block @smoke', async ( {
	admin,
	editor,
	page,
	visitor,
} ) => {
	await admin.createNewPost( { postType: 'page', title: 'Find' } );
	await editor.insertBlock( {
		name: 'core/search',
		attributes: { label: 'Find', buttonPosition: 'button-only' },
	} );
	await editor.openDocumentSettingsSidebar();
	await page.getByLabel( 'Suggest as visitors type' ).check();
	await visitor.goto( `/?page_id=${ await editor.publishPost() }` );

	const main = visitor.getByRole( 'main' );
	await main.getByRole( 'button', { name: 'Expand search field' } ).click();
	await main.getByRole( 'combobox' ).pressSequentially( 'germinal' );
	await main.getByRole( 'option', { name: /Zola/ } ).click();
	await expect( visitor ).toHaveURL( '/germinal/' );
} );
