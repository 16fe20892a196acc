import type { Page } from '@playwright/test';
import { expect, test } from '../query/fixtures';
import { open, searchFor } from '../search/loops';
import { openSettings } from '../support/ready';

const PLUGINS = `
	// Registered in the browser alone, before the theme's scripts run.
	add_action( 'enqueue_block_editor_assets', function () {
		wp_add_inline_script( 'wp-block-editor', 'wp.blocks.registerBlockType( "plugin/badge", {
			apiVersion: 3,
			title: "Badge",
			edit: () => wp.element.createElement( "i", wp.blockEditor.useBlockProps(), "Signed" ),
			save: () => wp.element.createElement( "i", wp.blockEditor.useBlockProps.save(), "Signed" ),
		} )' );
	} );
	add_shortcode( 'slug', fn() => '<b class="slug">' . get_post()->post_name . '</b>' );
	add_action( 'wp_enqueue_scripts', function () {
		wp_register_script( 'likes', false, array(), '1', true );
		wp_add_inline_script( 'likes', 'document.querySelectorAll( ".like" ).forEach( ( like ) => like.textContent = "Ready" )' );
	} );
	add_shortcode( 'like', function () {
		wp_enqueue_script( 'likes' );
		return '<b class="like"></b>';
	} );`;

const TILE = {
	postType: 'wp_template_part',
	postId: 'flyleaf//tile',
	canvas: 'edit',
};
const HOME = {
	postType: 'wp_template',
	postId: 'flyleaf//home',
	canvas: 'edit',
};

// Saves what has changed, as the Save button does.
const saveAll = ( page: Page ) =>
	page.evaluate( async () => {
		const { select, dispatch } = window.wp.data;
		for ( const { kind, name, key } of select(
			'core'
		).__experimentalGetDirtyEntityRecords() ) {
			await dispatch( 'core' ).saveEditedEntityRecord( kind, name, key );
		}
	} );

