/**
 * Everything that the theme adds to the Query Loop block in the editor.
 */
import { registerBlockBindingsSource } from '@wordpress/blocks';
import { registerPlugin } from '@wordpress/plugins';

import { wrapBlockEdit } from '../../shared/wrap-block-edit';
import { WithLoopPanels } from './loop-panels';
import { HideUnusedSetting } from './per-page';
import { registerLoopPreview } from './preview/with-loop-preview';
import { registerReviewsVariation } from './reviews-variation';
import { registerScriptChecks } from './scripts';
import { summarySource } from './summary-source';

registerReviewsVariation();
registerBlockBindingsSource( summarySource );
wrapBlockEdit( 'core/query', WithLoopPanels );
registerLoopPreview();
registerScriptChecks();
registerPlugin( 'flyleaf-per-page', { render: HideUnusedSetting } );
