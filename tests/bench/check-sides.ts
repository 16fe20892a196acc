import type { Library } from './library';
import { describe, type Query } from './queries';
import { check } from './report';
import { probe, type Probe } from './requests';

const CARDS = 12;

const usedIndex = ( { statements, indexTable }: Probe ) =>
	statements.some( ( sql ) => sql.includes( indexTable ) );

/** What core's statement holds when it applies each filter. */
const CORE_SQL = {
	rating: 'flyleaf_book_rating',
	author: 'flyleaf_book_author',
	series: 'flyleaf_book_series',
	category: 'term_taxonomy_id IN',
	post_tag: 'term_taxonomy_id IN',
	sort: /ORDER BY \w+\.(meta_value|post_title ASC|post_date ASC)/,
};

/** Asks for a query once each way, and checks that each side does what it stands for. */
export async function checkSides( library: Library, query: Query ) {
	const core = await probe( library, 'core', query );
	const instant = await probe( library, 'instant', query );
	const page = await probe( library, 'page', query );
	const expect = ( condition: unknown, problem: string ) =>
		check( condition, `for "${ describe( query ) }", ${ problem }` );

	const sql =
		core.statements.find( ( s ) => s.includes( 'SQL_CALC_FOUND_ROWS' ) ) ??
		'';
	expect(
		! query.text ||
			( /post_content LIKE/.test( sql ) && ! /REGEXP/.test( sql ) ),
		'the baseline did not run core’s search'
	);
	for ( const [ filter, sign ] of Object.entries( CORE_SQL ) ) {
		expect(
			! ( filter in query.filters ) || sql.match( sign ),
			`the baseline did not apply ${ filter }`
		);
	}
	expect(
		! usedIndex( core ) &&
			! /flyleaf\/search|wp-block-flyleaf-/.test( core.body ),
		'the baseline used the theme’s search'
	);
	// Text and names match differently in core. The other filters must agree.
	expect(
		query.text ||
			query.filters.author ||
			query.filters.series ||
			core.found === instant.found,
		'the baseline found other posts'
	);
	expect( ! query.text || usedIndex( instant ), 'the index was not used' );
	expect( instant.found > 0, 'nothing was found' );
	for ( const { cards, found } of [ core, instant, page ] ) {
		expect(
			cards.length === Math.min( found, CARDS ),
			`${ found } results made ${ cards.length } cards`
		);
	}
	expect(
		instant.cards.join() === page.cards.join(),
		'the instant response and the page differ'
	);

	return { core, instant, page };
}
