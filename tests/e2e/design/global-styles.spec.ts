import type { Page } from '@playwright/test';
import type { Admin } from '@wordpress/e2e-test-utils-playwright';
import { searchFor } from '../search/loops';
import { expect, test } from '../support';
import { PREVIEW_VARIATIONS } from '../support/variation';
import { faint, violations } from './audits';

const REVIEW = '/pride-and-prejudice/';
const CARD_TITLE = '.flyleaf-book-card .has-heading-font-family';
const DARK_PAPER = 'rgb(26, 23, 20)';

/** Blocks that have a background or a colour of their own, from the theme, the parent or core. */
const SAMPLER = `
	<!-- wp:heading --><h2 class="wp-block-heading">A heading</h2><!-- /wp:heading -->
	<!-- wp:paragraph --><p>Text with <a href="/">a link</a>.</p><!-- /wp:paragraph -->
	<!-- wp:quote --><blockquote class="wp-block-quote"><!-- wp:paragraph --><p>A quotation</p><!-- /wp:paragraph --><cite>Its source</cite></blockquote><!-- /wp:quote -->
	<!-- wp:code --><pre class="wp-block-code"><code>Code</code></pre><!-- /wp:code -->
	<!-- wp:table {"className":"is-style-stripes"} --><figure class="wp-block-table is-style-stripes"><table class="has-fixed-layout"><tbody><tr><td>One</td></tr><tr><td>Two</td></tr></tbody></table><figcaption class="wp-element-caption">A caption</figcaption></figure><!-- /wp:table -->
	<!-- wp:calendar /-->
	<!-- wp:search {"label":"Find","buttonText":"Find","buttonPosition":"button-inside"} /-->
	<!-- wp:group {"className":"is-style-book-card flyleaf-newsletter"} --><div class="wp-block-group is-style-book-card flyleaf-newsletter"><!-- wp:html --><form><input aria-label="Email" value="me@example.com"><button>Join</button></form><!-- /wp:html --></div><!-- /wp:group -->
	<!-- wp:flyleaf/reading-statistics /-->
	<!-- wp:flyleaf/reading-list /-->
	<!-- wp:pattern {"slug":"flyleaf/book-review-card"} /-->
	<!-- wp:pattern {"slug":"flyleaf/card-hero"} /-->
	<!-- wp:pattern {"slug":"flyleaf/query-grid-reviews"} /-->`;

/**
 * PHP that replaces the text of the review.
 *
 * @param blocks The new text.
 */
const rewriteReview = ( blocks: string ) => `
	$post = get_page_by_path( '${ REVIEW }', OBJECT, 'post' );
	$post->post_content = wp_slash( <<<'HTML'\n${ blocks }\nHTML );
	wp_update_post( (array) $post );
	echo $post->ID;`;

/**
 * Opens Styles, runs the edits, and saves them.
 *
 * @param admin The dashboard.
 * @param edit  Gets a function that goes to a screen from the first one.
 */
async function editStyles(
	admin: Admin,
	edit: ( goTo: ( ...names: RegExp[] ) => Promise< void > ) => Promise< void >
) {
	const { page } = admin;
	await admin.visitAdminPage( 'site-editor.php', 'p=/styles' );
	const styles = page.getByRole( 'region', { name: 'Styles' } );
	const back = styles.getByRole( 'button', { name: 'Back', exact: true } );
	await page.emulateMedia( { reducedMotion: 'reduce' } );

	let depth = 0;
	await edit( async ( ...names ) => {
		for ( ; depth > 0; depth-- ) {
			await back.click();
		}
		for ( const name of names ) {
			await styles.getByRole( 'button', { name } ).click();
			depth++;
		}
	} );

	await page.getByRole( 'button', { name: /^Review 1 change/ } ).click();
	await page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: 'Save', exact: true } )
		.click();
	await page.getByRole( 'button', { name: 'Dismiss this notice' } ).waitFor();
}

async function expectLegible( page: Page, label: string ) {
	expect
		.soft( await violations( page, [ 'color-contrast' ] ), label )
		.toEqual( [] );
	expect.soft( await faint( page, 'stars' ), label ).toEqual( [] );
}

/**
 * Audits the review with its fields filled in, and each list that opens over it.
 *
 * @param page A visitor's page.
 */
async function expectLegibleReview( page: Page ) {
	await page.goto( REVIEW );
	await page.evaluate( () => {
		document
			.querySelectorAll( 'details:not(.flyleaf-filter *)' )
			.forEach( ( details ) => details.setAttribute( 'open', '' ) );
		document
			.querySelectorAll< HTMLInputElement >(
				'textarea, [type=search], [type=text]'
			)
			.forEach( ( field ) => ( field.value = 'Some words' ) );
	} );
	await expectLegible( page, 'the page' );

	await page.locator( 'main summary', { hasText: 'Rating' } ).click();
	await expectLegible( page, 'a filter' );

	await page.getByRole( 'combobox' ).first().fill( 'sherlock' );
	await page.getByRole( 'option' ).nth( 1 ).waitFor();
	await expectLegible( page, 'suggestions' );
}

