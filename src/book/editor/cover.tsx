/**
 * A typographic cover. Mirrors typographic-cover.php; both must pass tests/fixtures/book-covers.json.
 */
import { __, sprintf } from '@wordpress/i18n';

const TONES = 11;
const MOTIFS = 4;

interface Props {
	title: string;
	author: string;
	url: string;
}

export function Cover( { title, author, url }: Props ) {
	const hash = new TextEncoder()
		.encode( title + author )
		.reduce( ( sum, byte ) => ( sum * 31 + byte ) % 65521, 0 );

	return (
		<span
			className={ `flyleaf-cover has-tone-${ hash % TONES } has-motif-${ hash % MOTIFS } has-${ titleSize( title ) }-title` }
			role="img"
			aria-label={ coverLabel( title ) }
		>
			<span className="flyleaf-cover__title">{ title }</span>
			<span className="flyleaf-cover__author">{ author }</span>
			{ url && (
				<img
					className="flyleaf-cover__image"
					src={ url }
					alt=""
					referrerPolicy="no-referrer"
					width={ 400 }
					height={ 600 }
				/>
			) }
		</span>
	);
}

export function coverLabel( title: string ): string {
	return title
		? sprintf(
				/* translators: %s: A book's title. */
				__( 'Cover of %s', 'flyleaf' ),
				title
			)
		: __( 'Book cover', 'flyleaf' );
}

function titleSize( title: string ) {
	const count = ( text: string ) => [ ...text ].length;
	const length = count( title );
	const longestWord = Math.max( ...title.split( ' ' ).map( count ) );

	if ( length > 44 || longestWord > 13 ) {
		return 'long';
	}
	return length > 20 || longestWord > 9 ? 'medium' : 'short';
}
