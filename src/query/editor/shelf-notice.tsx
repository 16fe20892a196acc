import { Notice } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';

import { splitTaxQuery, type LoopQuery } from './attributes';

declare global {
	interface Window {
		/** The name of what each sorted shelf became, by the shelf's ID. See editor.php. */
		flyleafSortedShelves?: Partial< Record< number, string > > | null;
	}
}

// Core's filters show nothing for a tag that is gone, although it still limits the loop.
export function ShelfNotice( { query }: { query: LoopQuery } ) {
	const { include, exclude } = splitTaxQuery( query.taxQuery ?? {} );
	const ids = [ include.post_tag, exclude.post_tag ].flatMap( ( list ) =>
		Array.isArray( list ) ? list : []
	);
	const sorted = window.flyleafSortedShelves ?? {};
	const names = new Set( ids.flatMap( ( id ) => sorted[ id ] ?? [] ) );
	const others = ids
		.filter( ( id ) => ! sorted[ id ] )
		.slice( 0, 100 )
		.join();

	const hasDeleted = useSelect(
		( select ) => {
			const found =
				others &&
				select( coreStore ).getEntityRecords( 'taxonomy', 'post_tag', {
					include: others,
					per_page: 100,
					context: 'view',
					_fields: 'id',
				} );
			return (
				!! found && found.length < new Set( others.split( ',' ) ).size
			);
		},
		[ others ]
	);

	const notes: string[] = [ ...names ].map( ( name ) =>
		sprintf(
			/* translators: %s: A genre or a shelf. */
			__(
				'This loop is filtered by a shelf that you sorted into “%s”, and follows it there.',
				'flyleaf'
			),
			name
		)
	);
	if ( hasDeleted ) {
		notes.push(
			__(
				'This loop is filtered by a shelf that has been deleted. Under Filters, reset Taxonomies and choose again.',
				'flyleaf'
			)
		);
	}

	return notes.length && window.flyleafSortedShelves ? (
		<Notice
			status={ hasDeleted ? 'warning' : 'info' }
			isDismissible={ false }
		>
			{ notes.join( ' ' ) }
		</Notice>
	) : null;
}
