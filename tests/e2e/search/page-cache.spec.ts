import { expect, test } from '../support';

// A constant lasts for a process, so this takes real requests.
const CACHE = `
add_action( 'shutdown', fn() => print defined( 'DONOTCACHEPAGE' ) ? '<!-- skipped -->' : '<!-- stored -->' );`;

test( 'a page cache stores no view that one visitor asked for @smoke', async ( {
	visitor,
	addPlugin,
} ) => {
	await addPlugin( CACHE );
	const isStored = {
		'/': true,
		'/page/2/': true,
		'/?fbclid=abc': true,
		'/?post_type=post': true,
		'/?utm_source=x&instant-search=emma': false,
		'/?query-rating=4': false,
		'/?query-7-page=2': false,
		'/?index-title=b': false,
		'/?s=emma': false,
		'/?flyleaf-fragment=1': false,
		'/?utm_source=x&post_type=post': false,
		'/?unknown_tracker=abc': false,
	};

	for ( const [ url, stored ] of Object.entries( isStored ) ) {
		const response = await visitor.request.get( url );
		expect( await response.text(), url ).toContain(
			stored ? '<!-- stored -->' : '<!-- skipped -->'
		);
	}

	const tracked = await visitor.request.get( '/?fbclid=traced' );
	expect( await tracked.text() ).not.toContain( 'traced' );

	const narrowed = await visitor.request.get( '/?query-sort=title' );
	expect( narrowed.headers()[ 'x-robots-tag' ] ).toBe( 'noindex' );
} );
