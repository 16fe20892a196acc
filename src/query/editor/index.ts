/**
 * Everything that the theme adds to the Query Loop block in the editor.
 */
import { registerBlockBindingsSource } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';

import { withLoopPanels } from './loop-panels';
import {
	addPreviewContext,
	withLoopPreview,
} from './preview/with-loop-preview';
import { registerReviewsVariation } from './reviews-variation';
import { summarySource } from './summary-source';
import { whenBlockIsRegistered } from './when-registered';

// The variation's markup can only be parsed once core's blocks are registered.
whenBlockIsRegistered( 'core/query', registerReviewsVariation );

registerBlockBindingsSource( summarySource );

addFilter( 'editor.BlockEdit', 'flyleaf/loop-panels', withLoopPanels );

addFilter(
	'blocks.registerBlockType',
	'flyleaf/loop-preview',
	addPreviewContext
);
// Innermost, so that an empty Post Template keeps the panels of its block supports.
addFilter( 'editor.BlockEdit', 'flyleaf/loop-preview', withLoopPreview, 0 );
