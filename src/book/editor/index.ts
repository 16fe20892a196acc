/**
 * Everything that book fields add to the block editor.
 */
import {
	registerBlockBindingsSource,
	registerBlockVariation,
} from '@wordpress/blocks';
import { register } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { bookSource } from './binding-source';
import { BookPanel } from './book-panel';
import { withCardToolbar } from './card-toolbar';
import { withConditions } from './conditions';
import { withCoverPreview } from './cover-preview';
import { withNumericMetaAsText } from './numeric-meta';
import { revisionStore } from './revision';
import { withSampleDate } from './sample-date';
import { withTitlePreview } from './title-preview';
import { blockVariations } from './variations';

register( revisionStore );

registerPlugin( 'flyleaf', { render: BookPanel } );

registerBlockBindingsSource( bookSource );

for ( const [ blockName, variation ] of blockVariations() ) {
	registerBlockVariation( blockName, variation );
}

addFilter( 'editor.BlockEdit', 'flyleaf/numeric-meta', withNumericMetaAsText );

addFilter( 'editor.BlockEdit', 'flyleaf/card-toolbar', withCardToolbar );

addFilter( 'editor.BlockEdit', 'flyleaf/sample-date', withSampleDate );

// Innermost, so that no other filter puts an element between the block and its marker.
addFilter( 'editor.BlockEdit', 'flyleaf/cover-preview', withCoverPreview, 0 );
addFilter( 'editor.BlockEdit', 'flyleaf/title-preview', withTitlePreview, 0 );
addFilter( 'editor.BlockEdit', 'flyleaf/conditions', withConditions, 0 );
