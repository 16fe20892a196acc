import { runScript } from '../library';
import { formatMs, median } from '../report';
import type { Section } from '../section';

type Pair = Record< 'new' | 'edit', { with: number; without: number } >;

const PAIRS_PER_ROUND = 5;

const NAMES = [
	[ 'edit', 'Time added to saving an edit, median' ],
	[ 'new', 'Time added to publishing a new review, median' ],
] as const;

export const saving: Section = async ( { large, rounds, detail } ) => {
	const pairs = await runScript< Pair[] >( large.site, 'save-posts.php', [
		String( rounds * PAIRS_PER_ROUND ),
	] );

	detail(
		[ 'Save', 'With the index', 'Without' ],
		NAMES.map( ( [ kind ] ) => [
			kind,
			formatMs( median( pairs.map( ( pair ) => pair[ kind ].with ) ) ),
			formatMs( median( pairs.map( ( pair ) => pair[ kind ].without ) ) ),
		] )
	);
	return NAMES.map( ( [ kind, name ] ) => {
		const added = median(
			pairs.map( ( pair ) => pair[ kind ].with - pair[ kind ].without )
		);
		return {
			name,
			figure: formatMs( added ),
			...( kind === 'edit' && {
				target: 'under 30 ms',
				isMet: added < 30,
			} ),
		};
	} );
};
