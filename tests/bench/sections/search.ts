import type { Library } from '../library';
import { deriveQueries, describe } from '../queries';
import {
	check,
	formatCount,
	formatMs,
	median,
	percentile,
	ratio,
} from '../report';
import { ask, rotate, type Side } from '../requests';
import type { Section } from '../section';
import { checkSides } from '../check-sides';

/** One way of asking, and its times by query. */
interface Lane {
	library: Library;
	side: Side;
	times: number[][];
}

const middle = ( lane: Lane ) => median( lane.times.flat() );
const tail = ( lane: Lane ) => percentile( lane.times.flat(), 0.95 );

export const search: Section = async ( {
	large,
	small,
	queries,
	rounds,
	detail,
} ) => {
	const lane = ( library: Library, side: Side ): Lane => ( {
		library,
		side,
		times: queries.map( () => [] ),
	} );
	const core = lane( large, 'core' );
	const instant = lane( large, 'instant' );
	const page = lane( large, 'page' );
	const smaller = small && lane( small, 'instant' );
	const lanes = [ core, instant, page, ...( smaller ? [ smaller ] : [] ) ];

	const expected: Awaited< ReturnType< typeof checkSides > >[] = [];
	for ( const query of queries ) {
		expected.push( await checkSides( large, query ) );
		if ( small ) {
			await checkSides( small, query );
		}
	}

	// The warm-up above had its own queries, so no timed one has been asked before.
	const asked = new Set( queries.map( describe ) );
	for ( let round = 1; round <= rounds; round++ ) {
		for ( const [ index, query ] of deriveQueries(
			small ?? large,
			round
		).entries() ) {
			if ( asked.has( describe( query ) ) ) {
				continue;
			}
			asked.add( describe( query ) );

			const counts = [];
			for ( const { library, side, times } of rotate(
				lanes,
				round + index
			) ) {
				const { ms, cards } = await ask( library, side, query );
				counts.push( { library, side, count: cards.length } );
				times[ index ].push( ms );
			}
			const answers = await checkSides( large, query );
			check(
				counts.every(
					( { library, side, count } ) =>
						library !== large ||
						count === answers[ side ].cards.length
				),
				`the results for "${ describe( query ) }" changed`
			);
		}
	}

	const bytes = expected.map( ( answers ) =>
		[ answers.instant, answers.page ].map( ( { body } ) =>
			Buffer.byteLength( body )
		)
	);
	const shares = bytes.map( ( [ part, whole ] ) => part / whole );
	detail(
		[
			'Kind',
			'Query like',
			'Found by core',
			'Found',
			...lanes.map(
				( { side, library } ) =>
					`${ side } at ${ formatCount( library.size ) }`
			),
			'Bytes, instant / page',
		],
		queries.map( ( query, index ) => [
			query.kind,
			describe( query ),
			expected[ index ].core.found,
			expected[ index ].instant.found,
			...lanes.map( ( { times } ) =>
				times[ index ].length
					? formatMs( median( times[ index ] ) )
					: ''
			),
			bytes[ index ].join( ' / ' ),
		] )
	);

	const measures = [
		ratio(
			'Instant response time ÷ core’s, median',
			middle( instant ),
			middle( core ),
			0.3
		),
		ratio(
			'Instant response time ÷ core’s, p95',
			tail( instant ),
			tail( core ),
			0.35
		),
		ratio(
			'Whole page time ÷ core’s, median',
			middle( page ),
			middle( core )
		),
		{
			name: 'Instant response size ÷ whole page size, worst query',
			figure: `${ Math.max( ...shares ).toFixed( 3 ) } (median ${ median( shares ).toFixed( 3 ) })`,
		},
	];
	if ( smaller ) {
		const name = `Instant response time at ${ formatCount( large.size ) } reviews ÷ at ${ formatCount( smaller.library.size ) }, median`;
		measures.push(
			ratio( name, middle( instant ), middle( smaller ), 1.5 )
		);
	}
	return measures;
};
