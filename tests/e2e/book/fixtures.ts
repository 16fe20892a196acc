import type { Locator, Page } from '@playwright/test';
import { test as base, expect } from '../support';
import { openSettings } from '../support/ready';

type Book = Record< string, string | number >;

interface Fixtures {
	/** The fields of the Book panel. */
	panel: Locator;
	/** Publishes a post with book fields and gives its id. */
	createReview: (
		title: string,
		book: Book,
		content?: string
	) => Promise< number >;
	/** Opens a post in the editor, with the post's settings and every book field showing. */
	editReview: ( id: number ) => Promise< void >;
	/** Saves the open post with the keyboard and waits for the server. */
	save: () => Promise< void >;
	/** A post's book fields as they are in the database. */
	storedBook: ( id: number ) => Promise< Record< string, string > >;
}

export const test = base.extend< Fixtures >( {
	panel: ( { page }, provide ) =>
		provide( page.locator( '.flyleaf-book-fields' ) ),

	createReview: ( { requestUtils }, provide ) =>
		provide( async ( title, book, content = '' ) => {
			const meta = Object.fromEntries(
				Object.entries( book ).map( ( [ name, value ] ) => [
					`flyleaf_book_${ name }`,
					value,
				] )
			);
			const { id } = await requestUtils.rest( {
				method: 'POST',
				path: '/wp/v2/posts',
				data: { title, content, meta, status: 'publish' },
			} );
			return id;
		} ),

	editReview: ( { admin, page, panel }, provide ) =>
		provide( async ( id ) => {
			await admin.editPost( id );
			await openSettings( page );
			await unfold( panel );
		} ),

	save: ( { page }, provide ) =>
		provide( async () => {
			const saved = page.waitForResponse(
				( response ) =>
					response.request().method() === 'POST' &&
					/wp\/v2\/posts\/\d+([?&]|$)/.test(
						decodeURIComponent( response.url() )
					)
			);
			await page.keyboard.press( 'ControlOrMeta+s' );
			expect( ( await saved ).status() ).toBe( 200 );
			await page.waitForFunction(
				() => ! window.wp.data.select( 'core/editor' ).isSavingPost()
			);
		} ),

	storedBook: ( { runPhp }, provide ) =>
		provide( async ( id ) => {
			const rows: [ string, string ][] = JSON.parse(
				await runPhp( `
					global $wpdb;
					echo wp_json_encode( $wpdb->get_results( "SELECT meta_key, meta_value FROM $wpdb->postmeta WHERE post_id = ${ id } AND meta_key LIKE 'flyleaf_book_%'", ARRAY_N ) );
				` )
			);
			return Object.fromEntries(
				rows.map( ( [ key, value ] ) => [
					key.replace( 'flyleaf_book_', '' ),
					value,
				] )
			);
		} ),
} );

// Opens the Book panel's folded sections.
export async function unfold( panel: Locator ) {
	for ( const name of [ 'Edition', 'Audiobook', 'Cover', 'More details' ] ) {
		const toggle = panel.getByRole( 'button', { name, exact: true } );
		if ( ( await toggle.getAttribute( 'aria-expanded' ) ) === 'false' ) {
			await toggle.click();
		}
	}
}

export function currentPostId( page: Page ): Promise< number > {
	return page.evaluate( () =>
		window.wp.data.select( 'core/editor' ).getCurrentPostId()
	);
}

// Picks an image in core's open media dialog, and gives its id.
export async function chooseFirstImage( page: Page ) {
	const dialog = page.locator( '.media-modal:visible' );
	await dialog.getByRole( 'tab', { name: 'Media Library' } ).click();
	const image = dialog.getByRole( 'checkbox' ).first();
	const id = await image.getAttribute( 'data-id' );
	await image.click();
	await dialog.getByRole( 'button', { name: 'Select', exact: true } ).click();
	return id;
}

// The markup of a paragraph bound to a book field.
export function boundParagraph( args: object, source = 'flyleaf/book' ) {
	const metadata = { bindings: { content: { source, args } } };
	return `<!-- wp:paragraph ${ JSON.stringify( { metadata } ) } --><p></p><!-- /wp:paragraph -->`;
}

export { expect };