test( 'a shortcode or a plugin’s block in the Tile keeps live search, and one with a script makes a plain form @full', async ( {
	addPlugin,
	admin,
	editor,
	inspector,
	page,
	selectBlock,
	visitor,
} ) => {
	test.slow();
	await addPlugin( PLUGINS );
	const text = editor.canvas.getByRole( 'textbox', {
		name: 'Shortcode text',
	} );
	const reason = inspector.getByText( 'The Shortcode block needs a script' );

	await test.step( 'adding it, then saving Blog Home', async () => {
		await admin.visitSiteEditor( TILE );
		await editor.canvas.locator( '.flyleaf-book-tile' ).waitFor();
		await editor.insertBlock( { name: 'plugin/badge' } );
		await editor.insertBlock( { name: 'core/shortcode' } );
		await text.fill( '[slug]' );
		await saveAll( page );

		await admin.visitSiteEditor( HOME );
		await expect( text.first() ).toBeVisible();
		await editor.canvas.getByText( 'The library' ).fill( 'My books' );
		await expect( page.getByRole( 'alertdialog' ) ).toBeHidden();
		await saveAll( page );

		const { kept } = await open( visitor, '/' );
		await expect( visitor.locator( 'h1' ) ).toHaveText( 'My books' );
		await searchFor( visitor, 'baskervilles' );
		await expect( visitor.locator( '.slug' ) ).toHaveText( [
			'the-hound-of-the-baskervilles',
		] );
		await expect( visitor.getByText( 'Signed' ) ).toBeVisible();
		await expect( kept ).toBeAttached();
	} );

	await test.step( 'the editor says why a script is different', async () => {
		await admin.visitSiteEditor( TILE );
		await openSettings( page );
		await text.click();
		await text.fill( '[like]' );
		await expect( reason ).toBeVisible();
		await saveAll( page );

		await admin.visitSiteEditor( HOME );
		await openSettings( page );
		await expect( text.first() ).toBeVisible();
		await selectBlock( 'core/search', 1 );
		await expect( reason ).toBeVisible();
	} );

	// The second page has no tile to tell by, until the visitor types.
	for ( const url of [ '/', '/?instant-search=zzz' ] ) {
		await test.step( `searching from ${ url }`, async () => {
			const { box, kept } = await open( visitor, url );
			const button = visitor
				.locator( 'main' )
				.getByRole( 'button', { name: 'Search' } );
			await box.fill( 'baskervilles' );
			await expect( button ).toBeVisible();
			await expect( kept ).toBeAttached();

			await button.click();
			await expect( visitor ).toHaveURL(
				/\?instant-search=baskervilles(#loop-0)?$/
			);
			await expect( visitor.locator( '.like' ) ).toHaveText( [
				'Ready',
			] );
		} );
	}
} );

// For each row of tiles, how far apart its stars are. Also how many blocks overlap the one before.
const measureTiles = ( page: Page ) =>
	page.evaluate( () => {
		const rows = new Map< number, number[] >();
		let overlaps = 0;
		for ( const tile of document.querySelectorAll(
			'.flyleaf-book-grid > li'
		) ) {
			const { top, bottom } = tile.getBoundingClientRect();
			const stars = tile
				.querySelector( '.flyleaf-stars' )
				?.getBoundingClientRect();
			rows.set( top, [
				...( rows.get( top ) ?? [] ),
				...( stars ? [ stars.top ] : [] ),
			] );

			let end = top;
			for ( const block of tile.querySelectorAll(
				'figure, h2, p, .wp-block-post-terms'
			) ) {
				const box = block.getBoundingClientRect();
				overlaps += Number(
					box.top < end - 1 || box.bottom > bottom + 1
				);
				end = box.bottom;
			}
		}
		const spreads = [ ...rows.values() ]
			.filter( ( tops ) => tops.length > 1 )
			.map( ( tops ) =>
				Math.round( Math.max( ...tops ) - Math.min( ...tops ) )
			);
		return { spreads: [ ...new Set( spreads ) ], overlaps };
	} );

test( 'stars keep their line, wherever blocks are added or moved @full', async ( {
	admin,
	editor,
	page,
	visitor,
} ) => {
	test.slow();
	await admin.visitSiteEditor( TILE );
	const tile = editor.canvas.locator( '.flyleaf-book-tile' );
	const clientId = ( await tile.getAttribute( 'data-block' ) )!;
	// Only some books have a series, and shelves wrap.
	const series = {
		name: 'core/paragraph',
		attributes: {
			metadata: {
				bindings: {
					content: {
						source: 'flyleaf/book',
						args: { key: 'series' },
					},
				},
			},
		},
	};
	const shelves = {
		name: 'core/post-terms',
		attributes: { term: 'post_tag' },
	};

	const edits = {
		'below the stars': async () => {
			await editor.insertBlock( series, { clientId } );
			await editor.insertBlock( shelves, { clientId } );
		},
		'beside the group': () => editor.insertBlock( shelves ),
		'stars below the number': () =>
			page.evaluate( ( id ) => {
				const stars = window.wp.data
					.select( 'core/block-editor' )
					.getBlocks( id )
					.find( ( block: unknown ) =>
						JSON.stringify( block ).includes( '"rating"' )
					);
				window.wp.data
					.dispatch( 'core/block-editor' )
					.moveBlockToPosition( stars.clientId, id, id, 2 );
			}, clientId ),
	};

	for ( const [ name, edit ] of Object.entries( edits ) ) {
		await edit();
		await saveAll( page );
		for ( const url of [
			'/',
			'/?s=reading',
			'/book-series/sherlock-holmes/',
		] ) {
			await visitor.goto( url );
			for ( const width of [ 360, 1280 ] ) {
				await visitor.setViewportSize( { width, height: 800 } );
				expect(
					await measureTiles( visitor ),
					`${ name } at ${ url }, ${ width } px`
				).toEqual( { spreads: [ 0 ], overlaps: 0 } );
			}
		}
	}
} );

test( 'Blog Home has one control for its size, and it works @full', async ( {
	admin,
	inspector,
	page,
	runPhp,
	selectBlock,
	visitor,
} ) => {
	test.slow();
	const setting = inspector.getByRole( 'button', {
		name: 'Change posts per page',
	} );
	const field = inspector.getByRole( 'spinbutton', {
		name: 'Posts per page',
	} );
	async function expectShown( count: number ) {
		await visitor.goto( '/' );
		await expect( visitor.locator( '.flyleaf-book-tile' ) ).toHaveCount(
			count
		);
	}

	await admin.visitSiteEditor( HOME );
	await openSettings( page );
	await expect( setting ).toHaveText( '12' );
	await expectShown( 12 );
	await setting.click();
	await page.getByRole( 'spinbutton' ).fill( '10' );
	await saveAll( page );
	await expectShown( 10 );
	await selectBlock( 'core/query' );
	await expect( inspector.getByText( 'in the Template tab' ) ).toBeVisible();
	await expect( field ).toBeHidden();

	// A template that was saved with a number of its own.
	await runPhp( `
		$content = Flyleaf\\Shared\\registered_pattern( 'flyleaf/hidden-home' );
		$content = str_replace( '"queryId":0,', '"queryId":0,"flyleafLoop":{"perPage":7},', $content );
		$id = wp_insert_post( wp_slash( array( 'post_type' => 'wp_template', 'post_name' => 'home', 'post_status' => 'publish', 'post_content' => $content ) ) );
		wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );` );
	await admin.visitSiteEditor( HOME );
	await openSettings( page );
	await expect( inspector.getByText( 'Discussion' ) ).toBeVisible();
	await expect( setting ).toBeHidden();
	await expectShown( 7 );
	await selectBlock( 'core/query' );
	await field.fill( '' );
	await expect( field ).toBeVisible();
	await openSettings( page );
	await expect( setting ).toHaveText( '10' );
} );

test( 'an inserted loop has its settings at once, and is live', async ( {
	editor,
	editNewPage,
	inspector,
	page,
	selectBlock,
} ) => {
	await editNewPage(
		'<!-- wp:paragraph --><p>Picks</p><!-- /wp:paragraph -->'
	);
	await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
	const library = page.getByRole( 'region', { name: 'Block Library' } );
	await library.getByRole( 'searchbox' ).fill( 'Five-star picks' );
	await library.getByRole( 'option', { name: 'Five-star picks' } ).click();
	await editor.canvas.getByText( 'Five-star picks' ).waitFor();

	await selectBlock( 'core/query' );
	await expect(
		inspector.getByLabel( 'Rating', { exact: true } )
	).toHaveValue( '5' );
	await inspector.getByRole( 'button', { name: 'Advanced' } ).click();
	await expect(
		inspector.getByLabel( 'Reload full page' )
	).not.toBeChecked();
} );
