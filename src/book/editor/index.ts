/**
 * Everything that book fields add to the block editor.
 */
import { registerBlockBindingsSource } from '@wordpress/blocks';
import { register } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { bookSource } from './binding-source';
import { BookPanel } from './book-panel';
import { withCardToolbar } from './card-toolbar';
import { withNumericMetaAsText } from './numeric-meta';
import { withPreviews } from './previews';
import { revisionStore } from './revision';
import { registerVariations } from './variations';

register( revisionStore );
registerPlugin( 'flyleaf', { render: BookPanel } );
registerBlockBindingsSource( bookSource );
registerVariations();

addFilter( 'editor.BlockEdit', 'flyleaf/numeric-meta', withNumericMetaAsText );
addFilter( 'editor.BlockEdit', 'flyleaf/card-toolbar', withCardToolbar );
// Innermost, so that no other filter puts an element between the block and its marker.
addFilter( 'editor.BlockEdit', 'flyleaf/previews', withPreviews, 0 );
