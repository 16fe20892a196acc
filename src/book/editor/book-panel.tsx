import { useEntityProp } from '@wordpress/core-data';
import { useDispatch, useSelect } from '@wordpress/data';
import {
	PluginDocumentSettingPanel,
	PluginPrePublishPanel,
	store as editorStore,
} from '@wordpress/editor';
import { Fragment, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as preferencesStore } from '@wordpress/preferences';

import { fieldValue } from '../model/field';
import { currentDraft, FieldControl, type Draft } from './field-control';
import { AfterFieldSlot } from './field-slot';
import { bookFields } from './fields';

/** Core prefixes a panel's name with its plugin's. */
const PANEL = 'flyleaf/book';

export function BookPanel() {
	const postId = useSelect( ( select ) => {
		const { getCurrentPostType, getCurrentPostId } = select( editorStore );
		return getCurrentPostType() === 'post' ? getCurrentPostId() : null;
	}, [] );

	return postId ? <PostPanel key={ postId } postId={ postId } /> : null;
}

function PostPanel( { postId }: { postId: number | string } ) {
	const [ meta, setMeta ] = useEntityProp(
		'postType',
		'post',
		'meta',
		postId
	);
	const [ drafts, setDrafts ] = useState<
		Record< string, Draft | undefined >
	>( {} );

	useOpenOnFirstVisit();

	const invalidFields = bookFields.filter(
		( field ) =>
			currentDraft( drafts[ field.name ], fieldValue( field, meta ) )
				?.error
	);

	return (
		<>
			<PluginDocumentSettingPanel
				name="book"
				title={ __( 'Book', 'flyleaf' ) }
			>
				<div className="flyleaf-book-fields">
					{ bookFields.map( ( field ) => (
						<Fragment key={ field.name }>
							<FieldControl
								field={ field }
								value={ fieldValue( field, meta ) }
								onChange={ ( value ) =>
									// Redo restores only the keys given here, so pass them all.
									setMeta( {
										...meta,
										[ field.metaKey ]: value,
									} )
								}
								draft={ drafts[ field.name ] }
								onDraftChange={ ( draft ) =>
									setDrafts( ( others ) => ( {
										...others,
										[ field.name ]: draft,
									} ) )
								}
							/>
							<AfterFieldSlot
								field={ field.name }
								invalidFields={ invalidFields.map(
									( { name } ) => name
								) }
							/>
						</Fragment>
					) ) }
				</div>
			</PluginDocumentSettingPanel>
			{ invalidFields.length > 0 && (
				<PluginPrePublishPanel
					title={ __( 'Book details that are not saved', 'flyleaf' ) }
					initialOpen
				>
					{ invalidFields.map( ( { name, label } ) => (
						<p key={ name }>
							<strong>{ label }</strong>
							<br />
							{ drafts[ name ]?.error }
						</p>
					) ) }
				</PluginPrePublishPanel>
			) }
		</>
	);
}

// Plugin panels start closed. Open this one once for each user; after that, core remembers its state.
function useOpenOnFirstVisit() {
	const isFirstVisit = useSelect(
		( select ) =>
			! select( preferencesStore ).get( 'flyleaf', 'hasSeenBookPanel' ),
		[]
	);
	const { set } = useDispatch( preferencesStore );
	const { isEditorPanelOpened } = useSelect( editorStore );
	const { toggleEditorPanelOpened } = useDispatch( editorStore );

	useEffect( () => {
		if ( ! isFirstVisit ) {
			return;
		}
		if ( ! isEditorPanelOpened( PANEL ) ) {
			toggleEditorPanelOpened( PANEL );
		}
		// Set this last: core persists the first change at once and debounces the rest.
		set( 'flyleaf', 'hasSeenBookPanel', true );
	}, [ isFirstVisit, set, isEditorPanelOpened, toggleEditorPanelOpened ] );
}
