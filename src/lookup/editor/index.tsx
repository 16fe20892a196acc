/**
 * Adds the ISBN look-up to the Book panel.
 */
import { registerPlugin } from '@wordpress/plugins';

import { AfterField } from '../../book/editor/field-slot';
import { LookupButton } from './lookup-button';
import { SaveCoverButton } from './save-cover-button';

declare global {
	interface Window {
		flyleafLookup?: { canUpload: boolean };
	}
}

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
