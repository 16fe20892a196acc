import { expect, test } from '../support';
import { overflow } from './audits';

const WORDS =
	'It is a truth universally acknowledged, that a single man in possession of a good fortune must be in want of a wife.';
const IMAGE = `<img alt="" width="900" height="600" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">`;
const PARAGRAPH = `<!-- wp:paragraph --><p>${ WORDS }</p><!-- /wp:paragraph -->`;

// Core's blocks that a post can align left or right, with what they save. `ALIGN` stands for the class.
const BLOCKS: Record< string, string > = {
	archives: '',
	audio: '<figure class="wp-block-audio ALIGN"><audio controls></audio></figure>',
	avatar: '',
	calendar: '',
	categories: '',
	cover: `<div class="wp-block-cover ALIGN"><div class="wp-block-cover__inner-container">${ PARAGRAPH }</div></div>`,
	embed: '<figure class="wp-block-embed ALIGN"><div class="wp-block-embed__wrapper"><iframe title="A reading" width="500" height="280"></iframe></div></figure>',
	file: '<div class="wp-block-file ALIGN"><a href="/">reading_challenge_printable_checklist.pdf</a><a href="/" class="wp-block-file__button wp-element-button">Download</a></div>',
	gallery: `<figure class="wp-block-gallery ALIGN has-nested-images columns-default"><!-- wp:image --><figure class="wp-block-image">${ IMAGE }</figure><!-- /wp:image --></figure>`,
	image: `<figure class="wp-block-image ALIGN">${ IMAGE }</figure>`,
	'latest-comments': '',
	'latest-posts': '',
	pullquote: `<figure class="wp-block-pullquote ALIGN"><blockquote><p>${ WORDS }</p></blockquote></figure>`,
	quote: `<blockquote class="wp-block-quote ALIGN">${ PARAGRAPH }</blockquote>`,
	search: '',
	'social-links': `<ul class="wp-block-social-links ALIGN">${ '<!-- wp:social-link {"service":"bluesky","url":"/"} /-->'.repeat( 9 ) }</ul>`,
	table: `<figure class="wp-block-table ALIGN"><table><tbody><tr>${ '<td>Middlemarch</td>'.repeat( 6 ) }</tr></tbody></table></figure>`,
	'tag-cloud': '',
	video: '<figure class="wp-block-video ALIGN"><video controls width="1280" height="720"></video></figure>',
};

for ( const align of [ 'left', 'right' ] ) {
	test( `blocks aligned ${ align } stay on the page and off the text`, async ( {
		requestUtils,
		visitor,
	} ) => {
		const blocks = Object.entries( BLOCKS ).map(
			( [ name, html ] ) =>
				`<!-- wp:${ name } {"align":"${ align }"} -->${ html.replace( 'ALIGN', `align${ align }` ) }<!-- /wp:${ name } -->
				${ PARAGRAPH }<!-- wp:html --><hr><!-- /wp:html -->`
		);
		const { link } = await requestUtils.createRecord< { link: string } >(
			'posts',
			{ title: 'Floats', content: blocks.join( '' ), status: 'publish' }
		);
		await visitor.goto( link );
		const floats = visitor.locator(
			`.wp-block-post-content > .align${ align }`
		);
		await expect( floats ).toHaveCount( blocks.length );

		for ( const width of [ 320, 360, 600, 1280 ] ) {
			await visitor.setViewportSize( { width, height: 740 } );
			const spilling = await floats.evaluateAll( ( elements ) =>
				elements
					.filter(
						( block ) =>
							block.scrollWidth > block.clientWidth + 1 &&
							getComputedStyle( block ).overflowX === 'visible'
					)
					.map( ( { className } ) => className )
			);
			expect.soft( spilling, `${ width } px` ).toEqual( [] );
			expect.soft( await overflow( visitor ), `${ width } px` ).toBe( 0 );
		}

		// A picture has text beside it even on a phone.
		await visitor.setViewportSize( { width: 360, height: 740 } );
		await expect(
			floats.and( visitor.locator( '.wp-block-image' ) )
		).toHaveCSS( 'float', align );
	} );
}
