import type { Locator } from '@playwright/test';
import { overflow } from '../design/audits';
import { expect, test, textsOf } from '../support';

const LONG =
	'Tidewater: The Extraordinary Story of Immunohistochemistry, and of Everything That Followed From It';
const HEBREW = 'סיפור על אהבה וחושך (2002)';
const AUTHOR = 'עמוס עוז';

// The words that are split between lines, or cut off.
const brokenWords = ( root: Locator ) =>
	root.evaluate( ( element ) => {
		const broken: string[] = [];
		const texts = document.createTreeWalker(
			element,
			window.NodeFilter.SHOW_TEXT
		);
		while ( texts.nextNode() ) {
			const text = texts.currentNode as Text;
			const box = text.parentElement!.closest( 'li' );
			if (
				! box ||
				text.parentElement!.closest( '.screen-reader-text, [role=img]' )
			) {
				continue;
			}
			for ( const word of text.data.matchAll( /\p{L}+/gu ) ) {
				const range = document.createRange();
				range.setStart( text, word.index );
				range.setEnd( text, word.index + word[ 0 ].length );
				const lines = [ ...range.getClientRects() ];
				if (
					new Set( lines.map( ( { top } ) => top ) ).size > 1 ||
					lines[ 0 ]?.top > box.getBoundingClientRect().bottom
				) {
					broken.push( word[ 0 ] );
				}
			}
		}
		return broken;
	} );

const fontSize = ( text: Locator ) =>
	text.evaluate( ( element ) =>
		parseFloat( window.getComputedStyle( element ).fontSize )
	);

test( 'lists and suggestions fit long and right-to-left titles on a phone', async ( {
	requestUtils,
	visitor,
} ) => {
	for ( const title of [ LONG, HEBREW ] ) {
		for ( const status of [ '', 'reading' ] ) {
			await requestUtils.createPost( {
				title,
				status: 'publish',
				meta: {
					flyleaf_book_author: AUTHOR,
					flyleaf_book_rating: 4,
					flyleaf_book_status: status,
				},
			} );
		}
	}
	const { link } = await requestUtils.createPage( {
		status: 'publish',
		content:
			'<!-- wp:search {"label":"Find","flyleafSuggest":true} /--><!-- wp:flyleaf/reading-list /--><!-- wp:flyleaf/review-index /--><!-- wp:flyleaf/reading-statistics {"limit":20} /-->',
	} );
	await visitor.setViewportSize( { width: 360, height: 740 } );
	await visitor.goto( link );
	const main = visitor.getByRole( 'main' );

	expect( await textsOf( main.locator( 'cite' ) ) ).toContain( 'Tidewater' );
	const entry = main.getByRole( 'link', { name: 'Extraordinary' } ).first();
	expect( await fontSize( entry.getByText( 'Extraordinary' ) ) ).toBeLessThan(
		await fontSize( entry )
	);
	for ( const [ block, text ] of [
		[ 'reading-list__books cite', HEBREW ],
		[ 'index', HEBREW ],
		[ 'index', AUTHOR ],
		[ 'statistics', AUTHOR ],
	] ) {
		await expect(
			main.locator( `.flyleaf-${ block }` ).getByText( text ).first()
		).toHaveCSS( 'direction', 'rtl' );
	}

	await main.getByRole( 'combobox' ).fill( 'tidewater immunohistochemistry' );
	const option = main.getByRole( 'option' ).first();
	await expect( option ).toContainText( LONG );
	await expect( option.locator( 'mark' ) ).toHaveText( [
		'Tidewater',
		'Immunohistochemistry',
	] );
	expect(
		await fontSize( option.getByText( 'Extraordinary' ) )
	).toBeLessThan( await fontSize( option.getByText( 'Tidewater' ) ) );
	await expect( option.getByText( AUTHOR ) ).toHaveCSS( 'direction', 'rtl' );

	expect( await brokenWords( main ) ).toEqual( [] );
	expect( await overflow( visitor ) ).toBe( 0 );
} );
