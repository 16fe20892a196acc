import { expect, test } from '../support';

test( 'a page whose query fails says so, and is not kept', async ( {
	addPlugin,
	expectConsoleError,
	visitor,
} ) => {
	await addPlugin( `
		if ( isset( $_COOKIE['broken'] ) ) {
			$GLOBALS['wpdb']->suppress_errors();
			add_filter( 'query', fn( $sql ) => str_contains( $sql, 'WHERE ( 1=1' ) ? "$sql BROKEN(" : $sql );
		}` );
	expectConsoleError( /503/ );

	await visitor.goto( '/' );
	const cookie = { name: 'broken', value: '1', url: visitor.url() };
	await visitor.context().addCookies( [ cookie ] );
	const response = await visitor.goto( '/?s=bronte' );

	expect( response?.status() ).toBe( 503 );
	expect( response?.headers()[ 'cache-control' ] ).toContain( 'no-cache' );
	await expect( visitor.locator( 'body' ) ).toHaveText(
		'This page could not be loaded just now. Try again in a moment.'
	);

	await visitor.context().clearCookies();
	await visitor.reload();
	await expect( visitor.getByRole( 'main' ) ).toContainText( 'Jane Eyre' );
} );
