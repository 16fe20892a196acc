/**
 * Adds Open Library to the book search, and the ISBN look-up to the Book panel.
 */
import { __ } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';

import { provideBookSource } from '../../book/editor/book-source';
import { AfterField } from '../../book/editor/field-slot';
import { searchBooks } from '../api';
import { thumbnailUrl } from '../cover';
import { LookupButton, SaveCoverButton } from './buttons';

declare global {
	interface Window {
		flyleafLookup?: { canUpload: boolean };
	}
}

provideBookSource( 'flyleaf/lookup', {
	name: __( 'Open Library', 'flyleaf' ),
	buttonLabel: __( 'Search Open Library', 'flyleaf' ),
	help: __(
		'Searching Open Library sends it what you typed and your site’s address.',
		'flyleaf'
	),
	async search( text ) {
		return ( await searchBooks( text ) ).map( ( book ) => ( {
			book,
			thumbnail: thumbnailUrl( book ),
		} ) );
	},
} );

registerPlugin( 'flyleaf-lookup', {
	render: () => (
		<>
			<AfterField field="isbn">
				{ ( state ) => <LookupButton { ...state } /> }
			</AfterField>
			{ window.flyleafLookup?.canUpload && (
				<AfterField field="cover_url">
					{ ( state ) => <SaveCoverButton { ...state } /> }
				</AfterField>
			) }
		</>
	),
} );
