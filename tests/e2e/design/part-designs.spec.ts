import type { Locator, Page } from '@playwright/test';
import { phpLiteral } from '../../../tools/site/files';
import { expect, test } from '../support';
import { openSettings } from '../support/ready';
import { overflow } from './audits';

const link = ( label: string ) =>
	`<!-- wp:navigation-link {"label":"${ label }","url":"/about/"} /-->`;
const submenu = ( label: string, items: string ) =>
	`<!-- wp:navigation-submenu {"label":"${ label }","url":"/about/"} -->${ items }<!-- /wp:navigation-submenu -->`;

const MENU =
	link( 'Reviews' ) +
	submenu(
		'Genres',
		submenu( 'Fiction', link( 'Crime' ) ) + link( 'Poetry' )
	);

// The owner's menu is not the most recent one, which a Navigation block would fall back on.
const ADD_MENUS = `
	$add = fn( $title, $content, $date ) => wp_insert_post( array( 'post_type' => 'wp_navigation', 'post_status' => 'publish', 'post_title' => $title, 'post_content' => $content, 'post_date' => $date ) );
	$add( 'Newer', ${ phpLiteral( link( 'Wrong menu' ) ) }, current_time( 'mysql' ) );
	echo $add( 'Mine', ${ phpLiteral( MENU ) }, '2020-01-01 00:00:00' );
`;

const ADD_TALL_LOGO = `
	$file = wp_upload_dir()['path'] . '/spine.png';
	imagepng( imagecreatetruecolor( 200, 600 ), $file );
	$id = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), $file );
	wp_update_attachment_metadata( $id, array( 'width' => 200, 'height' => 600, 'file' => _wp_relative_upload_path( $file ) ) );
	update_option( 'site_logo', $id );
`;

const design = ( page: Page, name: string ) =>
	page
		.getByRole( 'region', { name: 'Editor settings' } )
		.getByRole( 'option', { name } );

async function chooseMenu( page: Page, id: string ) {
	await page.waitForFunction(
		() =>
			window.wp.data
				.select( 'core/block-editor' )
				.getBlocksByName( 'core/navigation-link' ).length +
			window.wp.data
				.select( 'core/block-editor' )
				.getBlocksByName( 'core/page-list' ).length
	);
	await page.evaluate( ( ref ) => {
		const { select, dispatch } = window.wp.data;
		dispatch( 'core/block-editor' ).updateBlockAttributes(
			select( 'core/block-editor' ).getBlocksByName( 'core/navigation' ),
			{ ref }
		);
	}, Number( id ) );
}

// Each level starts further in than its parent, and below it.
async function expectThreeLevels( menu: Locator ) {
	const [ first, second, third, sibling ] = await Promise.all(
		[ 'Genres', 'Fiction', 'Crime', 'Poetry' ].map(
			async ( label ) => ( await menu.getByText( label ).boundingBox() )!
		)
	);
	expect( second.x ).toBeGreaterThan( first.x );
	expect( second.y ).toBeGreaterThan( first.y );
	expect( third.x ).toBeGreaterThan( second.x );
	expect( third.y ).toBeGreaterThan( second.y );
	expect( sibling.x ).toBe( second.x );
	expect( sibling.y ).toBeGreaterThan( third.y );
}

