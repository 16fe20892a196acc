import type { Book } from '../../model/book';

export type Attributes = {
	postId?: number;
	/** With a `postId`, only a copy of the title and author for other themes. */
	book?: Book;
};

// For a user without `unfiltered_html`, core escapes a block's attributes when it saves them.
export function storedBook( { book }: Attributes ): Book {
	return Object.fromEntries(
		Object.entries( book ?? {} ).map( ( [ name, value ] ) => [
			name,
			typeof value === 'string'
				? value
						.replaceAll( '&lt;', '<' )
						.replaceAll( '&gt;', '>' )
						.replaceAll( '&amp;', '&' )
				: value,
		] )
	);
}
