import { Button } from '@wordpress/components';
import { dispatch, select, useSelect } from '@wordpress/data';
import {
	PluginDocumentSettingPanel,
	PluginSidebar,
	store as editorStore,
} from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as preferencesStore } from '@wordpress/preferences';

import { BookForm } from './book-form';
import { BookSidebar } from './book-sidebar';
import { BelowTitle } from './canvas/below-title';
import { useEditedBook } from './edited-book';
import { MarkAsRead, UnsavedFields } from './pre-publish';
import { useRevision } from './revision';
import { goToFields, SIDEBAR_CLASS, SIDEBAR_NAME } from './sidebar';
import { usePickBook } from './use-pick-book';
import { useKeptFormState, useRefusedNotice } from './use-refused-values';

/** Core prefixes a panel's name with its plugin's. */
const PANEL = 'flyleaf/book';

const BOOK_ICON = (
	<svg viewBox="0 0 24 24" width={ 24 } height={ 24 }>
		<path
			d="M7.5 3A2.5 2.5 0 0 0 5 5.5v13A2.5 2.5 0 0 0 7.5 21H19V3H7.5Zm-1 2.5a1 1 0 0 1 1-1h10V16h-10c-.36 0-.69.07-1 .21V5.5Zm11 12v2h-10a1 1 0 1 1 0-2h10ZM9 7.5h6V9H9V7.5Z"
			fillRule="evenodd"
		/>
	</svg>
);

export function BookPanel() {
	const postId = useSelect( ( selectStore ) => {
		const { getCurrentPostType, getCurrentPostId } =
			selectStore( editorStore );
		return getCurrentPostType() === 'post' ? getCurrentPostId() : null;
	}, [] );

	return postId ? (
		<PostPanel key={ postId } postId={ Number( postId ) } />
	) : null;
}

// The form has two homes, of which one shows at a time. Core hides the post's panels when a block is selected, but leaves a sidebar open.
function PostPanel( { postId }: { postId: number } ) {
	const state = useKeptFormState( postId, useEditedBook().meta );
	const warn = useRefusedNotice( state );
	const { pickBook, dialog } = usePickBook( state );
	const revision = useRevision( postId );
	const form = (
		<BookForm state={ state } pickBook={ pickBook } onHide={ warn } />
	);

	useEffect( openOnFirstVisit, [] );

	return (
		<>
			<PluginSidebar
				name={ SIDEBAR_NAME }
				title={ __( 'Book details', 'flyleaf' ) }
				icon={ BOOK_ICON }
			>
				<div className={ SIDEBAR_CLASS }>
					<BookSidebar revision={ revision }>{ form }</BookSidebar>
				</div>
			</PluginSidebar>
			<PluginDocumentSettingPanel
				name="book"
				title={ __( 'Book', 'flyleaf' ) }
			>
				{ form }
				<Button
					className="flyleaf-book-panel__link"
					variant="link"
					onClick={ goToFields }
				>
					{ __( 'Keep these open while you write', 'flyleaf' ) }
				</Button>
			</PluginDocumentSettingPanel>
			<BelowTitle
				postId={ postId }
				revision={ revision }
				pickBook={ pickBook }
			/>
			{ dialog }
			<UnsavedFields state={ state } />
			<MarkAsRead />
		</>
	);
}

// Plugin panels start closed. Open this one once for each user; after that, core remembers its state.
function openOnFirstVisit() {
	if ( select( preferencesStore ).get( 'flyleaf', 'hasSeenBookPanel' ) ) {
		return;
	}
	if ( ! select( editorStore ).isEditorPanelOpened( PANEL ) ) {
		dispatch( editorStore ).toggleEditorPanelOpened( PANEL );
	}
	// Set this last: core persists the first change at once and debounces the rest.
	dispatch( preferencesStore ).set( 'flyleaf', 'hasSeenBookPanel', true );
}
