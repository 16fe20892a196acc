import { changeReview, type Library } from '../library';
import { SORTS, STATUSES } from '../queries';
import { check, formatMs, median, ratio } from '../report';
import { ask, rotate, timeRequest } from '../requests';
import type { Section } from '../section';

const CHANGES_PER_ROUND = 2;

/** Of each kind, between two changes. There are only four statuses. */
const VALUES_PER_CHANGE = 4;

/** The choices that the filter blocks offer. */
const choices = ( { genres, shelves }: Library ) => ( {
	rating: [ '4', '3', '5', '2', '1' ],
	category: genres,
	post_tag: shelves.slice( 0, 20 ),
	status: STATUSES,
	sort: SORTS,
} );

export const filters: Section = async ( { large, rounds, detail } ) => {
	const kinds = Object.entries( choices( large ) ).map(
		( [ name, values ] ) => ( {
			name,
			values,
			firstTimes: [] as number[],
			times: [] as number[],
			answers: new Set< string >(),
		} )
	);
	const parentTimes: number[] = [];
	const askAlone = ( filter = {} ) =>
		ask( large, 'instant', { kind: 'filter', text: '', filters: filter } );
	const askParent = () =>
		timeRequest( large.site.url, { 'X-Bench-Parent': '1' } );

	await askParent();
	const turns = rounds * CHANGES_PER_ROUND * VALUES_PER_CHANGE;
	for ( let turn = 0; turn < turns; turn++ ) {
		// A change empties the theme's caches before any value comes round again.
		if ( turn % VALUES_PER_CHANGE === 0 ) {
			await changeReview( large );
			// The visitor comes from the unfiltered list.
			await askAlone();
		}

		for ( const kind of rotate( kinds, turn ) ) {
			const value = kind.values[ turn % kind.values.length ];
			const { ms, cards } = await askAlone( { [ kind.name ]: value } );
			check( cards.length, `${ kind.name }=${ value } found nothing` );
			kind.firstTimes.push( ms );
			kind.answers.add( cards.join() );
			parentTimes.push( ( await askParent() ).ms );
			// The next visitor finds the counts cached.
			kind.times.push(
				( await askAlone( { [ kind.name ]: value } ) ).ms
			);
		}
	}
	for ( const { name, answers } of kinds ) {
		check( answers.size > 1, `the ${ name } filter changed nothing` );
	}

	detail(
		[ 'Filter', 'Median', 'First after a change' ],
		kinds.map( ( { name, times, firstTimes } ) => [
			name,
			formatMs( median( times ) ),
			formatMs( median( firstTimes ) ),
		] )
	);

	const narrowing = kinds.filter( ( { name } ) => name !== 'sort' );
	const compare = ( name: string, times: number[], target?: number ) =>
		ratio( name, median( times ), median( parentTimes ), target );
	return [
		compare(
			'A filter alone, as an instant response ÷ the parent’s home',
			narrowing.flatMap( ( { times } ) => times ),
			0.6
		),
		compare(
			'The same, for the first visitor to choose it after a change',
			narrowing.flatMap( ( { firstTimes } ) => firstTimes )
		),
		compare(
			'A sort alone, as an instant response ÷ the parent’s home',
			kinds.flatMap( ( { name, times } ) =>
				name === 'sort' ? times : []
			)
		),
	];
};
