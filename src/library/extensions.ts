/**
 * How other features add to the screen. Their scripts bundle a copy of this file, so it must hold no state.
 */
import { createSlotFill } from '@wordpress/components';
import type { Action } from '@wordpress/dataviews/wp';
import { addFilter, applyFilters } from '@wordpress/hooks';

import type { Review } from './review';

/** The `scope` to give `registerPlugin()`. */
export const PLUGIN_SCOPE = 'flyleaf-library';

export const HeaderButtons = createSlotFill( 'flyleaf/library/header' );

/** Shown while the library has no reviews. */
export const EmptyStateButtons = createSlotFill( 'flyleaf/library/empty' );

export type NextStepsProps = {
	/** Closes the dialog that shows the steps. */
	onLeave: () => void;
	/** The step that this dialog has just finished, which is left out. */
	except?: 'covers' | 'shelves';
};

/** Shown when an import or an adoption ends. Its `fillProps` are `NextStepsProps`. */
export const NextSteps = createSlotFill( 'flyleaf/library/next-steps' );

/** The top of that list. A fill is a function of `NextStepsProps` that returns a `<NextStep>`. */
export const NextStepItems = createSlotFill( 'flyleaf/library/next-step' );

// Separate from the public filter, so that plugins always get the whole menu.
const HOOK = 'flyleaf.library.featureActions';

type Actions = Action< Review >[];

export function addRowActions( namespace: string, actions: Actions ) {
	addFilter( HOOK, namespace, ( all: Actions ) => [ ...all, ...actions ] );
}

export function getAddedRowActions(): Actions {
	return applyFilters( HOOK, [] ) as Actions;
}
