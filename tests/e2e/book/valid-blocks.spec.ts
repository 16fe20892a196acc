import { existsSync, readdirSync } from 'node:fs';
import type { Page } from '@playwright/test';
import type { RequestUtils } from '@wordpress/e2e-test-utils-playwright';
import { expect, test } from '../support';

interface Template {
	id: string;
	content: { raw: string };
}

interface Block {
	name: string;
	isValid: boolean;
	attributes: { slug?: string; originalName?: string };
	innerBlocks: Block[];
}

// A Post Template needs its Query Loop: alone, it waits for ever in WordPress 6.8.
function inLoop( markup: string ): string {
	return markup.includes( '<!-- wp:post-template' ) &&
		! markup.includes( '<!-- wp:query ' )
		? `<!-- wp:query {"queryId":1,"query":{"perPage":3,"postType":"post","inherit":false}} --><div class="wp-block-query">${ markup }</div><!-- /wp:query -->`
		: markup;
}

// The theme's templates, parts and patterns, and a check of the blocks that they parse to.
async function readTheme( requestUtils: RequestUtils ) {
	const get = ( path: string ) =>
		requestUtils.rest( {
			path: `/wp/v2/${ path }`,
			params: { context: 'edit' },
		} );
	const templates: Template[] = await get( 'templates' );
	const parts: Template[] = await get( 'template-parts' );
	const patterns: { name: string; content: string }[] = await get(
		'block-patterns/patterns'
	);

	// REST lists the parent theme's files under this theme's name too.
	const ownFiles =
		( folder: string ) =>
		( { id }: Template ) =>
			existsSync( `${ folder }/${ id.split( '//' )[ 1 ] }.html` );
	const documents = [
		...templates
			.filter( ownFiles( 'templates' ) )
			.map( ( { id, content } ) => [ `Template ${ id }`, content.raw ] ),
		...parts
			.filter( ownFiles( 'parts' ) )
			.map( ( { id, content } ) => [ `Part ${ id }`, content.raw ] ),
		...patterns
			.filter( ( { name } ) => name.startsWith( 'flyleaf/' ) )
			.map( ( { name, content } ) => [
				`Pattern ${ name }`,
				inLoop( content ),
			] ),
	];
	expect( documents.map( ( [ name ] ) => name ) ).toEqual(
		expect.arrayContaining( [
			'Template flyleaf//home',
			...readdirSync( 'patterns' ).map(
				( file ) => `Pattern flyleaf/${ file.replace( '.php', '' ) }`
			),
		] )
	);

	function findFaults( blocks: Block[] ): string[] {
		return blocks.flatMap(
			( { name, isValid, attributes, innerBlocks } ) => {
				const { slug, originalName } = attributes;
				const isMissing =
					[ 'core/missing', 'core/freeform' ].includes( name ) ||
					( name === 'core/pattern' &&
						! patterns.some( ( each ) => each.name === slug ) ) ||
					( name === 'core/template-part' &&
						! parts.some( ( { id } ) =>
							id.endsWith( `//${ slug }` )
						) );

				return [
					...( isMissing
						? [ `Missing: ${ originalName ?? slug ?? name }` ]
						: [] ),
					...( isValid ? [] : [ `Invalid: ${ name }` ] ),
					...findFaults( innerBlocks ),
				];
			}
		);
	}

	return { documents, findFaults };
}

const parse = ( page: Page, markup: string ): Promise< Block[] > =>
	page.evaluate(
		( html ) =>
			JSON.parse(
				JSON.stringify( window.wp.blocks.parse( html ), [
					'name',
					'isValid',
					'attributes',
					'slug',
					'originalName',
					'innerBlocks',
				] )
			),
		markup
	);

// A review's template, where a card has a book.
test.beforeEach( async ( { admin, editor } ) => {
	await admin.visitSiteEditor( {
		postType: 'wp_template',
		postId: 'flyleaf//single',
		canvas: 'edit',
	} );
	await editor.canvas.locator( '[data-block]' ).first().waitFor();
} );

test( 'every template, part and pattern has valid blocks', async ( {
	page,
	requestUtils,
} ) => {
	const { documents, findFaults } = await readTheme( requestUtils );
	for ( const [ name, markup ] of documents ) {
		const blocks = await parse( page, markup );
		expect.soft( blocks, name ).not.toHaveLength( 0 );
		expect.soft( findFaults( blocks ), name ).toEqual( [] );
	}
} );

test( 'every template, part and pattern opens without a warning @full', async ( {
	editor,
	requestUtils,
} ) => {
	test.slow();
	const { documents } = await readTheme( requestUtils );
	const firstBlock = editor.canvas.locator( '[data-block]' ).first();

	for ( const [ name, markup ] of documents ) {
		await test.step( name, async () => {
			const previous = await firstBlock.getAttribute( 'data-block' );
			await editor.setContent( markup );
			await expect( firstBlock ).not.toHaveAttribute(
				'data-block',
				previous!
			);
			await expect(
				editor.canvas.locator( '.components-spinner' )
			).toHaveCount( 0 );
			await expect
				.soft( editor.canvas.locator( '.block-editor-warning' ), name )
				.toHaveText( [] );
		} );
	}
} );
