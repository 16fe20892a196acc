/**
 * What the menus of a row and of a selection offer. Each entry leads to an action in ../../actions.
 */
import type { Action } from '@wordpress/dataviews/wp';
import { applyFilters } from '@wordpress/hooks';
import { __, _x } from '@wordpress/i18n';
import { backup, pencil, published, starHalf, trash } from '@wordpress/icons';

import { findField } from '../../../book/editor/fields';
import { defineAction } from '../../actions/define';
import { canEdit } from '../../actions/details';
import { publishReviews } from '../../actions/publish';
import type { Review } from '../../actions/review';
import { restoreReviews, trashReviews } from '../../actions/trash';
import { lookupActions } from '../../lookup/dataviews-actions';
import { DetailsForm } from './details-form';
import { RatingForm } from './rating-form';
import { TrashForm } from './trash-form';

const ACTIONS: Action< Review >[] = [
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
		id: 'publish',
		label: __( 'Publish', 'flyleaf' ),
		icon: published,
		supportsBulk: true,
		isEligible: ( review ) => publishReviews.can( { reviews: [ review ] } ),
		callback: ( reviews ) => publishReviews( { reviews } ),
	},
	...lookupActions,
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
		isEligible: ( review ) => trashReviews.can( { reviews: [ review ] } ),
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
		isEligible: ( review ) => restoreReviews.can( { reviews: [ review ] } ),
		callback: ( reviews ) => restoreReviews( { reviews } ),
	},
];

export function getRowActions(): Action< Review >[] {
	const actions = applyFilters( 'flyleaf.library.actions', ACTIONS, {
		defineAction,
	} );
	return Array.isArray( actions ) ? actions : ACTIONS;
}
