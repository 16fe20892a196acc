import { Button } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { deleteView } from '../../actions/views';
import type { NamedView } from '../../settings';
import { ALL, BUILT_IN_VIEWS } from './built-in';
import { SaveViewDialog } from './save-view-dialog';
import type { ViewState } from './use-view';

export function ViewBar( state: ViewState ) {
	const { views, active, criteria, isModified, openView } = state;
	const [ isSaving, setIsSaving ] = useState( false );
	const ref = useRef< HTMLElement >( null );
	const needsFocusRef = useRef( false );
	const isSaved = ! BUILT_IN_VIEWS.includes( active );

	// The button that had the focus is about to unmount.
	function openAndFocus( view: NamedView ) {
		openView( view );
		needsFocusRef.current = true;
	}

	useEffect( () => {
		if ( needsFocusRef.current && ! isSaving ) {
			needsFocusRef.current = false;
			ref.current
				?.querySelector< HTMLElement >( '[aria-current="true"]' )
				?.focus();
		}
	} );

	return (
		<nav
			ref={ ref }
			className="flyleaf-library__views"
			aria-label={ __( 'Views', 'flyleaf' ) }
		>
			{ views.map( ( view ) => (
				<Button
					__next40pxDefaultSize
					key={ view.id }
					className="flyleaf-library__view"
					aria-current={ view === active }
					onClick={ () => openView( view ) }
				>
					{ view.label }
				</Button>
			) ) }
			<span className="flyleaf-library__view-tools">
				{ isModified && (
					<Button
						size="compact"
						variant="tertiary"
						onClick={ () => setIsSaving( true ) }
					>
						{ __( 'Save view', 'flyleaf' ) }
					</Button>
				) }
				{ isSaved && (
					<Button
						size="compact"
						variant="tertiary"
						onClick={ async () => {
							if ( ( await deleteView( active ) ).ok ) {
								openAndFocus( ALL );
							}
						} }
					>
						{ __( 'Delete view', 'flyleaf' ) }
					</Button>
				) }
			</span>
			{ isSaving && (
				<SaveViewDialog
					criteria={ criteria }
					initialLabel={ isSaved ? active.label : '' }
					onSave={ openAndFocus }
					onClose={ () => setIsSaving( false ) }
				/>
			) }
		</nav>
	);
}
