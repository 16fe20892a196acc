/**
 * Fits the editor's patterns to what is being edited, and warns of book details that have no book.
 */
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { withNoBookWarning } from './no-book-warning';
import { PatternOverrides } from './pattern-overrides';

registerPlugin( 'flyleaf-patterns', { render: PatternOverrides } );
addFilter( 'editor.BlockEdit', 'flyleaf/no-book-warning', withNoBookWarning );
