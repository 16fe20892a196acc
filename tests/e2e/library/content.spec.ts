import fc from 'fast-check';
import { reviewToBlocks } from '../../../src/import/content';
import { expect, test } from '../support';

interface Block {
	name: string;
	isValid: boolean;
	innerBlocks: Block[];
}

const soup = fc.sample(
	fc
		.array(
			fc.constantFrom(
				...'<b> </b> <i> <a\thref=/x> </a> <br> <p> </div> <ul> </ul> <ol> </ol> <li> <blockquote> </blockquote> <spoiler> </spoiler> <img\tsrc=/y> < > & &nbsp; &#1; " \\ [ --> . é 📚 a \t \n'.split(
					' '
				)
			),
			{ minLength: 20, maxLength: 40 }
		)
		.map( ( parts ) => parts.join( '' ) ),
	{ seed: 5, numRuns: 40 }
);

const content = [
	...soup,
	'a:\n* b\n* [book:Emma|6969]\n1. c\n2. d',
	'(<200 pages) & \\0 "so" <b>it\'s <i>very</b> <s>bad</s><br/>[b:Emma|6969|Emma]',
	'[gallery] [embed]https://example.org/[/embed] [caption]a[/caption] <!-- wp:html /-->',
	'https://example.org/a?b=1&copy=2\n\nhttp://%\n\n<a href="/a?b=\\0\'[c]">a</a>',
	'<blockquote>a<blockquote>b</blockquote><ul><ul><li>c</ul>d</ul></blockquote>',
	'<ol><li>a<ul><li>b</ul><li>c <spoiler>d</spoiler><li><img src="//example.org/e"></ol>',
]
	.flatMap( ( html ) =>
		[ false, true ].map( ( isSpoiler ) =>
			reviewToBlocks( html, { isSpoiler } )
		)
	)
	.join( '\n\n' );

const flatten = ( blocks: Block[] ): Block[] =>
	blocks.flatMap( ( block ) => [ block, ...flatten( block.innerBlocks ) ] );

test( 'converted reviews are valid blocks that WordPress leaves alone @full', async ( {
	admin,
	page,
	runPhp,
} ) => {
	await admin.createNewPost();
	const blocks = flatten(
		await page.evaluate(
			( html ) =>
				JSON.parse( JSON.stringify( window.wp.blocks.parse( html ) ) ),
			content
		)
	);

	expect( blocks.filter( ( { isValid } ) => ! isValid ) ).toEqual( [] );
	expect( new Set( blocks.map( ( { name } ) => name ) ) ).toEqual(
		new Set(
			[ 'paragraph', 'quote', 'list', 'list-item', 'details' ].map(
				( name ) => `core/${ name }`
			)
		)
	);

	const filtered = await runPhp( `
		$content = base64_decode( '${ Buffer.from( content ).toString( 'base64' ) }' );
		add_filter( 'pre_oembed_result', fn() => 'Embedded' );
		$author = wp_insert_user( array( 'user_login' => 'importer', 'user_pass' => 'password', 'role' => 'author' ) );
		wp_set_current_user( $author );
		$saved = get_post( wp_insert_post( wp_slash( array( 'post_content' => $content . '<script></script>' ) ) ) );

		echo wp_json_encode( array(
			'saved'      => $saved->post_content,
			'shortcodes' => do_shortcode( $content ),
			'embeds'     => $GLOBALS['wp_embed']->autoembed( $content ),
		) );
	` );

	expect( JSON.parse( filtered ) ).toEqual( {
		// Without the script, which shows that kses ran.
		saved: content,
		shortcodes: content,
		embeds: content,
	} );
} );
