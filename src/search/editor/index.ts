/**
 * Presents a Search block inside a Query Loop as that loop's instant search,
 * offers suggestions on any other, and registers the filter blocks.
 */
import { registerBlockVariation } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';

import { registerFilterBlocks } from '../filters/register';
import { withInstantSearch } from '../instant/editor/search-in-loop';
import { instantSearchVariation } from '../instant/editor/variation';
import { withSuggestToggle } from '../suggest/suggest-toggle';

registerFilterBlocks();
registerBlockVariation( 'core/search', instantSearchVariation );

// Innermost, so that it replaces only core's edit component and block supports keep their panels.
addFilter( 'editor.BlockEdit', 'flyleaf/instant-search', withInstantSearch, 0 );
addFilter( 'editor.BlockEdit', 'flyleaf/suggest', withSuggestToggle );
