/**
 * Everything that the theme adds to the Query Loop block in the editor.
 */
import { registerBlockBindingsSource } from '@wordpress/blocks';

import { wrapBlockEdit } from '../../shared/wrap-block-edit';
import { WithLoopPanels } from './loop-panels';
import { registerLoopPreview } from './preview/with-loop-preview';
import { registerReviewsVariation } from './reviews-variation';
import { summarySource } from './summary-source';

registerReviewsVariation();
registerBlockBindingsSource( summarySource );
wrapBlockEdit( 'core/query', WithLoopPanels );
registerLoopPreview();
