import { expect, test } from '../support';
import { openSettings } from '../support/ready';

// One .mo file, where a site keeps it. The JSON stands in for core's language pack.
const INSTALL = `
	require_once ABSPATH . WPINC . '/pomo/po.php';
	$po = new PO();
	$po->import_from_file( get_theme_file_path( 'tests/fixtures/pl_PL.po' ) );
	$mo = new MO();
	$mo->set_headers( $po->headers );
	$mo->merge_with( $po );
	wp_mkdir_p( WP_LANG_DIR . '/themes' );
	$mo->export_to_file( WP_LANG_DIR . '/themes/flyleaf-pl_PL.mo' );

	file_put_contents(
		WP_LANG_DIR . '/pl_PL-' . md5( 'wp-includes/js/dist/edit-site.js' ) . '.json',
		'{ "locale_data": { "messages": { "": {}, "Add filter": [ "Dodaj filtr" ] } } }'
	);`;

test.beforeEach( async ( { addPlugin, runPhp } ) => {
	await runPhp( INSTALL );
	await addPlugin( "add_filter( 'locale', fn() => 'pl_PL' );" );
} );

test( 'one .mo file reaches the editor, the Library and instant search @smoke', async ( {
	admin,
	expectConsoleError,
	page,
	requestUtils,
	visitor,
} ) => {
	await test.step( 'the editor', async () => {
		await admin.createNewPost();
		await openSettings( page );
		const button = ( name: string ) =>
			page.getByRole( 'button', { name, exact: true } );
		await expect( button( 'Książka' ) ).toHaveAttribute(
			'aria-expanded',
			'true'
		);
		await expect( button( 'O ćwierć więcej' ) ).toBeVisible();
		await button( 'Edition' ).click();
		await expect( page.getByLabel( 'Strony' ) ).toBeVisible();

		expect(
			await page.evaluate(
				() => window.wp.blocks.getBlockType( 'flyleaf/sort' ).title
			)
		).toBe( 'Sortowanie' );
		expect(
			await requestUtils.rest( {
				path: '/wp/v2/block-patterns/patterns',
				params: { _fields: 'title' },
			} )
		).toContainEqual( { title: 'Duża karta książki' } );
	} );

	await test.step( 'the Library', async () => {
		await page.goto( '/wp-admin/edit.php?page=flyleaf-library' );
		const library = page.locator( '#flyleaf-library' );
		await expect(
			library.getByRole( 'link', { name: 'Napisz recenzję' } )
		).toBeVisible();
		await expect(
			library.getByRole( 'button', { name: 'Dodaj filtr' } )
		).toBeVisible();

		expect(
			await page.evaluate( () =>
				[ 1, 22, 12 ].map( ( count ) =>
					// translators: %d: A number of reviews.
					window.wp.i18n._n(
						'%d review',
						'%d reviews',
						count,
						'flyleaf'
					)
				)
			)
		).toEqual( [ '%d recenzja', '%d recenzje', '%d recenzji' ] );
	} );

	await test.step( 'instant search', async () => {
		await visitor.goto( '/' );
		const box = visitor.getByPlaceholder( 'Tytuł, autor, cykl lub ISBN' );
		await box.fill( 'qqqqq' );
		await expect( visitor.getByRole( 'status' ) ).toHaveText(
			'0 wyników dla „qqqqq”'
		);

		expectConsoleError( /instant-search=eyre/ );
		await visitor.route( /instant-search=eyre/, ( route ) =>
			route.abort()
		);
		await box.fill( 'eyre' );
		await expect(
			visitor
				.locator( 'main' )
				.getByText( 'Nie udało się odświeżyć wyników.' )
		).toBeVisible();
	} );
} );
