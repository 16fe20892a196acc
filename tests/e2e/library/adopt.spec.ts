import type { Page } from '@playwright/test';
import { axe } from '../design/audits';
import { expect, test } from '../support';

const BLOG = `namespace Flyleaf\\Tests\\Blog; require_once get_theme_file_path( 'tests/fixtures/book-blog.php' );`;
const LIBRARY = '/wp-admin/edit.php?page=flyleaf-library';
const SAVE_ROUTE = /flyleaf(\/|%2F)v1(\/|%2F)adoptions(\/|%2F)/;

// The site has the blog's posts and none of the demo's.
test.beforeEach( ( { runPhp } ) =>
	runPhp( `${ BLOG }
		array_map( fn( $post ) => wp_delete_post( $post->ID, true ), get_posts( 'numberposts=-1&post_status=any' ) );
	` )
);

function dialogOf( page: Page ) {
	const root = page.getByRole( 'dialog', {
		name: 'Find reviews in my posts',
	} );

	return {
		root,
		heading: root.getByRole( 'heading', { level: 2 } ),
		click: ( name: string ) =>
			root.getByRole( 'button', { name, exact: true } ).click(),
		total: ( label: string ) =>
			root.locator( `dt:text-is("${ label }") + dd` ),
		async expectAccessible() {
			expect(
				await axe( page, ( builder ) =>
					builder.include( '.flyleaf-adopt' )
				)
			).toEqual( [] );
		},
	};
}

test( 'takes a blog of hand-written and plugin reviews to a searchable library, and Undo gives back the same rows @smoke', async ( {
	page,
	visitor,
	runPhp,
	addPlugin,
} ) => {
	// ActivityPub announces each of these. A line in PHP's log fails the test.
	await addPlugin( `
		foreach ( array( 'profile_update', 'transition_post_status' ) as $hook ) {
			add_action( $hook, fn() => wp_is_serving_rest_request() && error_log( "Federated on $hook" ) );
		}
	` );
	await runPhp(
		`${ BLOG } add_blog(); delete_option( 'flyleaf_welcome_dismissed' );`
	);
	const rows = async () =>
		JSON.parse(
			await runPhp( `${ BLOG } echo wp_json_encode( content_rows() );` )
		);
	const { root, heading, click, total, expectAccessible } = dialogOf( page );

	await page.goto( '/wp-admin/themes.php' );
	await page
		.getByRole( 'link', { name: 'Find reviews in my posts' } )
		.click();
	await expect(
		root.getByLabel( 'book_score', { exact: true } )
	).toHaveValue( 'rating' );
	const before = await rows();

	await expect( root.getByLabel( 'Rating scale of book_score' ) ).toHaveValue(
		'10'
	);
	await click( 'All custom fields (2)' );
	await root.getByLabel( 'novelist' ).selectOption( 'Author' );
	await expectAccessible();
	await click( 'Find reviews' );

	await expect( root.getByRole( 'listitem' ) ).toHaveText( [
		'Elizabeth Gaskell – Mary Barton',
	] );
	await root.getByLabel( 'The author comes first' ).check();
	await click( 'Continue' );

	await expect( heading ).toHaveText(
		'1 review from Recencio is not a post'
	);
	await expect(
		root.getByRole( 'button', { name: 'Continue' } )
	).toBeDisabled();
	await root.getByLabel( 'Make them posts' ).check();
	await expectAccessible();
	await click( 'Continue' );

	await expect( heading ).toHaveText( '9 posts look like reviews' );
	await expect(
		root.getByRole( 'table' ).getByRole( 'checkbox', { checked: true } )
	).toHaveCount( 8 );
	await root.getByLabel( 'Author of “Wessex again”' ).fill( 'T. Hardy' );
	await click( 'More details of “Wessex again”' );
	await root.getByLabel( 'Pages' ).fill( '444' );
	await expectAccessible();

	await root.getByRole( 'tab', { name: 'Doubtful (1)' } ).click();
	const doubtful = root.getByRole( 'checkbox', { name: /Kidnapped/ } );
	await expect( doubtful ).not.toBeChecked();
	await expect( root.getByRole( 'blockquote' ) ).toHaveText(
		'My verdict: ☆☆☆☆'
	);
	await root.getByLabel( /^Rating of/ ).selectOption( '4' );
	await expect( doubtful ).toBeChecked();
	await expectAccessible();
	await click( 'Adopt 9 reviews' );

	await expect( total( 'Adopted' ) ).toHaveText( '9' );
	await expect(
		root.getByRole( 'button', { name: 'Get covers' } )
	).toBeVisible();
	await expectAccessible();
	await click( 'Done' );
	await expect(
		page.getByRole( 'row', { name: /Wessex again/ } )
	).toContainText( 'T. Hardy' );

	const titles = visitor.locator( '.wp-block-post .wp-block-post-title' );
	await visitor.goto( '/' );
	await visitor
		.getByRole( 'main' )
		.getByRole( 'searchbox' )
		.fill( 'gaskell' );
	await expect( titles ).toHaveCount( 2 );
	await visitor.goto( '/book-author/charlotte-bronte/' );
	await expect( titles ).toHaveText( [ 'Villette' ] );
	await expect(
		visitor.getByRole( 'img', { name: /^Rated 4.5 / } )
	).toBeVisible();
	await visitor.goto( '/review/silas-marner/' );
	await expect( visitor ).toHaveURL( /\d\/silas-marner\/$/ );
	await expect(
		visitor.locator( '.flyleaf-book-card' ).first()
	).toContainText( '240 pages' );
	await expect(
		visitor.getByText( 'The gold and the child!' )
	).toBeVisible();
	expect(
		await runPhp(
			`echo get_post_meta( get_page_by_path( 'wessex-again', OBJECT, 'post' )->ID, 'flyleaf_book_length', true );`
		)
	).toBe( '444' );

	// The answers are remembered, and nothing is left to find.
	await page.reload();
	await page
		.getByRole( 'button', { name: 'Find reviews in my posts' } )
		.click();
	await expect( root.getByLabel( 'novelist' ) ).toHaveValue( 'author' );
	await expect( root.getByLabel( 'The author comes first' ) ).toBeChecked();
	await click( 'Find reviews' );
	await expect( heading ).toHaveText( 'No reviews to adopt' );
	await click( 'Back' );

	await click( 'Undo this adoption' );
	await click( 'Undo' );
	await expect( heading ).toHaveText( '9 posts put back' );
	expect( await rows() ).toEqual( before );
} );

