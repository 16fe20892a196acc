import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { axe } from '../design/audits';
import { test as base, expect } from '../support';

export interface ImportedPost {
	title: string;
	status: string;
	day: string;
}

interface Fixtures {
	/** Every post that an import created, by title. */
	importedPosts: () => Promise< ImportedPost[] >;
}

export const test = base.extend< Fixtures >( {
	importedPosts: ( { runPhp }, provide ) =>
		provide( async () =>
			JSON.parse(
				await runPhp( `
					$posts = get_posts( array( 'meta_key' => '_flyleaf_import', 'post_status' => array( 'any', 'trash' ), 'numberposts' => -1, 'orderby' => 'title', 'order' => 'ASC' ) );
					echo json_encode( array_map( fn( $post ) => array( 'title' => $post->post_title, 'status' => $post->post_status, 'day' => substr( $post->post_date, 0, 10 ) ), $posts ) );
				` )
			)
		),
} );

export { expect };

// A Goodreads export. A row gives only the cells in which it differs.
export function goodreads( rows: Record< string, string >[] ): string {
	return Papa.unparse(
		rows.map( ( row, index ) => ( {
			'Book Id': String( 7000 + index ),
			Title: '',
			Author: 'Anonymous',
			ISBN13: '',
			'My Rating': '4',
			'Date Read': '2021/05/17',
			'Exclusive Shelf': 'read',
			'My Review': '',
			'Private Notes': '',
			...row,
		} ) )
	);
}

export async function openDialog( page: Page ) {
	await page.goto( '/wp-admin/edit.php?page=flyleaf-library&import=1' );
	return dialogOf( page );
}

export function dialogOf( page: Page ) {
	const root = page.getByRole( 'dialog', { name: 'Import reviews' } );
	const button = ( name: string ) =>
		root.getByRole( 'button', { name, exact: true } );

	return {
		root,
		button,
		heading: root.getByRole( 'heading', { level: 2 } ),
		total: ( label: string ) =>
			root.locator( `dt:text-is("${ label }") + dd` ),

		choose: ( text: string | Buffer ) =>
			root.locator( 'input[type=file]' ).setInputFiles( {
				name: 'export.csv',
				mimeType: 'text/csv',
				buffer: Buffer.from( text ),
			} ),

		async drop( text: string ) {
			const dataTransfer = await page.evaluateHandle( ( content ) => {
				const transfer = new DataTransfer();
				transfer.items.add( new File( [ content ], 'dropped.csv' ) );
				return transfer;
			}, text );
			const zone = root.locator( '.components-drop-zone' );
			await zone.dispatchEvent( 'dragenter', { dataTransfer } );
			await expect( zone ).toBeVisible();
			await zone.dispatchEvent( 'drop', { dataTransfer } );
		},

		async expectAccessible() {
			expect(
				await axe( page, ( builder ) =>
					builder.include( '.flyleaf-import' )
				)
			).toEqual( [] );
		},
	};
}
