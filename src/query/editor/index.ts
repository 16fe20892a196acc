/**
 * Everything that the theme adds to the Query Loop block in the editor.
 */
import { addFilter } from '@wordpress/hooks';

import { withUnfilteredInheritedPreview } from './inherited-preview';
import { withLoopPanels } from './loop-panels';
import { registerReviewsVariation } from './reviews-variation';
import { whenBlockIsRegistered } from './when-registered';

// Its markup can only be parsed once core's blocks are known.
whenBlockIsRegistered( 'core/query', registerReviewsVariation );

addFilter( 'editor.BlockEdit', 'flyleaf/loop-panels', withLoopPanels );

addFilter(
	'editor.BlockEdit',
	'flyleaf/inherited-preview',
	withUnfilteredInheritedPreview
);