test( 'stops, survives a lost answer, and adopts the rest once @full', async ( {
	page,
	runPhp,
	expectConsoleError,
} ) => {
	await runPhp( `${ BLOG }
		foreach ( range( 1, 230 ) as $number ) {
			add_post( "Review: Volume $number by Anthony Trollope", '★★★' );
		}
		add_recencio_review( 'Romola' );
	` );
	const { root, heading, click, total } = dialogOf( page );
	const stored = () =>
		runPhp(
			`global $wpdb; echo $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->postmeta WHERE meta_key = 'flyleaf_book_rating'" ), ' ', get_post_type( $wpdb->get_var( "SELECT ID FROM $wpdb->posts WHERE post_title = 'Romola'" ) );`
		);

	await page.goto( `${ LIBRARY }&adopt=1` );
	await click( 'Find reviews' );
	await root.getByLabel( 'Leave them as they are' ).check();
	await click( 'Continue' );

	await page.route(
		SAVE_ROUTE,
		async ( route ) => {
			await click( 'Stop' );
			await route.continue();
		},
		{ times: 1 }
	);
	await click( 'Adopt 230 reviews' );
	await expect( heading ).toHaveText( 'Adoption stopped' );
	const adopted = await total( 'Adopted' ).innerText();
	expect( await stored() ).toBe( `${ adopted } rcno_review` );

	expectConsoleError( SAVE_ROUTE );
	await page.route(
		SAVE_ROUTE,
		async ( route ) => {
			await route.fetch();
			await route.fulfill( {
				status: 504,
				body: '<html>Gateway Timeout</html>',
			} );
		},
		{ times: 1 }
	);
	await click( 'Adopt the rest' );
	await expect( root.getByText( 'could not be read' ) ).toBeVisible();
	await expect( total( 'Adopted' ) ).toHaveText( adopted );

	await click( 'Adopt the rest' );
	await expect( total( 'Adopted' ) ).toHaveText( '230', { timeout: 60_000 } );
	expect( await stored() ).toBe( '230 rcno_review' );

	await click( 'Undo this adoption' );
	await click( 'Undo' );
	await expect( heading ).toHaveText( '230 posts put back', {
		timeout: 60_000,
	} );
	expect( await stored() ).toBe( '0 rcno_review' );
} );
