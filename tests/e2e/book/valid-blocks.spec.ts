import { existsSync, readdirSync } from 'node:fs';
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

test( 'every template, part and pattern opens with valid blocks', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	test.slow();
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

	await admin.visitSiteEditor( {
		postType: 'wp_template',
		postId: 'flyleaf//index',
		canvas: 'edit',
	} );

	for ( const [ name, markup ] of documents ) {
		await test.step( name, async () => {
			const blocks: Block[] = await page.evaluate( ( html ) => {
				const parsed = window.wp.blocks.parse( html );
				window.wp.data
					.dispatch( 'core/block-editor' )
					.resetBlocks( parsed );
				return JSON.parse(
					JSON.stringify( parsed, [
						'name',
						'isValid',
						'attributes',
						'slug',
						'originalName',
						'innerBlocks',
					] )
				);
			}, markup );
			expect.soft( findFaults( blocks ), name ).toEqual( [] );

			await expect(
				editor.canvas.locator( '[data-block]' ).first()
			).toBeAttached();
			await expect(
				editor.canvas.locator( '.components-spinner' )
			).toHaveCount( 0 );
			await expect
				.soft( editor.canvas.locator( '.block-editor-warning' ), name )
				.toHaveText( [] );
		} );
	}
} );
