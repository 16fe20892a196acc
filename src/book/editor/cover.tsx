/**
 * A typographic cover. Mirrors blocks/cover.php; both must pass tests/fixtures/book-covers.json.
 */
import { __, sprintf } from '@wordpress/i18n';
import type { CSSProperties } from 'react';

import { shortenAtWord } from '../../shared/text/shorten';
import { countCharacters, splitTitle, wordWidth } from '../model/titles';

const TONES = 11;
const MOTIFS = 4;
const TITLE_LENGTH = 72;
const AUTHOR_LENGTH = 36;

interface Props {
	title: string;
	author: string;
	series?: string;
	url: string;
}

export function Cover( { title, author, series, url }: Props ) {
	const words = shortenAtWord(
		splitTitle( title, series )[ 0 ],
		TITLE_LENGTH
	);
	const hash = new TextEncoder()
		.encode( title + author )
		.reduce( ( sum, byte ) => ( sum * 31 + byte ) % 65521, 0 );

	return (
		<span
			className={ `flyleaf-cover has-tone-${ hash % TONES } has-motif-${ hash % MOTIFS } has-${ titleSize( words ) }-title` }
			role="img"
			aria-label={ coverLabel( title ) }
		>
			<span
				className="flyleaf-cover__title"
				dir="auto"
				style={
					{ '--flyleaf-word': wordWidth( words ) } as CSSProperties
				}
			>
				{ words }
			</span>
			<span className="flyleaf-cover__author" dir="auto">
				{ shortenAtWord( author, AUTHOR_LENGTH ) }
			</span>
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
	const length = countCharacters( title );
	const longestWord = Math.max(
		...title.split( ' ' ).map( countCharacters )
	);

	if ( length > 44 || longestWord > 13 ) {
		return 'long';
	}
	return length > 20 || longestWord > 9 ? 'medium' : 'short';
}
