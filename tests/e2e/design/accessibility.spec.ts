import type { Page } from '@playwright/test';
import { searchFor } from '../search/loops';
import { test as base, expect } from '../support';
import {
	PARENT_VARIATIONS,
	PREVIEW_VARIATIONS,
	VARIATIONS,
} from '../support/variation';
import { faint, indents, moving, overflow, violations } from './audits';

const REVIEW = '/pride-and-prejudice/';

/** Addresses, and the template that each must get. */
const PAGES = {
	'/': 'home',
	[ REVIEW ]: 'single',
	'/how-the-stars-work/': 'single',
	'/treasure-island/': 'single',
	'/ten-best-of-2025/': 'single',
	'/january-2026-in-books/': 'single',
	'/category/romance/': 'archive',
	'/?s=austen': 'search',
	'/about/': 'page',
	[ `${ REVIEW }a-full-shelf/` ]: 'attachment',
	'/?fallback-template': 'index',
	'/no-such-page/': '404',
	'/index/': 'page',
	'/year-in-books/': 'page',
};

/** The stops of the tour that show no rating. */
const WITHOUT_STARS = [ '/how-the-stars-work/', 'a search without results' ];

const COLOR_RULES = [ 'color-contrast', 'link-in-text-block' ];
const PHONE = { width: 320, height: 640 };
const DESKTOP = { width: 1280, height: 800 };

const test = base.extend( {
	visitor: async ( { visitor, addPlugin, expectConsoleError }, provide ) => {
		expectConsoleError( /404.*no-such-page/ );
		await addPlugin( `
			${ PREVIEW_VARIATIONS }
			if ( isset( $_COOKIE['direction'] ) ) {
				$GLOBALS['text_direction'] = $_COOKIE['direction'];
			}
			// No address reaches index.html while there is a more specific template.
			if ( isset( $_GET['fallback-template'] ) ) {
				add_filter( 'home_template_hierarchy', fn() => array( 'index.php' ) );
			}
			add_filter( 'template_include', function ( $file ) {
				header( 'X-Template: ' . basename( $GLOBALS['_wp_current_template_id'] ?? '' ) );
				return $file;
			} );
		` );
		await provide( visitor );
	},
} );

const setCookie = ( page: Page, name: string, value: string ) =>
	page
		.context()
		.addCookies( [ { name, value, url: process.env.WP_BASE_URL! } ] );

const expectNone = async ( faults: Promise< string[] >, label: string ) =>
	expect.soft( await faults, label ).toEqual( [] );

/**
 * Opens each template, then the home page in each state that a search leaves it in.
 *
 * @param page  The page.
 * @param check Runs on each.
 */
async function tour( page: Page, check: ( label: string ) => Promise< void > ) {
	for ( const [ url, template ] of Object.entries( PAGES ) ) {
		const response = await page.goto( url );
		expect( response?.headers()[ 'x-template' ], url ).toMatch(
			new RegExp( `^${ template }` )
		);
		await check( url );
	}

	await searchAndFilter( page );
	await check( 'a search with results' );

	await page.keyboard.press( 'Escape' );
	await searchFor( page, 'zzzzqqqq' );
	await expect( page.locator( '.wp-block-query-no-results' ) ).toBeVisible();
	await check( 'a search without results' );
}

/**
 * Shows marked matches, an active filter and an open list of choices.
 *
 * @param page The page.
 */
async function searchAndFilter( page: Page ) {
	await page.goto( '/?query-rating=3' );
	await searchFor( page, 'austen' );
	await expect( page.locator( '.flyleaf-match' ).first() ).toBeVisible();
	await page
		.locator( '.flyleaf-filter summary', { hasText: 'Rating' } )
		.press( 'Enter' );
}

async function skipToContent( page: Page ) {
	await page.keyboard.press( 'Tab' );
	const link = page.getByRole( 'link', { name: 'Skip to content' } );
	await expect( link ).toBeFocused();
	await expect( link ).toBeInViewport( { ratio: 1 } );
	await page.keyboard.press( 'Enter' );
	await expect( page.locator( 'main:target' ) ).toBeVisible();
}

async function expectToFitPhone( page: Page, label: string ) {
	await page.setViewportSize( PHONE );
	expect.soft( await overflow( page ), `${ label }: overflow` ).toBe( 0 );
	await page.setViewportSize( DESKTOP );
}

async function expectLegibleStars( page: Page, label: string ) {
	if ( WITHOUT_STARS.includes( label ) ) {
		await expect
			.soft( page.locator( '.flyleaf-stars:visible' ), label )
			.toHaveCount( 0 );
	} else {
		await expectNone( faint( page, 'stars' ), `${ label }: stars` );
	}
}

test( 'every template is accessible, before and after a search', async ( {
	visitor,
} ) => {
	test.slow();
	await tour( visitor, async ( label ) => {
		await expectNone( violations( visitor ), label );
		await expectNone( moving( visitor ), `${ label }: motion` );
		await expectLegibleStars( visitor, label );
		await expectToFitPhone( visitor, label );
		await expect.soft( visitor.locator( 'h1' ), label ).toHaveCount( 1 );

		if ( label in PAGES ) {
			await skipToContent( visitor );
		}
		await expectNone(
			faint( visitor, 'focus rings' ),
			`${ label }: focus`
		);
	} );
} );