test( 'a changed font reaches every text of its kind, in the canvas and on the site @full', async ( {
	admin,
	editor,
	page,
	runPhp,
	visitor,
} ) => {
	test.slow();
	await runPhp( rewriteReview( SAMPLER ) );
	const siteTitle = editor.canvas.locator( '.wp-block-site-title' ).first();
	const chooseFont = async ( name: string ) => {
		await page.getByRole( 'combobox', { name: 'Font' } ).click();
		await expect(
			page.getByRole( 'listbox' ).getByRole( 'option' )
		).toHaveText( [
			'Default',
			'Cardo',
			'Instrument Sans',
			'Inter',
			'Jost',
		] );
		await page.getByRole( 'option', { name, exact: true } ).click();
	};

	await editStyles( admin, async ( goTo ) => {
		await goTo( /^Typography/, /Headings$/ );
		await chooseFont( 'Inter' );
		await expect( siteTitle ).toHaveCSS( 'font-family', /^Inter/ );
		await chooseFont( 'Cardo' );
		await expect( siteTitle ).toHaveCSS( 'font-family', /^Cardo/ );
		await chooseFont( 'Jost' );
		await goTo( /^Typography/, /Text$/ );
		await chooseFont( 'Instrument Sans' );
		await goTo( /^Typography/, /Captions$/ );
		await chooseFont( 'Instrument Sans' );
		await goTo( /^Typography/, /Buttons$/ );
		await chooseFont( 'Jost' );
	} );
	await page.reload();
	await expect( siteTitle ).toHaveCSS( 'font-family', /^Jost/ );

	await visitor.goto( REVIEW );
	for ( const selector of [
		'.wp-block-site-title',
		'.flyleaf-cover__title',
		'.flyleaf-reading-list cite',
		'.flyleaf-newsletter button',
	] ) {
		await expect
			.soft( visitor.locator( selector ).first(), selector )
			.toHaveCSS( 'font-family', /^Jost/ );
	}
	await visitor.goto( '/ten-best-of-2025/' );
	await expect( visitor.locator( CARD_TITLE ).first() ).toHaveCSS(
		'font-family',
		/^Jost/
	);
	for ( const url of [ REVIEW, '/', '/ten-best-of-2025/', '/index/' ] ) {
		await visitor.goto( url );
		const unchanged = await visitor
			.locator( '.wp-site-blocks *' )
			.evaluateAll( ( elements ) =>
				elements
					.filter( ( element ) =>
						/Cardo|Inter/.test(
							getComputedStyle( element ).fontFamily
						)
					)
					.map( ( element ) => element.outerHTML.slice( 0, 120 ) )
			);
		expect.soft( unchanged, url ).toEqual( [] );
	}
} );

test( 'each kind of text has its font in a preset, and in a variation of the parent’s', async ( {
	addPlugin,
	visitor,
} ) => {
	await addPlugin( PREVIEW_VARIATIONS );
	for ( const [ variation, text, headings, small ] of [
		[ 'typography/jost-and-cardo', /^Cardo/, /^Jost/, /^Jost/ ],
		[ 'ice', /^Jost/, /^Inter/, /^Jost/ ],
	] as const ) {
		await visitor.goto( `${ REVIEW }?preview-variation=${ variation }` );
		for ( const [ selector, font ] of [
			[ '.wp-block-post-content > p', text ],
			[ 'h1', headings ],
			[ '.flyleaf-cover__title', headings ],
			[ '.flyleaf-book-card .has-interface-font-family', small ],
		] as const ) {
			await expect
				.soft( visitor.locator( selector ).first(), selector )
				.toHaveCSS( 'font-family', font );
		}
	}
} );

