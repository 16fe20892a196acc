/**
 * Presents a Search block inside a Query Loop as that loop's instant search,
 * offers suggestions on any other, and registers the filter blocks.
 */
import { registerBlockVariation } from '@wordpress/blocks';

import { wrapBlockEdit } from '../../shared/wrap-block-edit';
import { registerFilterBlocks } from '../filters/register';
import { instantSearchVariation } from '../instant/editor/variation';
import { SearchEdit } from './search-edit';

registerFilterBlocks();
registerBlockVariation( 'core/search', instantSearchVariation );

// Innermost, so that it replaces only core's edit component and block supports keep their panels.
wrapBlockEdit( 'core/search', SearchEdit, 0 );
