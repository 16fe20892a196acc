/**
 * Adds the look-up to the Library's row and bulk menus, and to its next steps.
 */
import { __ } from '@wordpress/i18n';
import { search } from '@wordpress/icons';
import { registerPlugin } from '@wordpress/plugins';

import { addRowActions, PLUGIN_SCOPE } from '../../library/extensions';
import { lookUpDetails, saveCover } from './actions';
import { Covers } from './covers';
import { LookupModal } from './lookup-modal';

registerPlugin( 'flyleaf-lookup', { scope: PLUGIN_SCOPE, render: Covers } );

addRowActions( 'flyleaf/lookup', [
	{
		id: 'look-up-details',
		label: __( 'Look up details', 'flyleaf' ),
		icon: search,
		supportsBulk: true,
		isEligible: ( review ) =>
			!! review.meta.flyleaf_book_isbn &&
			lookUpDetails.can( { reviews: [ review ] } ),
		RenderModal: LookupModal,
	},
	{
		// One at a time: Open Library asks not to be crawled for covers.
		id: 'save-cover',
		label: __( 'Save cover to media library', 'flyleaf' ),
		isEligible: ( review ) =>
			!! review.meta.flyleaf_book_cover_url &&
			saveCover.can( { review } ),
		callback: ( [ review ] ) => review && saveCover( { review } ),
	},
] );
