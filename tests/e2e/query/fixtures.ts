import type { Locator } from '@playwright/test';
import { test as base, expect } from '../support';
import { openSettings } from '../support/ready';

interface Fixtures {
	inspector: Locator;
	/** Publishes a page, opens it in the editor and gives its address. */
	editNewPage: ( content: string ) => Promise< string >;
	/** Selects the nth block of a type, in document order. */
	selectBlock: ( name: string, index?: number ) => Promise< void >;
	/** Whether the editor has anything to save. */
	isDirty: () => Promise< boolean >;
	save: () => Promise< void >;
}

export const test = base.extend< Fixtures >( {
	inspector: ( { page }, provide ) =>
		provide( page.getByRole( 'region', { name: 'Editor settings' } ) ),

	editNewPage: ( { admin, page, requestUtils }, provide ) =>
		provide( async ( content ) => {
			const { id, link } = await requestUtils.createPage( {
				title: 'Loops',
				content,
				status: 'publish',
			} );
			await admin.editPost( id );
			await openSettings( page );
			return link;
		} ),

	selectBlock: ( { page }, provide ) =>
		provide( async ( name, index = 0 ) => {
			const found = await page.waitForFunction(
				( block ) =>
					window.wp.data
						.select( 'core/block-editor' )
						.getBlocksByName( block.name )[ block.index ],
				{ name, index }
			);
			await found.evaluate( ( id ) =>
				window.wp.data.dispatch( 'core/block-editor' ).selectBlock( id )
			);
		} ),

	isDirty: ( { page }, provide ) =>
		provide( () =>
			page.evaluate( () =>
				window.wp.data.select( 'core/editor' ).isEditedPostDirty()
			)
		),

	save: ( { page, isDirty }, provide ) =>
		provide( async () => {
			await page.evaluate( () =>
				window.wp.data.dispatch( 'core/editor' ).savePost()
			);
			expect( await isDirty() ).toBe( false );
		} ),
} );

export const TITLES =
	'<!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template -->';

// The markup of a Query Loop with its own query of posts.
export function loop(
	{ query, ...attributes }: { query?: object; [ name: string ]: unknown },
	inner = TITLES
) {
	const json = JSON.stringify( {
		...attributes,
		query: {
			perPage: 5,
			postType: 'post',
			order: 'desc',
			orderBy: 'date',
			sticky: '',
			inherit: false,
			...query,
		},
	} );
	return `<!-- wp:query ${ json } --><div class="wp-block-query">${ inner }</div><!-- /wp:query -->`;
}

export { expect };
