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
import { canEdit } from '../../actions/details';
import { canPublish, publishReviews } from '../../actions/publish';
import { canRestore, canTrash, restoreReviews } from '../../actions/trash';
import { getAddedRowActions } from '../../extensions';
import type { Review } from '../../review';
import { DetailsForm } from './details-form';
import { RatingForm } from './rating-form';
import { StatusForm } from './status-form';
import { GenresForm, ShelvesForm } from './terms-form';
import { TrashForm } from './trash-form';

const builtInActions = (): Action< Review >[] => [
	{
		id: 'edit-details',
		label: __( 'Edit details', 'flyleaf' ),
		icon: pencil,
		isPrimary: true,
		supportsBulk: true,
		isEligible: canEdit,
		RenderModal: DetailsForm,
		modalFocusOnMount: 'firstContentElement',
	},
	{
		id: 'set-rating',
		label: __( 'Set rating', 'flyleaf' ),
		icon: starHalf,
		supportsBulk: true,
		isEligible: ( review ) => !! findField( 'rating' ) && canEdit( review ),
		RenderModal: RatingForm,
		modalSize: 'small',
		modalFocusOnMount: 'firstContentElement',
	},
	{
		id: 'set-status',
		label: __( 'Set reading status', 'flyleaf' ),
		icon: tag,
		supportsBulk: true,
		isEligible: ( review ) => !! findField( 'status' ) && canEdit( review ),
		RenderModal: StatusForm,
		modalSize: 'small',
		modalFocusOnMount: 'firstContentElement',
	},
	{
		id: 'set-genres',
		label: __( 'Set genres', 'flyleaf' ),
		icon: category,
		supportsBulk: true,
		isEligible: canEdit,
		RenderModal: GenresForm,
		modalSize: 'small',
		modalFocusOnMount: 'firstContentElement',
	},
	{
		id: 'set-shelves',
		label: __( 'Set shelves', 'flyleaf' ),
		icon: archive,
		supportsBulk: true,
		isEligible: canEdit,
		RenderModal: ShelvesForm,
		modalSize: 'small',
		modalFocusOnMount: 'firstContentElement',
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
		supportsBulk: true,
		isEligible: canTrash,
		RenderModal: TrashForm,
		modalSize: 'small',
		modalFocusOnMount: 'firstContentElement',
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
