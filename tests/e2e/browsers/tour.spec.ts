import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { By, Key, until, type WebDriver } from 'selenium-webdriver';
import { HAS_WEBKIT } from '../../../tools/setup/webdriver';
import { phpLiteral } from '../../../tools/site/files';
import { expect, test } from '../support';
import { FOLDER } from '../support/run';
import { starOffsets } from './measure';
import { openBrowser, type BrowserName } from './webdriver';

const BROWSERS: BrowserName[] = HAS_WEBKIT
	? [ 'Firefox', 'WebKit' ]
	: [ 'Firefox' ];

const BOX = '.flyleaf-instant-search [type=search]';
const HEADER_BOX = '.flyleaf-suggest [role=combobox]';
const TITLES = '.flyleaf-book-tile .wp-block-post-title a';
const TIMEOUT = 30_000;

// Each reading is one script, so that no element can go stale in the middle of it.
function controls( driver: WebDriver ) {
	const read =
		( selector: string, property = 'textContent' ) =>
		() =>
			driver.executeScript< string[] >(
				'return [ ...document.querySelectorAll( arguments[ 0 ] ) ].map( ( each ) => each[ arguments[ 1 ] ] )',
				selector,
				property
			);

	return {
		find: ( selector: string ) =>
			driver.wait( until.elementLocated( By.css( selector ) ), TIMEOUT ),
		read,
		// A key or a click before hydration is lost. Only the script gives the box this attribute.
		async arriveAt( url: string ) {
			await driver.wait( until.urlIs( url ), TIMEOUT );
			await this.find( `${ HEADER_BOX }[aria-keyshortcuts]` );
			await driver.executeScript(
				'return document.fonts.ready.then( () => new Promise( requestAnimationFrame ) )'
			);
		},
		overflow: () =>
			driver.executeScript< number >(
				'return document.documentElement.scrollWidth - document.documentElement.clientWidth'
			),
	};
}

async function tour( driver: WebDriver, home: string ) {
	const page = controls( driver );
	const results = `${ home }?instant-search=austen&query-rating=5`;
	const review = `${ home }pride-and-prejudice/`;

	await test.step( 'the home page has whole stars', async () => {
		await driver.manage().window().setRect( { width: 1280, height: 1000 } );
		await driver.get( home );
		await page.arriveAt( home );
		await expect( async () => {
			const offsets = await starOffsets( driver );
			expect( offsets.length ).toBeGreaterThan( 0 );
			expect( Math.max( ...offsets ) ).toBeLessThan( 0.4 );
		} ).toPass( { timeout: TIMEOUT } );
		expect( await page.overflow() ).toBe( 0 );
	} );

	await test.step( 'searching and filtering', async () => {
		await driver.executeScript( 'document.body.dataset.kept = true' );
		await page.find( BOX ).sendKeys( 'austen' );
		await driver.wait(
			until.urlIs( `${ home }?instant-search=austen` ),
			TIMEOUT
		);
		await expect.poll( page.read( TITLES ) ).toHaveLength( 4 );

		await page.find( '.wp-block-flyleaf-rating-filter summary' ).click();
		await page.find( 'a[href$="query-rating=5"]' ).click();
		await expect
			.poll( page.read( TITLES ) )
			.toEqual( [ 'Pride and Prejudice' ] );
		await expect
			.poll( page.read( 'body[data-kept]', 'tagName' ) )
			.toHaveLength( 1 );
	} );

	await test.step( 'a review, and Back', async () => {
		await page.find( TITLES ).click();
		await page.arriveAt( review );
		await expect
			.poll( page.read( 'h1' ) )
			.toEqual( [ 'Pride and Prejudice' ] );
		expect( await page.overflow() ).toBe( 0 );

		await driver.navigate().back();
		await page.arriveAt( results );
		await expect.poll( page.read( BOX, 'value' ) ).toEqual( [ 'austen' ] );
		await expect
			.poll( page.read( TITLES ) )
			.toEqual( [ 'Pride and Prejudice' ] );
	} );

	await test.step( 'suggestions by keyboard', async () => {
		const book = 'The Hound of the Baskervilles';
		const name = '.flyleaf-suggest__name > span';

		await driver.actions().sendKeys( '/baskervilles' ).perform();
		await expect
			.poll( page.read( `li:first-child ${ name }` ) )
			.toEqual( [ book ] );
		await driver.actions().sendKeys( Key.ARROW_DOWN ).perform();
		await expect
			.poll( page.read( `[aria-selected] ${ name }` ) )
			.toEqual( [ book ] );
		await driver.actions().sendKeys( Key.ENTER ).perform();
		await page.arriveAt( `${ home }the-hound-of-the-baskervilles/` );
	} );

	await test.step( 'a narrow window', async () => {
		// Neither browser's window gets much narrower.
		await driver.manage().window().setRect( { width: 500, height: 900 } );
		await driver.wait(
			() => driver.executeScript( 'return innerWidth <= 500' ),
			TIMEOUT
		);
		for ( const url of [ review, results, home ] ) {
			await driver.get( url );
			await page.arriveAt( url );
			expect( await page.overflow(), url ).toBe( 0 );
		}
	} );
}

for ( const name of BROWSERS ) {
	test( `a visitor’s tour in ${ name } @full`, async ( {
		addPlugin,
		site,
	} ) => {
		await addPlugin(
			`require ${ phpLiteral( join( __dirname, 'script-errors.php' ) ) };`
		);
		const { driver, close } = await openBrowser(
			name,
			join( FOLDER, name )
		);

		try {
			await tour( driver, new URL( site.url ).href );
			expect(
				await driver.executeScript(
					'return sessionStorage.scriptErrors'
				)
			).toBe( '' );
		} catch ( error ) {
			const body = Buffer.from( await driver.takeScreenshot(), 'base64' );
			writeFileSync( test.info().outputPath( `${ name }.png` ), body );
			throw error;
		} finally {
			await close();
		}
	} );
}