test( 'a header keeps its menu and social links through two swaps, saved or not @full', async ( {
	admin,
	editor,
	page,
	runPhp,
	visitor,
} ) => {
	test.slow();
	const menu = await runPhp( ADD_MENUS );
	await admin.visitSiteEditor( {
		postType: 'wp_template_part',
		postId: 'flyleaf//header',
		canvas: 'edit',
	} );
	await chooseMenu( page, menu );
	await page.evaluate( () => {
		const { select, dispatch } = window.wp.data;
		const { updateBlockAttributes, replaceBlock } =
			dispatch( 'core/block-editor' );
		const [ goodreads, instagram ] =
			select( 'core/block-editor' ).getBlocksByName( 'core/social-link' );
		updateBlockAttributes( goodreads, { url: 'https://example.com/me' } );
		replaceBlock(
			instagram,
			window.wp.blocks.createBlock( 'core/social-link', {
				service: 'mastodon',
				url: 'https://example.com/@me',
			} )
		);
	} );
	await openSettings( page );

	const band = design( page, 'Header with a dark band' );
	const preview = band.frameLocator( 'iframe' );
	await expect( preview.getByText( 'Genres' ) ).toBeAttached();
	await expect(
		preview.locator( '.wp-social-link-mastodon' )
	).toBeAttached();
	await band.click();
	await expect( editor.canvas.getByText( 'Genres' ) ).toBeVisible();
	await editor.saveSiteEditorEntities( { isOnlyCurrentEntityDirty: true } );

	// The second time, from a template.
	await admin.visitSiteEditor( {
		postType: 'wp_template',
		postId: 'flyleaf//404',
		canvas: 'edit',
	} );
	await openSettings( page );
	await editor.canvas.getByText( 'Genres' ).waitFor();
	await editor.selectBlocks( editor.canvas.locator( 'header[data-block]' ) );
	await design( page, 'Title page header' ).click();
	await editor.saveSiteEditorEntities();

	await visitor.goto( '/about/' );
	const header = visitor.getByRole( 'banner' );
	await expect( header.locator( '.is-style-double-rule' ) ).toContainText(
		'Genres'
	);
	const icons = header.locator( '.wp-social-link a' );
	await expect( icons ).toHaveText( [ 'Goodreads', 'Mastodon' ] );
	await expect( icons.last() ).toHaveAttribute(
		'href',
		'https://example.com/@me'
	);
} );

test( 'a footer keeps a three-level menu, even by way of a design without one @full', async ( {
	admin,
	editor,
	page,
	runPhp,
	visitor,
} ) => {
	test.slow();
	const menu = await runPhp( ADD_MENUS + ADD_TALL_LOGO );
	const openFooter = async () => {
		await admin.visitSiteEditor( {
			postType: 'wp_template_part',
			postId: 'flyleaf//footer',
			canvas: 'edit',
		} );
		await openSettings( page );
	};
	const save = () =>
		editor.saveSiteEditorEntities( { isOnlyCurrentEntityDirty: true } );

	await openFooter();
	await design( page, 'Colophon footer' ).click();
	await chooseMenu( page, menu );
	await expect( editor.canvas.getByText( 'Crime' ) ).toBeVisible();
	await design( page, 'Simple footer' ).click();
	await expect( editor.canvas.getByText( 'Crime' ) ).toBeHidden();
	await save();

	for ( const name of [ 'Footer with a newsletter', 'Colophon footer' ] ) {
		await openFooter();
		await design( page, name ).click();
		await expect( editor.canvas.getByText( 'Crime' ) ).toBeVisible();
		await expectThreeLevels( editor.canvas.locator( 'nav' ) );
		await expect( editor.canvas.locator( '.custom-logo' ) ).toHaveCSS(
			'height',
			'48px'
		);
		await save();
		await editor.selectBlocks( editor.canvas.locator( '.flyleaf-logo' ) );
		// Its control starts from the width that it has, or the least that core allows.
		await expect(
			page.getByRole( 'slider', { name: 'Image width' } )
		).toHaveValue( '20' );

		await visitor.goto( '/about/' );
		const footer = visitor.getByRole( 'contentinfo' );
		for ( const width of [ 1280, 360 ] ) {
			await visitor.setViewportSize( { width, height: 740 } );
			await footer.getByRole( 'link', { name: 'Crime' } ).hover();
			await expectThreeLevels( footer );
			expect( await overflow( visitor ) ).toBe( 0 );
			await expect( footer.locator( '.custom-logo' ) ).toHaveCSS(
				'height',
				'48px'
			);
		}
	}
} );
