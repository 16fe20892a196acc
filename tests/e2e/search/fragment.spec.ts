import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { expect, test } from '../support';
import { loopMarkup, open, titles } from './loops';

const block = ( name: string, attributes: object, html: string ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } -->${ html }<!-- /wp:${ name } -->`;

// Core numbers the classes of both the link colour and the style variation.
const decorated = ( color: string, inner = '' ) =>
	block(
		'group',
		{
			className: 'is-style-framed',
			style: { elements: { link: { color: { text: color } } } },
			layout: { type: 'flex', justifyContent: 'right' },
		},
		`<div class="wp-block-group is-style-framed"><a href="/">Home</a>${ inner }</div>`
	);

const homeTemplate = ( markup: string ) => `
	add_action( 'init', fn() => register_block_style( 'core/group', array(
		'name' => 'framed',
		'style_data' => array( 'color' => array( 'background' => '#ffeedd' ) ),
	) ) );
	add_filter( 'template_include', function ( $file ) {
		$GLOBALS['_wp_current_template_content'] = '${ markup }';
		return $file;
	}, 1 );`;

/** Every element in the page, with every computed property that is not about the moment. */
const looks = ( page: Page ) =>
	page.locator( '.wp-site-blocks :visible' ).evaluateAll( async ( all ) => {
		if ( ! all.length ) {
			throw new Error( 'The page shows nothing.' );
		}
		await document.fonts.ready;
		return all.map( ( element ) => {
			const style = getComputedStyle( element );
			return [ ...style ]
				.filter( ( name ) => ! /^(--|outline)/.test( name ) )
				.map(
					( name ) => `${ name }:${ style.getPropertyValue( name ) }`
				)
				.join( '\n' );
		} );
	} );

/** Records, for each fetch, whether it asked for a fragment. */
function watchFetches( page: Page ) {
	const kinds: string[] = [];
	page.on( 'request', ( request ) => {
		if ( request.resourceType() === 'fetch' ) {
			kinds.push(
				request.url().includes( 'flyleaf-fragment=1' )
					? 'fragment'
					: 'page'
			);
		}
	} );
	return kinds;
}

test( 'a fragment looks like a full load, through history and paging @smoke', async ( {
	visitor,
	newVisitor,
	addPlugin,
} ) => {
	await addPlugin(
		homeTemplate(
			decorated( '#aa0000' ) +
				loopMarkup( 1 ).replace(
					'<!-- wp:post-title /-->',
					decorated(
						'#006600',
						'<!-- wp:post-title {"isLink":true} /-->'
					)
				)
		)
	);
	const fetches = watchFetches( visitor );
	const { box, kept } = await open( visitor, '/?instant-search-1=qqqqq' );
	const empty = await looks( visitor );

	await box.fill( 'the' );
	await expect( titles( visitor ) ).toHaveCount( 3 );
	await expect( titles( visitor ).first().getByRole( 'link' ) ).toHaveCSS(
		'color',
		'rgb(0, 102, 0)'
	);
	await expect( visitor.locator( 'li .is-style-framed' ).first() ).toHaveCSS(
		'background-color',
		'rgb(255, 238, 221)'
	);
	expect( fetches ).toEqual( [ 'fragment' ] );
	await box.blur();

	const fresh = await newVisitor( {} );
	await fresh.goto( visitor.url() );
	const full = await looks( fresh );
	await expect.poll( () => looks( visitor ) ).toEqual( full );

	await visitor.goBack();
	await expect.poll( () => looks( visitor ) ).toEqual( empty );
	await visitor.goForward();
	await expect.poll( () => looks( visitor ) ).toEqual( full );

	await visitor.getByRole( 'link', { name: 'Next Page' } ).click();
	await expect( visitor ).toHaveURL(
		'/?instant-search-1=the&query-1-page=2'
	);
	await expect( titles( visitor ).first().getByRole( 'link' ) ).toHaveCSS(
		'color',
		'rgb(0, 102, 0)'
	);
	await box.fill( 'germinal' );
	await expect( titles( visitor ).first() ).toHaveText( 'Germinal' );
	await expect( titles( visitor ).first().getByRole( 'link' ) ).toHaveCSS(
		'color',
		'rgb(0, 102, 0)'
	);
	await expect( kept ).toBeAttached();
} );

test( 'the theme’s own cards need one fragment and little script', async ( {
	visitor,
	newVisitor,
} ) => {
	const fetches = watchFetches( visitor );
	const { box } = await open( visitor, '/?instant-search=qqqqq' );
	await box.fill( 'germinal' );
	await expect( titles( visitor ).first() ).toHaveText( 'Germinal' );
	await box.blur();
	expect( fetches ).toEqual( [ 'fragment' ] );

	const fresh = await newVisitor( {} );
	await fresh.goto( visitor.url() );
	await expect.poll( () => looks( visitor ) ).toEqual( await looks( fresh ) );

	const scripts = fresh.locator( 'script[src*="/themes/flyleaf/"]' );
	let bytes = 0;
	for ( const script of await scripts.all() ) {
		const file = await fresh.request.get(
			( await script.getAttribute( 'src' ) ) ?? ''
		);
		bytes += gzipSync( await file.body() ).length;
	}
	expect( bytes ).toBeGreaterThan( 0 );
	expect( bytes ).toBeLessThan( 3000 );

	await titles( fresh ).first().getByRole( 'link' ).click();
	await expect( fresh.locator( 'body.single' ) ).toBeVisible();
	await expect( scripts ).toHaveAttribute( 'src', /suggest\/view/ );
} );

test( 'the whole page is fetched when a fragment will not do', async ( {
	visitor,
	addPlugin,
} ) => {
	await addPlugin( `${ homeTemplate( loopMarkup( 1 ) ) }
		add_filter( 'render_block_core/post-title', function ( $html ) {
			wp_register_style( 'late', false );
			wp_add_inline_style( 'late', '.wp-block-post-title { rotate: 1deg }' );
			wp_enqueue_style( 'late' );
			return $html;
		} );
		add_action( 'wp_footer', function () {
			echo isset( $_GET['cart'] ) ? '<p data-wp-interactive="shop" data-wp-router-region="cart">Cart</p>' : '';
		} );` );
	const fetches = watchFetches( visitor );

	await test.step( 'a stylesheet is missing, once', async () => {
		const { box } = await open( visitor, '/?instant-search-1=qqqqq' );
		await box.fill( 'germinal' );
		await expect( titles( visitor ).first() ).toHaveCSS( 'rotate', '1deg' );
		await box.fill( 'odyssey' );
		await expect( titles( visitor ).first() ).toHaveText( 'The Odyssey' );
		await expect( titles( visitor ).first() ).toHaveCSS( 'rotate', '1deg' );
		expect( fetches.splice( 0 ) ).toEqual( [
			'fragment',
			'page',
			'fragment',
		] );
	} );

	await test.step( 'a cache answers with the page', async () => {
		const { box, kept } = await open( visitor, '/' );
		await visitor.route(
			/flyleaf-fragment/,
			( route ) =>
				route.continue( {
					url: route
						.request()
						.url()
						.replace( '&flyleaf-fragment=1', '' ),
				} ),
			{ times: 1 }
		);
		await box.fill( 'germinal' );
		await expect( visitor ).toHaveURL( /germinal$/ );
		await expect( titles( visitor ).first() ).toHaveText( 'Germinal' );
		await expect( kept ).toBeAttached();
		expect( fetches.splice( 0 ) ).toHaveLength( 1 );
	} );

	await test.step( 'a plugin has a region of its own', async () => {
		const { box } = await open( visitor, '/?cart=1' );
		await box.fill( 'germinal' );
		await expect( visitor ).toHaveURL( /germinal/ );
		await expect(
			visitor.getByText( 'Cart', { exact: true } )
		).toBeVisible();
		expect( fetches ).toEqual( [ 'page' ] );
	} );
} );
