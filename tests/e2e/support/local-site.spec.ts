import { expect, test } from '.';

test(
	'the local site serves the theme to visitors and the editor to its owner @full',
	{ tag: '@smoke' },
	async ( { admin, editor, page, visitor, runPhp, addPlugin } ) => {
		expect( await runPhp( 'echo get_stylesheet();' ) ).toBe( 'flyleaf' );

		await addPlugin(
			`add_action( 'wp_footer', fn() => print '<p>Added by a plugin</p>' );`
		);
		await visitor.goto( '/' );
		await expect( visitor.getByText( 'Added by a plugin' ) ).toBeVisible();
		await expect( visitor.locator( '#wpadminbar' ) ).toHaveCount( 0 );

		await admin.visitAdminPage( 'post-new.php' );
		await expect(
			editor.canvas.getByRole( 'textbox', { name: 'Add title' } )
		).toBeVisible();
		await expect( page.getByRole( 'dialog' ) ).toHaveCount( 0 );
	}
);

test( 'browser errors are caught unless the test expects them', async ( {
	visitor,
	problems,
	expectConsoleError,
} ) => {
	await visitor.goto( '/no-such-page/' );
	await visitor.addScriptTag( {
		content: 'throw new Error( "On purpose" );',
	} );
	await expect
		.poll( () => problems.list() )
		.toEqual( [
			expect.stringContaining( '404' ),
			expect.stringContaining( 'On purpose' ),
		] );

	expectConsoleError( '/no-such-page/' );
	expectConsoleError( /On purpose/ );
} );

test( 'a subdirectory install has pretty permalinks', async ( {
	visitor,
	subdirectorySite,
} ) => {
	const link = await subdirectorySite.runPhp(
		`echo get_permalink( wp_insert_post( array( 'post_type' => 'page', 'post_title' => 'Nested', 'post_status' => 'publish' ) ) );`
	);
	expect( link ).toBe( `${ subdirectorySite.url }/nested/` );
	await visitor.goto( link );
	await expect( visitor ).toHaveTitle( /Nested/ );
} );
