/**
 * The Genre and Shelf columns, with their filters.
 */
import type { Field, Filter } from '@wordpress/dataviews/wp';
import { __, sprintf } from '@wordpress/i18n';

import { withCount } from '../../dialog/with-count';
import { TERM_KEYS, type Review, type Terms } from '../../review';
import { settings } from '../../settings';

export function termColumns(
	terms: Terms | undefined,
	filters: Filter[] = []
): Field< Review >[] {
	const labels = [
		[ 'category', __( 'Genre', 'flyleaf' ) ],
		[ 'post_tag', __( 'Shelf', 'flyleaf' ) ],
	] as const;

	return labels.map( ( [ taxonomy, label ] ) => {
		const id = `post.${ taxonomy }`;
		const all = terms?.[ taxonomy ] ?? [];
		const filter = filters.find( ( { field } ) => field === id );
		const chosen: number[] = filter?.value ?? [];
		const offered = all.filter(
			( term ) => term.count || chosen.includes( term.id )
		);
		// A saved view may name a term that has since gone, and must still let it be removed.
		const gone = chosen.filter(
			( value ) => terms && ! all.some( ( term ) => term.id === value )
		);
		const hasChoice = offered.some(
			( term ) => term.id !== settings.noGenreId
		);

		return {
			id,
			label,
			enableSorting: false,
			render( { item } ) {
				const ids = item[ TERM_KEYS[ taxonomy ] ];
				const text = all
					.filter( ( term ) => ids.includes( term.id ) )
					.map( ( { name } ) => name )
					.join( ', ' );

				return (
					<span className="flyleaf-library__text" title={ text }>
						{ text }
					</span>
				);
			},
			elements: [
				...offered.map( ( term ) => ( {
					value: term.id,
					label: withCount( term.name, term.count ),
				} ) ),
				...gone.map( ( value ) => ( {
					value,
					label: describeGone( terms?.sorted?.[ value ] ),
				} ) ),
			],
			filterBy: ( hasChoice || !! filter ) && {
				operators: [ 'isAny', 'isNone' ],
			},
		};
	} );
}

function describeGone( sortedInto?: string ): string {
	return sortedInto
		? sprintf(
				/* translators: %s: The genre or shelf that a shelf became. */
				__( 'Sorted into %s', 'flyleaf' ),
				sortedInto
			)
		: __( 'No longer in use', 'flyleaf' );
}
