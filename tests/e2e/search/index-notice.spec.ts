import { axe } from '../design/audits';
import { expect, test } from '../support';

test( 'the notice builds the index without WP-Cron, and recovers from an error', async ( {
	page,
	admin,
	runPhp,
	addPlugin,
	expectConsoleError,
} ) => {
	await addPlugin( `
		if ( get_option( 'refuse_index' ) ) {
			add_filter( 'query', fn( $sql ) => str_contains( $sql, 'flyleaf_search' ) ? 'SELECT * FROM absent_table' : $sql );
		}
	` );
	await runPhp( `
		global $wpdb;
		$rows = implode( ',', array_fill( 0, 450, "('Filler','','','','','')" ) );
		$wpdb->query( "INSERT INTO $wpdb->posts ( post_title, post_content, post_excerpt, to_ping, pinged, post_content_filtered ) VALUES $rows" );
		Flyleaf\\Shared\\restart_job( Flyleaf\\Search\\Index\\JOB );
		update_option( 'refuse_index', true );
	` );
	expectConsoleError( /search-index/ );
	const notice = page.locator( '#flyleaf-index-notice' );
	const retry = notice.getByRole( 'button', { name: 'Try again' } );

	await admin.visitAdminPage( 'tools.php' );
	await expect( retry ).toBeVisible();
	await expect( notice ).toContainText( 'absent_table' );
	expect(
		await axe( page, ( builder ) =>
			builder.include( '#flyleaf-index-notice' )
		)
	).toEqual( [] );

	await runPhp( `delete_option( 'refuse_index' );` );
	await page.route( /search-index/, async ( route ) => {
		await expect( notice.getByRole( 'progressbar' ) ).toBeVisible();
		await route.continue();
	} );
	await retry.press( 'Enter' );
	await expect( page.locator( '#a11y-speak-polite' ) ).toContainText(
		'The search index is ready.',
		{ timeout: 30_000 }
	);
	await expect( notice ).toHaveClass( /notice-success/ );
	await expect( notice ).toBeFocused();

	await page.reload();
	await expect( notice ).toHaveCount( 0 );
} );
