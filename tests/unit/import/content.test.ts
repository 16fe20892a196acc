import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { reviewToBlocks } from '../../../src/import/content';

const convert = ( html: string, isSpoiler = false ) =>
	reviewToBlocks( html, { isSpoiler } );
const outline = ( html: string, isSpoiler = false ) =>
	convert( html, isSpoiler ).replace(
		/<!--.*?-->|\n| class="[^"]*"|<summary>Spoiler<\/summary>/g,
		''
	);

describe( 'reviewToBlocks', () => {
	it.each( [
		[ ' <br/><div>&nbsp;</div><spoiler></spoiler>', '' ],
		[ 'a<br/>b<br/> <br/><br/>c', '<p>a<br>b</p><p>c</p>' ],
		[ 'a\r\nb\r\n\r\nc<br>\nd', '<p>a<br>b</p><p>c<br>d</p>' ],
		[ '<div><!--block-->a&nbsp;</div><div>b</div>', '<p>a</p><p>b</p>' ],
		[ '<i>a<br><br>b</b>', '<p><em>a</em></p><p><em>b</em></p>' ],
		[ '<B>a <del>b</del></B>', '<p><strong>a <s>b</s></strong></p>' ],
		[
			'(<200 pages) & \\0 &amp;',
			'<p>(&lt;200 pages) &amp; \\0 &amp;</p>',
		],
		[ '<sigh> a<b or c>d<e', '<p>&lt;sigh&gt; a&lt;b or c&gt;d&lt;e</p>' ],
		[ 'a<script>x()</script><style>p{}</style>b', '<p>a b</p>' ],
		[ '<script>a', '<p>&lt;script&gt;a</p>' ],
		[ '[gallery]', '<p>&#091;gallery]</p>' ],
		[ '<!-- wp:html /-->', '<p>&lt;!-- wp:html /--&gt;</p>' ],
		[ 'http://%', '<p>http&#058;//%</p>' ],
		[ '<a href="java\tscript:x()" onclick="x()">a</a>', '<p>a</p>' ],
		[ '<img src="data:image/png,x" alt="a">', '<p>a</p>' ],
		[
			'<blockquote>a<br><br>b</blockquote>c',
			'<blockquote><p>a</p><p>b</p></blockquote><p>c</p>',
		],
		[
			'<ul>\n<li>a</li><ol><li>b<li>c</ol>\n<li><p>d<p>e</ul>',
			'<ul><li>a<ol><li>b</li><li>c</li></ol></li><li>d<br>e</li></ul>',
		],
		[
			'a <spoiler>b <spoiler>c</spoiler> d</spoiler> e',
			'<p>a</p><details><p>b c d</p></details><p>e</p>',
		],
		[
			'<div>a<spoiler>b</div><div>c</spoiler>d</div>',
			'<p>a</p><details><p>b</p><p>c</p></details><p>d</p>',
		],
		[
			'a <spoiler>b</spoiler>. c <spoiler>d</spoiler><br>... e',
			'<p>a</p><details><p>b.</p></details><p>c</p><details><p>d</p></details><p>... e</p>',
		],
		[
			'<blockquote>a <spoiler>b</spoiler></blockquote>',
			'<blockquote><p>a</p></blockquote><details><blockquote><p>b</p></blockquote></details>',
		],
		[
			'a:<br/>* b<br/>* <i>c</i><br/>d<br/>e',
			'<p>a:</p><ul><li>b</li><li><em>c</em></li></ul><p>d<br>e</p>',
		],
		[
			'1. a\n\n2. b\n4. c\n5. d',
			'<ol><li>a</li><li>b</li></ol><p>4. c<br>5. d</p>',
		],
		[ '- a\n*b*\n*\n1.5 c', '<p>- a<br>*b*<br>*<br>1.5 c</p>' ],
		[
			'* a<spoiler>* b\n* c</spoiler>',
			'<p>* a</p><details><ul><li>b</li><li>c</li></ul></details>',
		],
		[ '</spoiler>a<spoiler>b', '<p>a</p><details><p>b</p></details>' ],
		[
			'<ol><li>a<li><spoiler>b</spoiler><li>c</ol>',
			'<ol><li>a</li></ol><details><ol start="2"><li>b</li></ol></details><ol start="3"><li>c</li></ol>',
		],
	] )( 'converts %j', ( html, expected ) => {
		expect( outline( html ) ).toBe( expected );
	} );

	it.each( [
		[ '[b:A [1]|12|A [1]|B|c.jpg|3]', '/book/show/12', 'A &#091;1]' ],
		[ '[book:Emma|56]', '/book/show/56', 'Emma' ],
		[ '[a:Jane Austen|34|Jane Austen]', '/author/show/34', 'Jane Austen' ],
		[ '<a href="/x?a=[b]&c=\'">a</a>', '/x?a=%5Bb%5D&amp;c=%27', 'a' ],
		[ '<a href=mailto:a@example.org>a</a>', 'mailto:a@example.org', 'a' ],
		[ '<img src="//example.org/a"/>', 'https://example.org/a', 'Image' ],
		[ 'http://a.test/b_(c)', 'http://a.test/b_(c)', 'http://a.test/b_(c)' ],
	] )( 'links %j', ( html, url, text ) => {
		const href = url.replace( /^\//, 'https://www.goodreads.com/' );

		expect( outline( html ) ).toBe(
			`<p><a href="${ href }">${ text }</a></p>`
		);
	} );

	it( 'hides a whole review, whatever its own tags say', () => {
		expect( outline( 'a</spoiler> b', true ) ).toBe(
			'<details><p>a b</p></details>'
		);
		expect( convert( '', true ) ).toBe( '' );
	} );

	it( 'survives thousands of unclosed tags', () => {
		expect( outline( `${ '<span>'.repeat( 20000 ) }a` ) ).toBe(
			'<p>a</p>'
		);
	} );

	it( 'turns any tag soup into balanced, allowed markup with the same words', () => {
		const tag = fc
			.tuple(
				fc.constantFrom( '<', '</' ),
				fc.constantFrom(
					...'a b i s p br div ul ol li blockquote spoiler h2 table td img svg textarea'.split(
						' '
					)
				),
				fc.constantFrom( '>', '/>', ' href="/x" onclick="x()">', ' ' )
			)
			.map( ( parts ) => parts.join( '' ) );
		const noise = fc.constantFrom(
			...'< > & " \\ [ ] \n \0 <!-- --> <![CDATA[ <?'.split( ' ' )
		);
		const marker = fc.constantFrom( '\n* ', '\n1. ', '\n2. ', '.' );
		const word = fc.nat( 999 ).map( ( number ) => ` w${ number } ` );
		const allowed =
			/^<(?:\/?(?:p|strong|em|s|li|summary)|br|\/(?:a|ul|ol|blockquote|details)|a href="https:[^"]+"|(?:ul|ol|blockquote|details)(?: start="\d+")? class="[a-z -]+"|!-- \/?wp:(?:paragraph|quote|list|list-item|details) (?:\{.*\} )?--)>$/;

		fc.assert(
			fc.property(
				fc.array( fc.oneof( tag, tag, noise, marker, word ), {
					maxLength: 60,
					size: 'max',
				} ),
				fc.boolean(),
				( parts, isSpoiler ) => {
					const html = parts.join( '' );
					const blocks = convert( html, isSpoiler );
					const tags = blocks.match( /<[^>]*>?/g ) ?? [];
					const open: string[] = [];

					for ( const each of tags.filter( ( t ) => t !== '<br>' ) ) {
						const [ , slash, name ] =
							/^<(?:!-- )?(\/?)([\w:-]+)/.exec( each ) ?? [];
						if ( slash && open.at( -1 ) === name ) {
							open.pop();
						} else {
							open.push( slash + name );
						}
					}

					expect( open ).toEqual( [] );
					expect(
						tags.filter( ( t ) => ! allowed.test( t ) )
					).toEqual( [] );
					expect( blocks ).not.toContain( '[' );
					expect( blocks.match( /w\d+/g ) ).toEqual(
						html.match( /w\d+/g )
					);
				}
			),
			{ seed: 5, numRuns: 1000 }
		);
	} );
} );
