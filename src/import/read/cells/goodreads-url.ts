import { normalizeInteger } from './numbers';

// The page of the book with this Goodreads ID, or '' if it is not one.
export function goodreadsUrl( cell: string ): string {
	const id = normalizeInteger( cell );
	return /^[1-9]\d*$/.test( id )
		? `https://www.goodreads.com/book/show/${ id }`
		: '';
}
