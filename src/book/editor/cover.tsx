import { __, sprintf } from '@wordpress/i18n';

import { coverClassName } from '../model/cover';

interface Props {
	title: string;
	author: string;
	url: string;
}

// Mirrors `cover_html()`; both must pass tests/fixtures/book-covers.json.
export function Cover( { title, author, url }: Props ) {
	const label = title
		? sprintf(
				/* translators: %s: A book's title. */
				__( 'Cover of %s', 'flyleaf' ),
				title
			)
		: __( 'Book cover', 'flyleaf' );

	return (
		<span
			className={ coverClassName( title, author ) }
			role="img"
			aria-label={ label }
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
