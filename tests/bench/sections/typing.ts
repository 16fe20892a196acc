import { typeSearch } from '../browser';
import { isOnlyText, type Query } from '../queries';
import { formatMs, median } from '../report';
import { ask } from '../requests';
import type { Section } from '../section';

const WARM_UP: Query = { kind: 'common', text: 'novel', filters: {} };

export const typing: Section = async ( {
	large,
	queries,
	browser,
	detail,
} ) => {
	// Shortest first and once each, so that the browser has never seen an answer before.
	const typed = queries
		.filter( isOnlyText )
		// A correction's status names other text, and Playwright has keys for ASCII only.
		.filter(
			( { kind, text } ) => kind !== 'typo' && /[a-z\d]$/.test( text )
		)
		.sort( ( a, b ) => a.text.length - b.text.length );

	const page = await ( await browser() ).newPage();
	await page.goto( large.site.url );
	const time = async ( query: Query ) =>
		typeSearch(
			page,
			query.text,
			( await ask( large, 'page', query ) ).cards
		);

	await time( WARM_UP );
	const times: number[] = [];
	for ( const query of typed ) {
		times.push( await time( query ) );
	}
	await page.close();

	detail(
		[ 'Typed', 'Last key to paint' ],
		typed.map( ( { text }, index ) => [ text, formatMs( times[ index ] ) ] )
	);
	return [
		{
			name: 'Last keystroke to new results on screen, median',
			figure: formatMs( median( times ) ),
			target: 'at most 150 ms',
			isMet: median( times ) <= 150,
		},
	];
};
