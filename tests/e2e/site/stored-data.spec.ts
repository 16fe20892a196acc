/**
 * The parts of tests/fixtures/1.1 that only a browser can open. When one of these fails, change the theme and not the fixture.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { openDialog } from '../library/import-fixtures';
import { expect, test } from '../support';

type Row = Record< string, string >;

const FIXTURES = join( __dirname, '../../fixtures' );

/** The demo has some of the same books. */
const DELETE_DEMO_POSTS = `global $wpdb; $wpdb->delete( $wpdb->posts, array( 'post_type' => 'post' ) );`;

const read = ( name: string ) =>
	readFileSync( join( FIXTURES, '1.1', name ), 'utf8' );

const parse = ( csv: string ) =>
	Papa.parse< Row >( csv, { header: true, skipEmptyLines: true } ).data;

// The editor drops an attribute that is no longer registered, and flags markup that has changed.
test( 'the editor accepts every block that 1.1 saved', async ( {
	admin,
	page,
} ) => {
	const markup = JSON.stringify(
		JSON.parse( read( 'database.json' ) )
			.posts.map( ( post: Row ) => post.post_content )
			.filter( ( content: string ) => content.startsWith( '<!-- wp:' ) )
			.join( '' )
	);
	const blocks = ( parser: string, shape: string ) =>
		page.evaluate< { name: string }[] >( `( function flatten( list ) {
			return list.flatMap( ( block ) => [ ${ shape }, ...flatten( block.innerBlocks ) ] ).filter( ( { name } ) => name );
		} )( wp.${ parser }.parse( ${ markup } ) )` );

	await admin.createNewPost();
	const parsed = await blocks( 'blocks', 'block' );
	expect( parsed.map( ( { name } ) => name ) ).toContain( 'flyleaf/book' );
	expect( parsed ).toMatchObject(
		await blocks(
			'blockSerializationDefaultParser',
			'{ name: block.blockName, attributes: block.attrs, isValid: true }'
		)
	);
} );

test( 'a view that 1.1 saved opens @full', async ( { page, site } ) => {
	await site.runPhp( DELETE_DEMO_POSTS );
	await site.runFile( join( FIXTURES, 'load.php' ), [ '1.1' ] );

	const [ id ] = /saved-\w+/.exec( read( 'database.json' ) ) ?? [];
	await page.goto( `/wp-admin/edit.php?page=flyleaf-library&view=${ id }` );
	await expect( page.locator( 'tbody tr' ) ).toHaveText( [
		/Villette.*To read/,
	] );
} );

test( 'an export of 1.1 imports, and exports the same again @full', async ( {
	page,
	runPhp,
} ) => {
	await runPhp( DELETE_DEMO_POSTS );
	// The fixture's covers are on hosts that do not exist.
	await page.route( /^https:\/\/\w+\.example\//, ( route ) =>
		route.fulfill( { status: 204 } )
	);

	const file = read( 'export.csv' );
	const dialog = await openDialog( page );
	await dialog.choose( file );
	await dialog.button( 'Import 13 reviews' ).click();
	await expect( dialog.total( 'Created' ) ).toHaveText( '13' );
	await dialog.button( 'Done' ).click();

	const link = page
		.locator( '#flyleaf-library' )
		.getByRole( 'link', { name: 'Export' } );
	const answer = await page.request.get(
		( await link.getAttribute( 'href' ) )!
	);
	// The media library stays behind, so a cover arrives as its address, and a banner not at all.
	expect( parse( await answer.text() ) ).toMatchObject(
		parse( file ).map( ( { flyleaf_id: id, ...row } ) => ( {
			...row,
			book_cover_id: '',
			book_cover_url: row.book_cover_url || row.book_cover_id,
			featured_image: '',
			featured_image_is_banner: '',
		} ) )
	);
} );
