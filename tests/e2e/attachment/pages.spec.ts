import type { Page } from '@playwright/test';

import { expect, test } from '../support';

const REVIEW = '/pride-and-prejudice/';

async function expectToPlay( page: Page, element: 'audio' | 'video' ) {
	const player = page.locator( element );
	// Its controls ignore keys until it has read the file's header.
	await expect( player ).not.toHaveJSProperty( 'readyState', 0 );
	await player.focus();
	await page.keyboard.press( 'Space' );
	await expect
		.poll( () =>
			player.evaluate( ( media: HTMLMediaElement ) => media.currentTime )
		)
		.toBeGreaterThan( 0.3 );
	await expect( page.locator( 'script[src*="mediaelement"]' ) ).toHaveCount(
		0
	);
}

test( 'each kind of attachment has a working page @smoke', async ( {
	visitor,
} ) => {
	const next = async () => {
		const loaded = visitor.waitForEvent( 'load' );
		await visitor.getByRole( 'link', { name: /^Next/ } ).click();
		await loaded;
	};
	const download = async () => {
		const started = visitor.waitForEvent( 'download' );
		await visitor.getByRole( 'link', { name: 'Download' } ).click();
		return ( await started ).suggestedFilename();
	};

	await visitor.goto( `${ REVIEW }a-full-shelf/` );
	await visitor.getByRole( 'button', { name: /Enlarge/ } ).press( 'Enter' );
	await expect( visitor.getByRole( 'dialog' ) ).toBeVisible();
	// Escape reaches the lightbox only once it has taken the focus.
	await expect(
		visitor.locator( '[role=dialog]:focus-within' )
	).toBeVisible();
	await visitor.keyboard.press( 'Escape' );
	await expect( visitor.getByRole( 'dialog' ) ).toBeHidden();
	// Until it gives the focus back, the lightbox undoes any scrolling.
	await expect(
		visitor.getByRole( 'button', { name: /Enlarge/ } )
	).toBeFocused();

	await next();
	await expectToPlay( visitor, 'audio' );
	expect( await download() ).toBe( 'closing-time.wav' );

	await next();
	await expectToPlay( visitor, 'video' );
	await expect( visitor.locator( 'video' ) ).toHaveJSProperty(
		'videoWidth',
		960
	);

	await next();
	await expect(
		visitor.locator( 'object[data$="reading-guide.pdf"]' )
	).toBeVisible();
	expect( await download() ).toBe( 'reading-guide.pdf' );

	await next();
	await expect( visitor.getByRole( 'definition' ) ).toHaveText( [
		/^\d+ B$/,
		'TXT',
	] );
	expect( await download() ).toBe( 'reading-notes.txt' );

	await visitor.getByRole( 'link', { name: /^Back to/ } ).click();
	await expect( visitor ).toHaveURL( REVIEW );
} );

test( 'a tall cover fits the screen, and a small image is not stretched', async ( {
	visitor,
	runPhp,
} ) => {
	const ids: number[] = JSON.parse(
		await runPhp( `
			require_once ABSPATH . 'wp-admin/includes/admin.php';
			echo wp_json_encode( array_map( function ( $size ) {
				imagepng( imagecreatetruecolor( ...$size ), $file = wp_tempnam() );
				return media_handle_sideload( array( 'name' => 'size.png', 'tmp_name' => $file ) );
			}, array( array( 1000, 3000 ), array( 120, 80 ) ) ) );` )
	);
	const measure = async ( id: number ) => {
		await visitor.goto( `/?attachment_id=${ id }` );
		return ( await visitor.locator( 'main img' ).boundingBox() )!;
	};

	const tall = await measure( ids[ 0 ] );
	const small = await measure( ids[ 1 ] );

	expect( tall.height ).toBeLessThan( visitor.viewportSize()!.height );
	expect( tall.height / tall.width ).toBeCloseTo( 3, 1 );
	expect( small ).toMatchObject( { width: 120, height: 80 } );
} );

test( 'Settings > Media turns the pages off and on @smoke @full', async ( {
	admin,
	page,
} ) => {
	const statusWhen = async ( isOn: boolean ) => {
		await admin.visitAdminPage( 'options-media.php' );
		const checkbox = page.getByLabel(
			'Give each media file a page of its own'
		);
		await expect( checkbox ).toBeChecked( { checked: ! isOn } );
		await checkbox.setChecked( isOn );
		await page.getByRole( 'button', { name: 'Save Changes' } ).click();
		await expect( page.getByText( 'Settings saved' ) ).toBeVisible();
		return (
			await page.request.get( `${ REVIEW }a-full-shelf/`, {
				maxRedirects: 0,
			} )
		).status();
	};

	expect( await statusWhen( false ) ).toBe( 301 );
	expect( await statusWhen( true ) ).toBe( 200 );
} );
