import type { List, Passage } from './passages';
import type { Run } from './rich-text';

interface Line {
	passage: Passage;
	runs: Run[];
	/** The bullet or number that it starts with. */
	marker?: string;
}

const MARKER = /^([-*•]|\d+[.)]) ./;

function linesOf( passage: Passage ): Line[] {
	const lines: Run[][] = [];
	const isInList = passage.path.some( ( { kind } ) => kind === 'list' );

	for ( const run of passage.runs ) {
		if ( lines.length === 0 || run.gap === '<br>' ) {
			lines.push( [] );
		}
		lines.at( -1 )?.push( run );
	}
	return lines.map( ( runs ) => {
		const [ first, next ] = runs;
		const start = next ? first.text + next.gap + next.text : first.text;
		const marker = MARKER.exec( start )?.[ 1 ];
		const isItem = ! isInList && marker && first.text.startsWith( marker );

		return { passage, runs, marker: isItem ? marker : undefined };
	} );
}

function hasSamePath( { path }: Passage, other: Passage ): boolean {
	return (
		path.length === other.path.length &&
		path.every( ( container, depth ) => container === other.path[ depth ] )
	);
}

// The lines from `start` that have the same bullet, or count up from 1.
function itemsFrom( lines: Line[], start: number ): Line[] {
	const { marker, passage } = lines[ start ];
	let end = start;

	while (
		marker &&
		lines[ end ]?.marker ===
			marker.replace( /\d+/, String( end - start + 1 ) ) &&
		hasSamePath( lines[ end ].passage, passage )
	) {
		end++;
	}
	return lines.slice( start, end );
}

function toItems( lines: Line[] ): Passage[] {
	const list: List = {
		kind: 'list',
		isOrdered: /\d/.test( lines[ 0 ].marker ?? '' ),
	};

	return lines.map( ( { passage, runs, marker = '' }, index ) => {
		const [ first, ...rest ] = runs;
		const text = first.text.slice( marker.length ).trimStart();

		return {
			path: [
				...passage.path,
				list,
				{ kind: 'item', number: index + 1 },
			],
			runs: text ? [ { ...first, text }, ...rest ] : rest,
		};
	} );
}

/**
 * Converts two or more lines that start with "*" or "1.", "2." to a list.
 * Reviewers type far more lists than they mark up.
 */
export function withTypedLists( passages: Passage[] ): Passage[] {
	const lines = passages.flatMap( linesOf );
	const result: Passage[] = [];
	let previous: Passage | undefined;

	for ( let index = 0; index < lines.length; index++ ) {
		const { passage, runs } = lines[ index ];
		const items = itemsFrom( lines, index );

		if ( items.length > 1 ) {
			result.push( ...toItems( items ) );
			index += items.length - 1;
			previous = undefined;
		} else if ( previous === passage ) {
			result.at( -1 )?.runs.push( ...runs );
		} else {
			result.push( { path: passage.path, runs } );
			previous = passage;
		}
	}
	return result;
}
