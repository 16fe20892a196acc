import { Button } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { deleteView, type NamedView } from '../../actions/views';
import { ALL, BUILT_IN_VIEWS } from './built-in';
import { SaveViewDialog } from './save-view-dialog';
import type { ViewState } from './use-view';

export function ViewBar( state: ViewState ) {
	const { views, active, criteria, isModified, openView } = state;
	const [ isSaving, setIsSaving ] = useState( false );
	const ref = useRef< HTMLElement >( null );
	const isSaved = ! BUILT_IN_VIEWS.includes( active );

	// Moves the focus because the focused button is about to unmount.
	function openAndFocus( view: NamedView ) {
		openView( view );
		window.requestAnimationFrame( () =>
			ref.current
				?.querySelector< HTMLElement >( '[aria-current="true"]' )
				?.focus()
		);
	}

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
						onClick={ () => {
							deleteView( active );
							openAndFocus( ALL );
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
