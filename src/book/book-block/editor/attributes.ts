import type { Book } from '../../model/book';

export type Attributes = {
	postId?: number;
	/** With a `postId`, only a copy of the title and author for other themes, while the review is public. */
	book?: Book;
};

// When a user without `unfiltered_html` saves, core treats a block's attributes as HTML. Escaped text survives that.
export function toStored( book: Book ): Book {
	return mapText( book, ( text ) =>
		text
			.replaceAll( '&', '&amp;' )
			.replaceAll( '<', '&lt;' )
			.replaceAll( '>', '&gt;' )
	);
}

export function storedBook( { book }: Attributes ): Book {
	return mapText( book ?? {}, ( text ) =>
		text
			.replaceAll( '&lt;', '<' )
			.replaceAll( '&gt;', '>' )
			.replaceAll( '&amp;', '&' )
	);
}

function mapText( book: Book, change: ( text: string ) => string ): Book {
	return Object.fromEntries(
		Object.entries( book ).map( ( [ name, value ] ) => [
			name,
			typeof value === 'string' ? change( value ) : value,
		] )
	);
}
