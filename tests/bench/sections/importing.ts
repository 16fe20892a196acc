import type { ImportRow } from '../../../src/import/types';
import { Site } from '../../../tools/site';
import { connectImporter, inventExport } from '../import';
import { isIndexComplete } from '../library';
import { check, formatCount } from '../report';
import type { Measure } from '../report';
import type { Section } from '../section';

const STEP = 2500;

/** How much slower than the first step the mean step may be, and still count as linear. */
const SLACK = 1.25;

export const importing: Section = async ( { options, large, detail } ) => {
	const steps = Math.ceil( ( large.size * 2.5 ) / STEP );
	const site = await Site.create( { db: options.db, demo: false } );
	await site.start();

	const seconds: number[] = [];
	try {
		await site.runPhp(
			`$GLOBALS['wpdb']->query( 'SET GLOBAL innodb_flush_log_at_trx_commit = 1' );`
		);
		const read = await inventExport( site, steps * STEP );
		const send = await connectImporter( site );

		const readingStart = performance.now();
		const rows = read();
		const readingPerStep = ( performance.now() - readingStart ) / steps;

		while ( rows.length ) {
			const step = rows.splice( 0, STEP );
			const start = performance.now();
			const outcomes = await send( step );
			await checkSearchable( site, step[ STEP - 1 ] );
			seconds.push(
				( performance.now() - start + readingPerStep ) / 1000
			);

			check(
				outcomes.every( ( { result } ) => result === 'created' ),
				'a row was not imported'
			);
			check(
				await isIndexComplete( site ),
				'the index fell behind the import'
			);
		}
		check( ! site.readDebugLog(), `PHP logged\n${ site.readDebugLog() }` );
	} finally {
		await site.stop();
	}

	detail(
		[ 'Reviews after the step', 'Seconds' ],
		seconds.map( ( time, index ) => [
			formatCount( ( index + 1 ) * STEP ),
			time.toFixed( 1 ),
		] )
	);
	return measures( seconds );
};

async function checkSearchable( site: Site, { book }: ImportRow ) {
	const page = await fetch( `${ site.url }/?instant-search=${ book.isbn }` );
	check(
		( await page.text() ).match( /wp-block-post post-/g )?.length === 1,
		'the last review was not found'
	);
}

function measures( seconds: number[] ): Measure[] {
	const [ first ] = seconds;
	const total = seconds.reduce( ( sum, time ) => sum + time );
	const growth = total / seconds.length / first;

	return [
		{
			name: `Importing ${ formatCount( STEP ) } reviews, until searchable`,
			figure: `${ first.toFixed( 1 ) } s`,
			target: 'under 90 s',
			isMet: first < 90,
		},
		{
			name: `Time per review when importing ${ formatCount( seconds.length * STEP ) } ÷ when importing ${ formatCount( STEP ) }`,
			figure: `${ growth.toFixed( 2 ) } (${ total.toFixed( 0 ) } s in all)`,
			target: `at most ${ SLACK }`,
			isMet: growth <= SLACK,
		},
	].slice( 0, seconds.length > 1 ? 2 : 1 );
}
