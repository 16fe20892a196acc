import {
	getBlockType,
	parse,
	registerBlockVariation,
	store as blocksStore,
} from '@wordpress/blocks';
import { subscribe } from '@wordpress/data';
import { __, _x } from '@wordpress/i18n';
import { grid } from '@wordpress/icons';

declare global {
	interface Window {
		/** The markup of the pattern `flyleaf/query-grid-reviews`, from editor.php. */
		flyleafReviewsLoop?: string;
	}
}

type Block = ReturnType< typeof parse >[ number ];
type Template = [ string, Block[ 'attributes' ], Template[] ];

// Its markup needs core's blocks. Each editor registers those at a different time, and fires no hook for it.
export function registerReviewsVariation() {
	const unsubscribe = subscribe( check, blocksStore );
	check();

	function check() {
		if ( getBlockType( 'core/query' ) ) {
			unsubscribe();
			// After the rest of its batch.
			queueMicrotask( register );
		}
	}
}

function register() {
	const loop = parse( window.flyleafReviewsLoop ?? '' ).find(
		( { name } ) => name === 'core/query'
	);
	if ( ! loop ) {
		return;
	}

	// Drop the pattern's id, so that core assigns one to each new loop.
	const { queryId, ...attributes } = loop.attributes;

	registerBlockVariation( 'core/query', {
		name: 'flyleaf/book-reviews',
		title: __( 'Book Reviews', 'flyleaf' ),
		description: __(
			'Shows your reviews as a grid of covers, with instant search and paging.',
			'flyleaf'
		),
		icon: grid,
		keywords: [
			_x( 'rating', 'block keyword', 'flyleaf' ),
			_x( 'library', 'block keyword', 'flyleaf' ),
		],
		scope: [ 'inserter' ],
		attributes,
		innerBlocks: loop.innerBlocks.map( toTemplate ),
		example: { innerBlocks: loop.innerBlocks },
		isActive: [ 'namespace' ],
	} );
}

function toTemplate( { name, attributes, innerBlocks }: Block ): Template {
	return [ name, attributes, innerBlocks.map( toTemplate ) ];
}
