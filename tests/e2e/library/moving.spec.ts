import { openSheet, readSheet } from '../../../src/import/read';
import { newImportId, sendRows } from '../../../src/import/send';
import { fetchFields } from '../../../tools/import/fields';
import { remoteSite } from '../../../tools/import/remote-site';
import { Site } from '../../../tools/site';
import { ADMIN } from '../../../tools/site/settings';
import { expect, test } from '../support';

const REVIEW = String.raw`
	$review = fn( $title, $author, $day, $post = array(), $meta = array() ) => wp_insert_post( wp_slash( $post + array(
		'post_title'   => $title,
		'post_date'    => "2020-01-$day 12:00:00",
		'post_status'  => 'publish',
		'post_content' => "<p>About $title.</p>",
		'meta_input'   => $meta + array( 'flyleaf_book_author' => $author, 'flyleaf_book_rating' => 4 ),
	) ) );
	$pattern = fn( $title, $content ) => wp_insert_post( wp_slash( array( 'post_type' => 'wp_block', 'post_status' => 'publish', 'post_title' => $title, 'post_content' => $content ) ) );`;

const OLD_SITE = String.raw`${ REVIEW }
	$book    = fn( $id ) => "<!-- wp:flyleaf/book {\"postId\":$id} /-->";
	$fiction = wp_insert_term( 'Fiction', 'category', array( 'description' => 'All made up.' ) )['term_id'];
	$sea     = wp_insert_term( 'Sea & shore', 'category', array( 'parent' => $fiction, 'slug' => 'wet', 'description' => 'Salt <em>water</em>.' ) )['term_id'];
	$shelf   = wp_insert_term( 'Bedside', 'post_tag', array( 'description' => 'Within reach.' ) )['term_id'];
	$at_sea  = array( 'post_category' => array( $sea ), 'tags_input' => array( $shelf ) );

	$early = $review( 'Kelp', 'Ann Lee', 10 );
	$list  = $review( 'Tide Tables', 'Bo Ek', 11 );
	$late  = $review( 'Foam', 'Ann Lee', 12, $at_sea, array( 'flyleaf_book_series' => 'Tides' ) );
	$review( 'Brine', 'Cy van Dam', 13, $at_sea );
	$again = $review( 'Foam', 'Ann Lee', 14, array( 'post_content' => $book( $list ) ), array( 'flyleaf_book_rating' => 1 ) );
	$draft = $review( 'Unwritten', 'Bo Ek', 15, array( 'post_status' => 'draft' ) );

	$inner = $pattern( 'Favourite', $book( $late ) );
	$outer = $pattern( 'Sign-off', "<!-- wp:paragraph --><p>Yours, at sea.</p><!-- /wp:paragraph --><!-- wp:block {\"ref\":$inner} /-->" );
	wp_update_post( wp_slash( array(
		'ID'           => $list,
		'post_content' => '<p>Useful.<sup data-fn="n1" class="fn"><a href="#n1" id="n1-link">1</a></sup></p>'
			. $book( $early ) . $book( $again ) . $book( $draft ) . "<!-- wp:block {\"ref\":$outer} /-->"
			. "<!-- wp:query {\"queryId\":3,\"query\":{\"perPage\":9,\"exclude\":[$late],\"taxQuery\":{\"category\":[$sea]}}} --><div><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->"
			. '<!-- wp:footnotes /-->',
		'meta_input'   => array( 'footnotes' => '[{"id":"n1","content":"Only <em>if</em> you \"sail\"."}]' ),
	) ) );

	$named = fn( $name, $taxonomy ) => get_term_by( 'name', $name, $taxonomy )->term_id;
	wp_update_term( $named( 'Ann Lee', 'flyleaf_author' ), 'flyleaf_author', array( 'description' => 'Lives on a boat.', 'slug' => 'lee' ) );
	wp_update_term( $named( 'Tides', 'flyleaf_series' ), 'flyleaf_series', array( 'description' => 'Best read in order.' ) );
	update_term_meta( $named( 'Cy van Dam', 'flyleaf_author' ), 'flyleaf_file_under', 'Zeeland' );`;

// Each of the old site's IDs is something else here, which no page lists.
const NEW_SITE = String.raw`${ REVIEW }
	foreach ( range( 1, 12 ) as $number ) {
		wp_insert_term( "Decoy $number", 'category' );
		$number > 7 ? $pattern( 'Sign-off', '<p>Decoy</p>' ) : $review( 'Decoy', 'Decoy', 20, array( 'post_password' => 'decoy' ) );
	}`;

const INDEX = `wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Authors', 'post_content' => '<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->' ) );`;

const PAGES = {
	'/tide-tables/': /Kelp.*Foam.*Yours, at sea.*Foam.*Brine.*Only if you/,
	'/foam-2/': /Tide Tables/,
	'/book-author/lee/': /Lives on a boat/,
	'/book-series/tides/': /Best read in order/,
	'/category/fiction/': /All made up/,
	'/category/fiction/wet/': /Salt water/,
	'/tag/bedside/': /Within reach/,
	'/authors/': /Bo Ek.*Ann Lee.*Cy van Dam/,
};

test( 'a library that moves to a site with other IDs shows the same pages @full', async ( {
	site: { settings },
	visitor,
	problems,
} ) => {
	test.slow();
	const options = { wp: settings.wp, db: settings.db, demo: false };
	const from = await Site.create( options );
	const to = await Site.create( options );

	// Its words, and where its links lead. Links to the posts before and after it are left out.
	async function shown( site: Site, path: string ) {
		await visitor.goto( site.url + path );
		return visitor.locator( 'main' ).evaluate( ( main ) => {
			main.querySelectorAll( '.wp-block-post-navigation-link' ).forEach(
				( link ) => link.remove()
			);
			return {
				text: main.textContent?.replace( /\s+/g, ' ' ),
				links: Array.from(
					main.querySelectorAll( 'a' ),
					( link ) => link.pathname
				),
			};
		} );
	}

	try {
		for ( const [ site, content ] of [
			[ from, OLD_SITE ],
			[ to, NEW_SITE ],
		] as const ) {
			await site.start();
			problems.watchSite( site );
			await site.runPhp( content + INDEX );
		}
		const file = await from.runPhp(
			'echo implode( "", iterator_to_array( Flyleaf\\Import\\Export\\csv_lines(), false ) );'
		);
		const destination = remoteSite( new URL( `${ to.url }/` ), {
			FLYLEAF_USER: ADMIN.username,
			FLYLEAF_APP_PASSWORD: await to.runPhp(
				`echo WP_Application_Passwords::create_new_application_password( 1, array( 'name' => 'Import' ) )[0];`
			),
		} );
		const { source, rows } = readSheet( openSheet( Buffer.from( file ) ), {
			fields: await fetchFields( destination ),
		} );

		// A request for each row, as on a slow server.
		const importId = newImportId();
		for ( const row of rows ) {
			const [ outcome ] = await sendRows( destination.transport, {
				importId,
				source,
				rows: [ row ],
				fileRows: rows,
				status: 'publish',
			} );
			expect( outcome ).toMatchObject( {
				result: 'created',
				message: null,
			} );
		}

		for ( const [ path, words ] of Object.entries( PAGES ) ) {
			const before = await shown( from, path );
			expect( before.text, path ).toMatch( words );
			expect.soft( await shown( to, path ), path ).toEqual( before );
		}
	} finally {
		await from.stop();
		await to.stop();
	}
} );
