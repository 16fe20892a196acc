/**
 * What belongs to a book, and what stays with its reader when the book is changed.
 */
import { nameKey } from '../../shared/text/name-key';
import { hasValues, type Book } from './book';
import type { BookField } from './field';

const READERS_TYPES = [ 'rating', 'status', 'date', 'dates' ];

// Going by type gives a plugin's fields the same rule.
export function isReadersOwn( { name, type }: BookField ): boolean {
	return name === 'source' || READERS_TYPES.includes( type );
}

export function readersOwn( fields: BookField[], book: Book ): Book {
	return Object.fromEntries(
		fields
			.filter( ( field ) => field.name in book && isReadersOwn( field ) )
			.map( ( { name } ) => [ name, book[ name ] ] )
	);
}

// Whether filling a post's empty fields from a book that was found could mix two books.
export function mayBeAnotherBook(
	fields: BookField[],
	{ book, postTitle }: { book: Book; postTitle: string },
	found: Book
): boolean {
	const own = readersOwn( fields, book );

	// Until a post has more of a book than an ISBN, its title may be any headline.
	if (
		Object.keys( book ).every( ( name ) => name === 'isbn' || name in own )
	) {
		return !! book.isbn && book.isbn !== found.isbn && hasValues( found );
	}
	const current: Book = { title: postTitle, ...book };

	return [ 'title', 'author', 'isbn' ].some(
		( name ) =>
			current[ name ] &&
			found[ name ] &&
			! isSameName( current[ name ], found[ name ] )
	);
}

export function isSameName( one: unknown, other: unknown ): boolean {
	return nameKey( String( one ) ) === nameKey( String( other ) );
}
