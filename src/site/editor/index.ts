/**
 * Fits the editor's patterns to what is being edited, warns of book details that have no book, and sizes the logo.
 */
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { wrapBlockEdit } from '../../shared/wrap-block-edit';
import { LogoEdit } from './logo';
import { withNoBookWarning } from './no-book-warning';
import { PatternOverrides } from './pattern-overrides';

registerPlugin( 'flyleaf-patterns', { render: PatternOverrides } );
addFilter( 'editor.BlockEdit', 'flyleaf/no-book-warning', withNoBookWarning );

wrapBlockEdit( 'core/site-logo', LogoEdit, 0 );
