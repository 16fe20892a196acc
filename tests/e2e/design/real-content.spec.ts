import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { test as base, expect } from '../query/fixtures';
import { searchFor } from '../search/loops';
import { PREVIEW_VARIATIONS, VARIATIONS } from '../support/variation';
import { overflow, violations } from './audits';

const CONTENT = join( __dirname, '../../fixtures/real-content.php' );
const PHONE = { width: 360, height: 740 };

const test = base.extend< { content: void } >( {
	content: [
		async ( { runPhp }, provide ) => {
			await runPhp( `
				require ${ JSON.stringify( CONTENT ) };
				Flyleaf\\Tests\\Real_Content\\add();
				Flyleaf\\Tests\\Real_Content\\add_other_scripts();
			` );
			await provide();
		},
		{ auto: true },
	],
} );

// The words of titles and covers that are split between lines, or run out of their tile.
async function cutWords( page: Page ) {
	await page.evaluate( () => document.fonts.ready );
	const titles = page.locator( '.wp-block-post-title, .flyleaf-cover' );
	await expect( titles ).not.toHaveCount( 0 );

	return titles.evaluateAll( ( elements ) =>
		elements.flatMap( ( element ) => {
			const box = element.getBoundingClientRect();
			const texts = document.createTreeWalker(
				element,
				window.NodeFilter.SHOW_TEXT
			);
			const cut = [];
			while ( texts.nextNode() ) {
				const node = texts.currentNode as Text;
				for ( const word of node.data.matchAll( /\p{L}+/gu ) ) {
					const range = document.createRange();
					range.setStart( node, word.index );
					range.setEnd( node, word.index + word[ 0 ].length );
					const [ line, next ] = range.getClientRects();
					const middle = line && line.top + line.height / 2;
					if (
						next ||
						line?.right > box.right + 1 ||
						middle > box.bottom
					) {
						cut.push( word[ 0 ] );
					}
				}
			}
			return cut;
		} )
	);
}

test( 'a long title leaves room for the review on a phone', async ( {
	visitor,
} ) => {
	await visitor.setViewportSize( PHONE );

	for ( const path of [ '/long-title/', '/no-subtitle/', '/with-banner/' ] ) {
		await visitor.goto( path );
		const title = await visitor.locator( 'h1' ).textContent();
		expect( title?.length ).toBeGreaterThanOrEqual( 99 );
		expect( await cutWords( visitor ), path ).toEqual( [] );

		const review = await visitor.locator( '.entry-content' ).boundingBox();
		expect( review?.y, path ).toBeLessThan( PHONE.height );
	}
} );

test( 'tiles have whole words and pictures, and no subtitles', async ( {
	visitor,
} ) => {
	for ( const width of [ 360, 1280 ] ) {
		await visitor.setViewportSize( { width, height: 800 } );
		await visitor.goto( '/2003/' );
		expect( await cutWords( visitor ) ).toEqual( [] );
		expect( await violations( visitor ) ).toEqual( [] );
	}

	const titles = visitor.locator( '.flyleaf-book-tile h2' );
	await expect( titles.first() ).toHaveText( 'The Lighthouse Ledger', {
		useInnerText: true,
	} );
	const pictures = visitor.locator( '.is-post img' );
	await expect( pictures ).toHaveCount( 2 );
	for ( const picture of await pictures.all() ) {
		await expect( picture ).toHaveCSS( 'object-fit', 'contain' );
	}

	await test.step( 'unless the subtitle is what a search found', async () => {
		await searchFor( visitor, 'inland' );
		await expect( titles.locator( 'mark' ) ).toBeVisible();
	} );
} );

test( 'nothing scrolls sideways, and Arabic and Hebrew run right to left', async ( {
	visitor,
} ) => {
	await visitor.setViewportSize( { width: 320, height: 640 } );
	for ( const path of [ '/wide/', '/2002/', '/sidebar/', '/arabic/' ] ) {
		await visitor.goto( path );
		expect( await overflow( visitor ), path ).toBe( 0 );
	}

	const paragraphs = visitor.locator( '.entry-content > p' );
	await expect( visitor.locator( 'h1' ) ).toHaveCSS( 'direction', 'rtl' );
	await expect( paragraphs.first() ).toHaveCSS( 'direction', 'rtl' );
	await expect( paragraphs.last() ).toHaveCSS( 'direction', 'ltr' );
} );

test( 'a book with no text takes a comment by keyboard', async ( {
	visitor,
} ) => {
	await visitor.goto( '/no-text/' );
	const box = visitor.getByRole( 'textbox', { name: 'Comment' } );
	await expect( box ).toBeHidden();
	expect( await violations( visitor ) ).toEqual( [] );

	await visitor.getByText( 'Leave a comment' ).press( 'Enter' );
	await visitor.keyboard.press( 'Tab' );
	await expect( box ).toBeFocused();
} );

test( 'the editor’s tiles are the visitor’s @smoke', async ( {
	admin,
	editor,
	runPhp,
	visitor,
} ) => {
	await runPhp( `
		foreach ( get_posts( array( 'numberposts' => -1, 'date_query' => array( 'after' => '2004' ) ) ) as $post ) {
			wp_update_post( array( 'ID' => $post->ID, 'post_status' => 'draft' ) );
		}
	` );
	const look = ( tiles: Element[] ) =>
		tiles
			.filter( ( tile ) => tile.checkVisibility() )
			.map( ( tile ) => ( {
				words: [ ...tile.children ]
					.filter( ( child ) => child.checkVisibility() )
					.map( ( child ) => ( child as HTMLElement ).innerText )
					.join( ' ' )
					.replace( /\s+/g, ' ' )
					.trim(),
				paper: window.getComputedStyle( tile ).backgroundColor,
				pictures: [ ...tile.querySelectorAll( 'img' ) ].filter(
					( image ) => image.checkVisibility()
				).length,
			} ) );

	await visitor.goto( '/' );
	const seen = await visitor
		.locator( '.flyleaf-book-tile' )
		.evaluateAll( look );
	expect( seen ).toHaveLength( 12 );

	await admin.visitSiteEditor( {
		postType: 'wp_template',
		postId: 'flyleaf//home',
		canvas: 'edit',
	} );
	await expect
		.poll(
			async () =>
				await editor.canvas
					.locator( '.flyleaf-book-tile' )
					.evaluateAll( look ),
			{ timeout: 30_000 }
		)
		.toEqual( seen );
} );

test( 'the Tile part opens at a tile’s size, with a date @full', async ( {
	admin,
	editor,
} ) => {
	await admin.visitSiteEditor( {
		postType: 'wp_template_part',
		postId: 'flyleaf//tile',
		canvas: 'edit',
	} );
	const tile = editor.canvas.locator( '.flyleaf-book-tile' );

	await expect( tile ).toHaveCSS( 'width', '176px' );
	await expect( tile.locator( '.wp-block-post-date' ) ).toHaveText(
		/\d{4}|^Post Date$/
	);
} );

test( 'no font cuts a word of a cover @full', async ( {
	addPlugin,
	visitor,
} ) => {
	await addPlugin( PREVIEW_VARIATIONS );
	for ( const name of VARIATIONS ) {
		await visitor.goto( `/?s=moonstone&preview-variation=${ name }` );
		expect( await cutWords( visitor ), name ).toEqual( [] );
	}
} );
