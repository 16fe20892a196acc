import { Editor } from '@wordpress/e2e-test-utils-playwright';
import AdmZip from 'adm-zip';
import { capture } from '../../../tools/processes';
import { openSettings } from '../support/ready';
import { ARCHIVE, expect, test, uploadTheme } from './install-fixtures';

test(
	'the zip installs on a clean WordPress, where a first review is written and found @full',
	{ tag: '@smoke' },
	async ( { cleanSite } ) => {
		test.slow();
		await capture( [ 'npm', 'run', 'package' ] );

		await test.step( 'It holds what a site needs, and no more', () => {
			const zip = new AdmZip( ARCHIVE );
			const names = zip.getEntries().map( ( entry ) => entry.entryName );
			const read = ( name: string ) =>
				zip.readAsText( `flyleaf/${ name }` );

			expect(
				names.filter( ( name ) =>
					/\.(tsx?|map)$|\/(\.|(tests|tools|node_modules|vendor)\/)|dataviews\.css/.test(
						name
					)
				)
			).toEqual( [] );
			expect( read( 'LICENSE' ) ).toContain( 'GENERAL PUBLIC LICENSE' );

			const licences = read( 'third-party-licences.txt' );
			expect( licences ).toMatch( /^papaparse [\d.]+ \(MIT\)$/m );
			expect( licences ).toMatch( /^@wordpress\/dataviews /m );
			// WordPress supplies React.
			expect( licences ).not.toMatch( /^react-dom /m );

			const { version } = require( '../../../package.json' );
			expect( read( 'style.css' ) ).toContain(
				`Version: ${ version }\n`
			);
			expect( read( 'readme.txt' ) ).toContain( `tag: ${ version }\n` );
		} );

		// The fixture fails the test on this log line. Only the hook is run here.
		expect(
			await cleanSite.runPhp(
				`ini_set( 'error_log', 'trial.log' ); apply_filters( 'pre_http_request', false, array(), 'https://elsewhere.invalid/' ); readfile( 'trial.log' );`
			)
		).toContain( 'Unasked request' );

		const page = await cleanSite.open();
		const welcome = page.locator( '#flyleaf-welcome' );
		await cleanSite.logIn( page );

		await test.step( 'Upload and activate it', async () => {
			await uploadTheme( page );
			await page.getByRole( 'link', { name: /^Activate/ } ).click();

			await expect( welcome.getByRole( 'link' ) ).toHaveText( [
				'Import',
				'Write a review',
				'Customise',
				'Dismiss',
			] );
			await expect( page.locator( '.notice:visible' ) ).toHaveText( [
				/Welcome to Flyleaf/,
				/New theme activated/,
			] );
		} );

		await test.step( 'Follow the notice to the importer', async () => {
			await welcome.getByRole( 'link', { name: 'Import' } ).click();
			await expect(
				page.getByRole( 'dialog', { name: /Import/ } )
			).toBeVisible();
			await page.goBack();
		} );

		await test.step( 'Write a review', async () => {
			const editor = new Editor( { page } );
			await welcome.getByRole( 'link', { name: 'Write a' } ).click();
			await editor.canvas
				.getByRole( 'textbox', { name: 'Add title' } )
				.fill( 'Middlemarch' );
			await openSettings( page );
			await page
				.locator( '.flyleaf-book-fields' )
				.getByLabel( 'Author' )
				.fill( 'George Eliot' );
			await editor.publishPost();
		} );

		await test.step( 'Find it as a visitor', async () => {
			const visitor = await cleanSite.open();
			const results = visitor.locator( 'main .wp-block-post' );
			await visitor.goto( '/' );
			await expect( results ).toHaveCount( 2 );
			await visitor.getByRole( 'searchbox' ).pressSequentially( 'eliot' );
			await expect( results ).toHaveText( [ /Middlemarch/ ] );
			await results
				.getByRole( 'link', { name: 'Middlemarch' } )
				.last()
				.click();
			await expect( visitor ).toHaveTitle( /Middlemarch/ );
		} );

		await test.step( 'Dismiss the notice without JavaScript', async () => {
			const plain = await cleanSite.open( { javaScriptEnabled: false } );
			await cleanSite.logIn( plain );
			await plain.goto( '/wp-admin/themes.php' );
			await plain.getByRole( 'link', { name: /^Dismiss the/ } ).click();
			await expect( plain.locator( '#flyleaf-welcome' ) ).toHaveCount(
				0
			);
			await expect( plain ).toHaveURL( /themes\.php$/ );

			await plain.goto( '/wp-admin/' );
			await expect( plain ).toHaveTitle( /Dashboard/ );
			await expect(
				plain.locator( '.notice', { hasText: 'Flyleaf' } )
			).toHaveCount( 0 );
		} );
	}
);
