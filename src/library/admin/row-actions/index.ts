/**
 * The row and bulk menus. Entries that write call an action in ../../actions.
 */
import type { Action } from '@wordpress/dataviews/wp';
import { applyFilters } from '@wordpress/hooks';
import { __, _x } from '@wordpress/i18n';
import {
	archive,
	backup,
	category,
	pencil,
	published,
	starHalf,
	tag,
	trash,
} from '@wordpress/icons';

import { findField } from '../../../book/editor/fields';
import { defineAction } from '../../actions/define';
import {
	canEdit,
	canPublish,
	canRestore,
	canTrash,
	publishReviews,
	restoreReviews,
} from '../../actions/reviews';
import { getAddedRowActions } from '../../extensions';
import type { Review } from '../../review';
import { DetailsForm } from './details-form';
import { RatingForm, StatusForm, TrashForm } from './short-forms';
import { GenresForm, ShelvesForm } from './terms-form';

const bulkForm = ( RenderModal: typeof DetailsForm ) =>
	( {
		RenderModal,
		supportsBulk: true,
		modalSize: 'small',
		modalFocusOnMount: 'firstContentElement',
	} ) as const;

const builtInActions = (): Action< Review >[] => [
	{
		id: 'edit-details',
		label: __( 'Edit details', 'flyleaf' ),
		icon: pencil,
		isPrimary: true,
		isEligible: canEdit,
		...bulkForm( DetailsForm ),
		modalSize: 'medium',
	},
	{
		id: 'set-rating',
		label: __( 'Set rating', 'flyleaf' ),
		icon: starHalf,
		isEligible: ( review ) => !! findField( 'rating' ) && canEdit( review ),
		...bulkForm( RatingForm ),
	},
	{
		id: 'set-status',
		label: __( 'Set reading status', 'flyleaf' ),
		icon: tag,
		isEligible: ( review ) => !! findField( 'status' ) && canEdit( review ),
		...bulkForm( StatusForm ),
	},
	{
		id: 'set-genres',
		label: __( 'Set genres', 'flyleaf' ),
		icon: category,
		isEligible: canEdit,
		...bulkForm( GenresForm ),
	},
	{
		id: 'set-shelves',
		label: __( 'Set shelves', 'flyleaf' ),
		icon: archive,
		isEligible: canEdit,
		...bulkForm( ShelvesForm ),
	},
	{
		id: 'publish',
		label: __( 'Publish', 'flyleaf' ),
		icon: published,
		supportsBulk: true,
		isEligible: canPublish,
		callback: ( reviews ) => publishReviews( { reviews } ),
	},
	...getAddedRowActions(),
	{
		id: 'view',
		label: _x( 'View', 'verb', 'flyleaf' ),
		isEligible: ( { status } ) => status !== 'trash',
		callback: ( [ review ] ) => window.open( review?.link, '_blank' ),
	},
	{
		id: 'trash',
		label: __( 'Move to trash', 'flyleaf' ),
		icon: trash,
		isEligible: canTrash,
		...bulkForm( TrashForm ),
	},
	{
		id: 'restore',
		label: __( 'Restore', 'flyleaf' ),
		icon: backup,
		isPrimary: true,
		supportsBulk: true,
		isEligible: canRestore,
		callback: ( reviews ) => restoreReviews( { reviews } ),
	},
];

export function getRowActions(): Action< Review >[] {
	const builtIn = builtInActions();
	const actions = applyFilters( 'flyleaf.library.actions', builtIn, {
		defineAction,
	} );
	return Array.isArray( actions ) ? actions : builtIn;
}
