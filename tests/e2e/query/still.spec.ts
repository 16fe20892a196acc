import { loopMarkup, open, searchFor, titles } from '../search/loops';
import { textsOf } from '../support';
import { holdRequest } from '../support/ready';
import { expect, test } from './fixtures';
import { publish } from './magazine';

const MAGAZINE = `
	$content = Flyleaf\\Shared\\registered_pattern( 'flyleaf/page-magazine-home' );
	$id = wp_insert_post( wp_slash( array( 'post_type' => 'wp_template', 'post_name' => 'home', 'post_status' => 'publish', 'post_content' => $content ) ) );
	wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );
	foreach ( get_posts( array( 'numberposts' => 3 ) ) as $post ) {
		update_post_meta( $post->ID, 'flyleaf_book_status', 'reading' );
	}`;

test( 'the Magazine home’s box stays still while a visitor types @smoke', async ( {
	runPhp,
	visitor,
} ) => {
	await runPhp( MAGAZINE );
	const { box, kept } = await open( visitor, '/' );
	const reading = visitor.locator( '.flyleaf-reading-list' );
	const picks = visitor.getByRole( 'heading', { name: 'Five-star books' } );

	async function expectStill( change: () => Promise< unknown > ) {
		const before = ( await box.boundingBox() )!;
		await change();
		await expect
			.poll( async () =>
				Math.abs( ( await box.boundingBox() )!.y - before.y )
			)
			.toBeLessThan( 1.5 );
	}

	await test.step( 'when too few results are left to fill the screen', async () => {
		await expect( reading ).toBeVisible();
		await box.evaluate( ( input ) => input.scrollIntoView() );
		await expectStill( () => searchFor( visitor, 'zzz' ) );
		await box.fill( '' );
		await expect( visitor ).toHaveURL( '/' );
	} );

	await test.step( 'on the second page', async () => {
		await visitor.getByRole( 'link', { name: 'Next' } ).click();
		await expect( picks ).toBeHidden();
		await expect( reading ).toBeHidden();
		await box.focus();
		await expectStill( () => searchFor( visitor, 'hol' ) );
		await expectStill( () => searchFor( visitor, 'holmes' ) );
		await expect( picks ).toBeHidden();
		await expect( reading ).toBeHidden();
	} );

	await test.step( 'when emptying it brings back the first page', () =>
		expectStill( async () => {
			await box.fill( '' );
			await expect( picks ).toBeVisible();
			await expect( reading ).toBeVisible();
		} ) );

	await expect( kept ).toBeAttached();
} );

test( 'a slow search survives a search in another loop', async ( {
	runPhp,
	visitor,
} ) => {
	await runPhp( publish( 'page', 'two', loopMarkup( 1 ) + loopMarkup( 2 ) ) );
	const { box } = await open( visitor, '/two/' );
	const { route } = await holdRequest(
		visitor,
		/\?instant-search-1=baskervilles&flyleaf/
	);

	await box.first().fill( 'baskervilles' );
	await route;
	await expect(
		visitor.locator( '.loop-2 .wp-block-query-pagination' )
	).toHaveCSS( 'visibility', 'hidden' );
	await box.last().fill( 'persuasion' );

	await expect( titles( visitor.locator( '.loop-2' ) ) ).toHaveText( [
		/Persuasion/,
	] );
	await expect( titles( visitor.locator( '.loop-1' ) ) ).toHaveText( [
		/Baskervilles/,
	] );
} );

test( 'an emptied box stays, on a blog whose posts are all above it', async ( {
	runPhp,
	visitor,
} ) => {
	await runPhp( `${ MAGAZINE }
		foreach ( get_posts( array( 'numberposts' => 100, 'offset' => 1 ) ) as $post ) {
			wp_trash_post( $post->ID );
		}` );
	const { box } = await open( visitor, '/?instant-search=austen' );

	const answered = visitor.waitForResponse( /\/\?flyleaf-fragment/ );
	await box.fill( '' );
	await ( await answered ).finished();
	await visitor.keyboard.type( 'pride', { delay: 200 } );

	await expect( visitor ).toHaveURL( '/?instant-search=pride' );
	await expect( box ).toBeFocused();
} );

test( 'the editor’s Reading List leaves out the featured book too @full', async ( {
	admin,
	editor,
	runPhp,
	visitor,
} ) => {
	await runPhp( MAGAZINE );
	await visitor.goto( '/' );
	const listed = await textsOf(
		visitor.locator( '.flyleaf-reading-list cite' )
	);
	expect( listed ).not.toContain(
		await titles( visitor ).first().textContent()
	);

	await admin.visitSiteEditor( {
		postType: 'wp_template',
		postId: 'flyleaf//home',
		canvas: 'edit',
	} );
	await expect(
		editor.canvas.locator( '.flyleaf-reading-list cite' )
	).toHaveText( listed );
} );
