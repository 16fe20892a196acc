import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { phpLiteral } from '../../../tools/site/files';
import { expect, test } from '../support';
import { openSettings } from '../support/ready';
import { PREVIEW_VARIATIONS, VARIATIONS } from '../support/variation';
import { faint, overflow, violations } from './audits';

const PAIRS = [
	[ 'hidden-header', 'hidden-footer' ],
	[ 'header-band', 'footer-newsletter' ],
	[ 'header-title-page', 'footer-colophon' ],
] as const;

const PLUGIN = `${ PREVIEW_VARIATIONS } require ${ phpLiteral( join( __dirname, 'crowded-parts.php' ) ) };`;

const ADD_WORDMARK = `
	$file = wp_upload_dir()['path'] . '/wordmark.png';
	imagepng( imagecreatetruecolor( 600, 100 ), $file );
	$id = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), $file );
	wp_update_attachment_metadata( $id, array( 'width' => 600, 'height' => 100, 'file' => _wp_relative_upload_path( $file ) ) );
	update_option( 'site_logo', $id );
`;

const namesIn = ( list: Locator ) =>
	list
		.getByRole( 'option' )
		.evaluateAll( ( options ) =>
			options.map( ( { ariaLabel } ) => ariaLabel )
		);

// The parts of the header that cover one another.
const overlaps = ( page: Page ) =>
	page
		.locator( 'header :is(.wp-social-link svg, img, nav, form, p)' )
		.filter( { visible: true } )
		.evaluateAll( ( elements ) =>
			elements.flatMap( ( one, index ) =>
				elements.slice( index + 1 ).flatMap( ( other ) => {
					const a = one.getBoundingClientRect();
					const b = other.getBoundingClientRect();
					const meet =
						Math.min( a.right, b.right ) >
							Math.max( a.left, b.left ) + 1 &&
						Math.min( a.bottom, b.bottom ) >
							Math.max( a.top, b.top ) + 1;
					return meet ? [ one.outerHTML.slice( 0, 80 ) ] : [];
				} )
			)
		);

for ( const [ header, footer ] of [
	...PAIRS,
	[ '1.0', 'hidden-footer' ] as const,
] ) {
	test( `${ header } and ${ footer } hold a wordmark, six icons and a long menu`, async ( {
		visitor,
		addPlugin,
		runPhp,
	} ) => {
		await runPhp( ADD_WORDMARK );
		await addPlugin( PLUGIN );
		const icons = visitor.locator( 'header .wp-social-link' );

		for ( const direction of [ 'ltr', 'rtl' ] ) {
			await visitor.goto(
				`/about/?header=${ header }&footer=${ footer }&direction=${ direction }`
			);
			await expect( icons ).toHaveCount( 6 );
			for ( const width of [ 1280, 600, 360, 320 ] ) {
				const label = `${ direction }, ${ width } px`;
				await visitor.setViewportSize( { width, height: 740 } );
				expect( await overflow( visitor ), label ).toBe( 0 );
				expect( await overlaps( visitor ), label ).toEqual( [] );

				const logo = await visitor
					.locator( 'header .custom-logo' )
					.boundingBox();
				expect( logo!.height, label ).toBeGreaterThanOrEqual( 30 );
				const [ first, last ] = [
					await icons.first().boundingBox(),
					await icons.last().boundingBox(),
				];
				expect( last!.y, label ).toBe( first!.y );
			}
			expect(
				await violations( visitor, undefined, 'header, footer' )
			).toEqual( [] );
		}

		const home = visitor.getByRole( 'link', { name: 'Home', exact: true } );
		await visitor.setViewportSize( { width: 1280, height: 740 } );
		await expect( home ).toHaveCount( 0 );
		await visitor.setViewportSize( { width: 360, height: 740 } );
		await visitor
			.getByRole( 'button', { name: /menu$/i } )
			.press( 'Enter' );
		await expect( home ).toBeFocused();
		await home.press( 'Enter' );
		await expect( visitor ).toHaveURL( '/' );
	} );
}

test( 'every header and footer is legible in every variation @full', async ( {
	visitor,
	addPlugin,
} ) => {
	test.slow();
	await addPlugin( PLUGIN );
	for ( const variation of VARIATIONS ) {
		for ( const [ header, footer ] of PAIRS ) {
			const url = `/about/?header=${ header }&footer=${ footer }&preview-variation=${ variation }`;
			await visitor.setViewportSize( { width: 1280, height: 740 } );
			await visitor.goto( url );
			expect(
				await violations(
					visitor,
					[ 'color-contrast' ],
					'header, footer'
				),
				url
			).toEqual( [] );
			await visitor.setViewportSize( { width: 320, height: 740 } );
			expect( await overflow( visitor ), url ).toBe( 0 );
			await visitor.keyboard.press( 'Tab' );
			expect( await faint( visitor, 'focus rings' ), url ).toEqual( [] );
		}
	}
} );

test( 'a new page offers the theme’s patterns and not the parent’s @full', async ( {
	admin,
	editor,
	page,
} ) => {
	await admin.createNewPost( { postType: 'page' } );
	await editor.setPreferences( 'core', { enableChoosePatternModal: true } );
	const dialog = page.getByRole( 'dialog', { name: 'Choose a pattern' } );

	await expect( dialog.getByRole( 'option' ).first() ).toHaveAccessibleName(
		'Library'
	);
	await expect( dialog ).toContainText( 'Year in books' );
	await expect( dialog ).not.toContainText( /Business home|RSVP landing/ );
} );

test( 'an owner swaps the footer and adds a newsletter’s form @full', async ( {
	addPlugin,
	admin,
	editor,
	page,
	visitor,
} ) => {
	test.slow();
	await addPlugin( PLUGIN );
	const settings = page.getByRole( 'region', { name: 'Editor settings' } );
	const designsOf = async ( part: string ) => {
		await admin.visitSiteEditor( {
			postType: 'wp_template_part',
			postId: `flyleaf//${ part }`,
			canvas: 'edit',
		} );
		await openSettings( page );
		await settings.getByRole( 'option' ).nth( 2 ).waitFor();
		return ( await namesIn( settings ) ).slice( 0, 3 );
	};

	expect( await designsOf( 'header' ) ).toEqual( [
		'Masthead header',
		'Header with a dark band',
		'Title page header',
	] );
	expect( await designsOf( 'footer' ) ).toEqual( [
		'Simple footer',
		'Colophon footer',
		'Footer with a newsletter',
	] );
	await settings
		.getByRole( 'option', { name: 'Footer with a newsletter' } )
		.click();

	await editor.canvas
		.locator( '.flyleaf-newsletter p[data-empty="true"]' )
		.click();
	await page.keyboard.type( '/shortcode' );
	await page.getByRole( 'option', { name: 'Shortcode' } ).click();
	await editor.canvas
		.getByRole( 'textbox', { name: 'Shortcode text' } )
		.fill( '[signup]' );
	await editor.saveSiteEditorEntities( { isOnlyCurrentEntityDirty: true } );

	await visitor.goto( '/about/' );
	const footer = visitor.getByRole( 'contentinfo' );
	await expect( footer ).toContainText( 'New reviews, by email' );
	const field = await footer.getByLabel( 'Email address' ).boundingBox();
	expect(
		await footer.getByRole( 'button', { name: 'Subscribe' } ).boundingBox()
	).toMatchObject( { y: field!.y, height: field!.height } );
} );