test( 'everything is legible after choosing a dark Background and light Text @full', async ( {
	admin,
	editor,
	page,
	runPhp,
	visitor,
} ) => {
	test.slow();
	await runPhp( rewriteReview( SAMPLER ) );
	const chooseColor = async ( control: string, name: string ) => {
		await page
			.getByRole( 'button', { name: control, exact: true } )
			.click();
		await page.getByRole( 'option', { name, exact: true } ).click();
		await page.keyboard.press( 'Escape' );
	};

	await editStyles( admin, async ( goTo ) => {
		await goTo( /^Colors/ );
		await page.getByRole( 'button', { name: /^Captions$/ } ).waitFor();
		// WordPress 6.8 has both under Colors.
		if ( await page.getByRole( 'button', { name: /^Text$/ } ).count() ) {
			await chooseColor( 'Background', 'Ink' );
			await chooseColor( 'Text', 'Paper' );
		} else {
			await goTo( /^Background/ );
			await chooseColor( 'Color', 'Ink' );
			await goTo( /^Typography/, /Text$/ );
			await chooseColor( 'Color', 'Paper' );
		}
		await expect(
			editor.canvas.locator( 'main .wp-block-search__input' )
		).toHaveCSS( 'background-color', /\/ 0\.06\)$/ );
	} );

	await expectLegibleReview( visitor );
	await visitor.goto( '/' );
	await searchFor( visitor, 'the' );
	await expectLegible( visitor, 'a search' );
	await visitor.keyboard.press( 'Tab' );
	expect( await faint( visitor, 'focus rings' ) ).toEqual( [] );

	await visitor.setViewportSize( { width: 360, height: 640 } );
	await visitor.getByRole( 'button', { name: 'Open menu' } ).click();
	await expect( visitor.locator( '.is-menu-open' ) ).toHaveCSS(
		'background-color',
		'rgb(33, 28, 23)'
	);
	expect( await violations( visitor, [ 'color-contrast' ] ) ).toEqual( [] );

	await visitor.goto( REVIEW );
	await visitor.emulateMedia( { media: 'print' } );
	await expect( visitor.locator( 'h1' ) ).toHaveCSS(
		'color',
		'rgb(0, 0, 0)'
	);

	await visitor.goto( '/pride-and-prejudice/' );
	await expect( visitor.locator( '#submit' ) ).toHaveCSS(
		'box-shadow',
		/0px 0px 0px 1px/
	);
} );

test( 'everything is legible in a dark Group @full', async ( {
	admin,
	editor,
	page,
	runPhp,
	visitor,
} ) => {
	test.slow();
	const id = await runPhp(
		rewriteReview(
			`<!-- wp:group --><div class="wp-block-group">${ SAMPLER }</div><!-- /wp:group -->`
		)
	);
	await admin.editPost( id );
	await editor.canvas.getByText( 'A heading' ).waitFor();
	await page.evaluate( () => {
		const { select, dispatch } = window.wp.data;
		const [ group ] = select( 'core/block-editor' ).getBlocks();
		dispatch( 'core/block-editor' ).updateBlockAttributes( group.clientId, {
			style: { color: { background: '#10243a', text: '#f2f2f2' } },
		} );
		return dispatch( 'core/editor' ).savePost();
	} );

	await expectLegibleReview( visitor );
	await visitor.keyboard.press( 'Escape' );
	expect( await faint( visitor, 'focus rings' ) ).toEqual( [] );
	await expect( visitor.getByText( 'A heading' ) ).toHaveCSS(
		'color',
		'rgb(242, 242, 242)'
	);
} );

test( 'Light and dark follows the visitor, when saved without unfiltered_html @full', async ( {
	addPlugin,
	admin,
	editor,
	newVisitor,
	page,
	runPhp,
	visitor,
} ) => {
	test.slow();
	await runPhp(
		rewriteReview( `${ SAMPLER }
			<p style="color: black">Pasted in black</p>
			<p style="background-color: white">Pasted on <a href="/">white</a></p>` )
	);
	await addPlugin( "define( 'DISALLOW_UNFILTERED_HTML', true );" );
	const canvas = editor.canvas.locator( 'body' );
	const choose = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } ).first().click();

	await page.emulateMedia( { colorScheme: 'dark' } );
	await editStyles( admin, async ( goTo ) => {
		await goTo( /^Browse styles/ );
		await choose( 'Light and dark' );
		await choose( 'Jost and Cardo' );
		await expect( canvas ).toHaveCSS( 'background-color', DARK_PAPER );
	} );

	await test.step( 'the canvas leaves dark mode with another style', async () => {
		await admin.visitAdminPage( 'site-editor.php', 'p=/styles' );
		await expect( canvas ).toHaveCSS( 'background-color', DARK_PAPER );
		await choose( 'Browse styles' );
		await choose( 'Broadsheet' );
		await expect( canvas ).toHaveCSS(
			'background-color',
			'rgb(255, 255, 255)'
		);
	} );

	const withoutScripts = await newVisitor( {
		colorScheme: 'dark',
		javaScriptEnabled: false,
	} );
	await withoutScripts.goto( '/' );
	await expect( withoutScripts.locator( 'body' ) ).toHaveCSS(
		'background-color',
		DARK_PAPER
	);

	await visitor.emulateMedia( { colorScheme: 'dark' } );
	await expectLegibleReview( visitor );
	await expect( visitor.locator( 'h1' ) ).toHaveCSS( 'font-family', /^Jost/ );

	const body = visitor.locator( 'body' );
	await visitor.emulateMedia( { media: 'print' } );
	await expect( body ).toHaveCSS( 'color', 'rgb(0, 0, 0)' );
	await expect( body ).toHaveCSS( 'background-color', 'rgb(255, 255, 255)' );

	await visitor.emulateMedia( { media: 'screen', colorScheme: 'light' } );
	await expect( body ).toHaveCSS( 'background-color', 'rgb(248, 244, 236)' );
} );
