import type { Library } from '../library';
import { describe } from '../queries';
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
import { warmUp } from '../warm-up';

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

	const expected: Awaited< ReturnType< typeof warmUp > >[] = [];
	for ( const query of queries ) {
		expected.push( await warmUp( large, query ) );
		if ( small ) {
			await warmUp( small, query );
		}
	}

	for ( let round = 0; round < rounds; round++ ) {
		for ( const [ index, query ] of queries.entries() ) {
			for ( const { library, side, times } of rotate(
				lanes,
				round + index
			) ) {
				const { ms, cards } = await ask( library, side, query );
				check(
					library !== large ||
						cards.length === expected[ index ][ side ].cards.length,
					`the results for "${ describe( query ) }" changed`
				);
				times[ index ].push( ms );
			}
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
			'Query',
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
				formatMs( median( times[ index ] ) )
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
			0.3
		),
		ratio(
			'Whole page time ÷ core’s, median',
			middle( page ),
			middle( core ),
			0.45
		),
		{
			name: 'Instant response size ÷ whole page size, worst query',
			figure: `${ Math.max( ...shares ).toFixed( 3 ) } (median ${ median( shares ).toFixed( 3 ) })`,
			target: 'at most 0.25',
			isMet: Math.max( ...shares ) <= 0.25,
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
