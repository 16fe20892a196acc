/**
 * Adds Open Library to the book search, and the ISBN look-up to the Book panel.
 */
import { registerPlugin } from '@wordpress/plugins';

import { provideBookSource } from '../../book/editor/book-source';
import { AfterField } from '../../book/editor/field-slot';
import { LookupButton } from './lookup-button';
import { openLibrary } from './open-library';
import { SaveCoverButton } from './save-cover-button';

declare global {
	interface Window {
		flyleafLookup?: { canUpload: boolean };
	}
}

provideBookSource( 'flyleaf/lookup', openLibrary );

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
