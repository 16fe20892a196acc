import { describe, type Query } from '../queries';
import { check } from '../report';
import { probe } from '../requests';
import type { Section } from '../section';

const FEW = 12;
const MANY = 48;

const LISTS: Query[] = [
	{ kind: 'home', text: '', filters: {} },
	{ kind: 'search', text: 'the', filters: {} },
	{ kind: 'filter', text: '', filters: { rating: '3', sort: 'title' } },
];

export const database: Section = async ( { large, detail } ) => {
	const rows = [];
	for ( const query of LISTS ) {
		for ( const side of [ 'page', 'instant' ] as const ) {
			const count = async ( cards: number ) => {
				const answer = await probe( large, side, query, {
					'X-Bench-Cards': String( cards ),
				} );
				check(
					answer.cards.length === cards,
					`"${ describe( query ) }" does not fill ${ cards } cards`
				);
				return answer.statements.length;
			};
			// A site's first request also writes transients.
			await count( FEW );
			rows.push( {
				name: `${ query.kind }, ${ side }`,
				few: await count( FEW ),
				many: await count( MANY ),
			} );
		}
	}

	detail(
		[ 'Request', `Queries, ${ FEW } cards`, `Queries, ${ MANY } cards` ],
		rows.map( ( { name, few, many } ) => [ name, few, many ] )
	);
	const growth = Math.max( ...rows.map( ( { few, many } ) => many - few ) );
	return [
		{
			name: `Database queries added by ${ MANY } cards instead of ${ FEW }`,
			figure: String( growth ),
			target: 'none',
			isMet: growth <= 0,
		},
	];
};