test( 'the menu and the filters are accessible on a phone', async ( {
	visitor,
} ) => {
	await visitor.setViewportSize( PHONE );
	await searchAndFilter( visitor );
	await expectNone( violations( visitor ), 'filters' );

	await visitor.getByRole( 'button', { name: 'Open menu' } ).press( 'Enter' );
	await expect( visitor.getByRole( 'dialog' ) ).toBeVisible();
	await expectNone( violations( visitor ), 'menu' );
	await expectNone( moving( visitor ), 'menu: motion' );
} );

// A variation changes no markup, so only what depends on colour and type is checked again.
for ( const variation of VARIATIONS ) {
	test( `every template is legible and fits a phone in ${ variation } @full`, async ( {
		visitor,
	} ) => {
		await setCookie( visitor, 'preview-variation', variation );
		await tour( visitor, async ( label ) => {
			expect
				.soft( await violations( visitor, COLOR_RULES ), label )
				.toEqual( [] );
			await expectLegibleStars( visitor, label );
			await expectToFitPhone( visitor, label );
		} );
	} );
}

test( 'every template is legible in dark mode @full', async ( { visitor } ) => {
	await setCookie( visitor, 'preview-variation', 'light-and-dark' );
	await visitor.emulateMedia( { colorScheme: 'dark' } );
	await tour( visitor, async ( label ) => {
		await expect( visitor.locator( 'html' ) ).toHaveCSS(
			'color-scheme',
			'dark'
		);
		await expectNone( violations( visitor, COLOR_RULES ), label );
		await expectLegibleStars( visitor, label );
	} );
} );

test( "cards, stars and filters are legible in the parent's variations @full", async ( {
	visitor,
} ) => {
	// Elsewhere the parent's own choices apply, and Maelstrom's dates and tagline are only 3.5:1.
	const ours = '.wp-block-query, .flyleaf-book-card, .is-style-eyebrow';
	const check = async ( label: string ) => {
		await expectNone( violations( visitor, COLOR_RULES, ours ), label );
		expect.soft( await faint( visitor, 'stars' ), label ).toEqual( [] );
	};
	for ( const variation of PARENT_VARIATIONS ) {
		await setCookie( visitor, 'preview-variation', variation );
		await searchAndFilter( visitor );
		await check( `${ variation }, a search` );
		await visitor.goto( REVIEW );
		await check( `${ variation }, a review` );
	}
} );

test( 'a previewed variation lasts through a search', async ( { visitor } ) => {
	await visitor.goto( '/?preview-variation=lamplight' );
	await visitor.getByRole( 'searchbox' ).fill( 'austen' );
	await expect( visitor ).toHaveURL( /preview-variation=lamplight/ );
	await expect( visitor.locator( '.flyleaf-match' ).first() ).toBeVisible();
	await expect( visitor.locator( 'body' ) ).toHaveCSS(
		'background-color',
		'rgb(19, 28, 27)'
	);
} );

test( 'right to left, every template is the mirror image of itself @full', async ( {
	visitor,
} ) => {
	const measure = async ( url: string, direction: string ) => {
		await setCookie( visitor, 'direction', direction );
		await visitor.goto( url );
		return indents( visitor );
	};
	for ( const url of Object.keys( PAGES ) ) {
		const ltr = await measure( url, 'ltr' );
		const rtl = await measure( url, 'rtl' );
		await expect( visitor.locator( 'html[dir=rtl]' ) ).toBeAttached();
		expect( ltr, url ).not.toHaveLength( 0 );
		expect( rtl, url ).toHaveLength( ltr.length );
		const misplaced = rtl.filter(
			( { indent }, i ) => Math.abs( indent - ltr[ i ]!.indent ) > 2
		);
		expect.soft( misplaced, url ).toEqual( [] );
		await expectToFitPhone( visitor, url );
	}

	await searchAndFilter( visitor );
	await expectToFitPhone( visitor, 'an open filter' );
	await expect( visitor.locator( '.flyleaf-stars' ).first() ).toHaveCSS(
		'scale',
		'-1 1'
	);
} );

test( 'a review prints in black on white with nothing to click, even from the dark variation', async ( {
	visitor,
} ) => {
	await visitor.goto( `${ REVIEW }?preview-variation=lamplight` );
	const controls = visitor
		.locator(
			'nav, form, button, .wp-block-button, footer, .wp-block-query'
		)
		.filter( { visible: true } );
	await expect( controls ).not.toHaveCount( 0 );

	await visitor.emulateMedia( { media: 'print' } );
	await expect( controls ).toHaveCount( 0 );
	for ( const kept of [
		'h1',
		'.flyleaf-book-card .flyleaf-stars',
		'.wp-block-post-content p',
	] ) {
		await expect( visitor.locator( kept ).first() ).toBeVisible();
	}
	const body = visitor.locator( 'body' );
	await expect( body ).toHaveCSS( 'color', 'rgb(0, 0, 0)' );
	await expect( body ).toHaveCSS( 'background-color', 'rgb(255, 255, 255)' );
	await expectNone( violations( visitor, COLOR_RULES ), 'text' );
	await expectNone( faint( visitor, 'stars' ), 'stars' );
} );
