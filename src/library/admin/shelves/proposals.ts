/**
 * Proposes what each shelf becomes.
 */
import { __, sprintf } from '@wordpress/i18n';

import { nameKey } from '../../../shared/text/name-key';
import type { ShelfChange } from '../../actions/shelves';
import type { Term, Terms } from '../../review';
import { looksLikeGenre } from './genres';

const ACRONYMS =
	/^(ai|arc|bbc|dnf|i|ii|iii|lgbt(q(ia?)?)?|nyt|sff?|tbr|uk|usa|ww(i|ii|1|2)|ya)$/;

/** The hyphen after one of these belongs to the word. */
const PREFIXES = /^(anti|co|e|non|post|pre|re|sci|self|semi)$/;

// Turns "science-fiction" into "Science fiction". A name that someone wrote with capitals or spaces stays.
export function readableName( name: string ): string {
	const words = name.split( /[-_]+/ ).filter( Boolean );
	if ( /[\s\p{Lu}\p{Lt}]/u.test( name ) || ! words.length ) {
		return name;
	}

	const text = words
		.map( ( word, index ) => {
			const before = words[ index - 1 ] ?? '';
			const isRange = /^\d+$/.test( before ) && /^\d+$/.test( word );
			const joint = isRange || PREFIXES.test( before ) ? '-' : ' ';
			return (
				( index ? joint : '' ) +
				( ACRONYMS.test( word ) ? word.toUpperCase() : word )
			);
		} )
		.join( '' );

	return text.replace( /^\p{Ll}/u, ( letter ) => letter.toUpperCase() );
}

export interface Proposal extends Omit< ShelfChange, 'count' > {
	shelf: Term;
}

// The largest shelves come first. Spellings of one genre, such as "nonfiction" and "non-fiction", get one name.
export function propose( terms: Terms, canAddGenres: boolean ): Proposal[] {
	const genres = new Map(
		terms.category.map( ( { name } ) => [ nameKey( name ), name ] )
	);

	return terms.post_tag
		.toSorted( ( a, b ) => b.count - a.count )
		.map( ( shelf ) => {
			const key = nameKey( shelf.name );
			const name = genres.get( key ) ?? readableName( shelf.name );
			const isGenre =
				genres.has( key ) ||
				( canAddGenres && looksLikeGenre( shelf.name ) );
			if ( isGenre ) {
				genres.set( key, name );
			}
			return { id: shelf.id, name, isGenre, shelf };
		} );
}

// Why the owner's names cannot be saved, if they cannot.
export function findProblem( proposals: Proposal[] ): string | undefined {
	const key = ( name: string ) => name.trim().toLowerCase();

	const unnamed = proposals.find( ( { name } ) => ! key( name ) );
	if ( unnamed ) {
		return sprintf(
			/* translators: %s: A shelf's name. */
			__( 'Give “%s” a name.', 'flyleaf' ),
			unnamed.shelf.name
		);
	}

	// Shelves are saved one by one, so taking a name that another is giving up would join the two.
	const shelves = proposals.filter( ( { isGenre } ) => ! isGenre );
	const names = new Set( shelves.map( ( { name } ) => key( name ) ) );
	const taken = shelves.find(
		( { name, shelf } ) =>
			key( name ) !== key( shelf.name ) && names.has( key( shelf.name ) )
	);
	return (
		taken &&
		sprintf(
			/* translators: %s: A shelf's name. */
			__(
				'Save the new name of “%s” before you give its old name to another shelf.',
				'flyleaf'
			),
			taken.shelf.name
		)
	);
}

export function toChanges( proposals: Proposal[] ): ShelfChange[] {
	return (
		proposals
			.filter(
				( { name, isGenre, shelf } ) =>
					isGenre || name.trim() !== shelf.name
			)
			.map( ( { id, name, isGenre, shelf } ) => ( {
				id,
				name: name.trim(),
				isGenre,
				count: shelf.count,
			} ) )
			// Genres go first, so that no renamed shelf joins one that is about to become a genre.
			.sort( ( a, b ) => Number( b.isGenre ) - Number( a.isGenre ) )
	);
}
